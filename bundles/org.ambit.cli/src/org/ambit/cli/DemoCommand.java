package org.ambit.cli;

import java.nio.file.Path;
import java.util.List;
import org.ambit.examples.Example;
import org.ambit.foundation.Text;
import org.ambit.model.ScenarioFile;
import org.ambit.model.Scenarios;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Scenario;
import org.ambit.results.Results;
import org.ambit.results.ResultsFile;
import org.ambit.runner.Comparison;
import org.ambit.runner.Study;
import org.ambit.runner.policies.PolicyPair;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ambit demo}. */
@Command(name = "demo", description = "Compare policies on a bundled synthetic region.")
final class DemoCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "EXAMPLE",
      description =
          "ambleford, a city with roads (the default), lee-grid, two-towns, schmid-city or maxwell-city.")
  private String example = Example.AMBLEFORD.key();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "Where the scenario and its results go; ambit-demo by default.")
  private Path folder = Path.of("ambit-demo");

  @Mixin private JsonOption json;

  @Override
  public Integer call() {
    Path file = Example.named(example).in(folder);
    Scenario scenario = ScenarioFile.read(file);
    Experiment experiment = Scenarios.experiment(scenario);
    List<PolicyPair> pairs = Comparison.plan(experiment, catalog());
    Comparison comparison =
        new Comparison(Study.load(scenario, file, null, terminal()), experiment, pairs, terminal());
    Results results = comparison.run(Runtime.getRuntime().availableProcessors());
    Path saved = file.resolveSibling(Text.stem(file) + ".results");
    ResultsFile.write(results, saved);
    int code = ResultsOutput.print(results, List.of(comparison), json.wanted, terminal());
    if (!json.wanted) {
      terminal().say("");
      terminal()
          .table(
              List.of(
                  List.of("The results are in", saved.toString()),
                  List.of("See the map and chart", "ambit " + file),
                  List.of(
                      "Try other policies",
                      "ambit run " + file + " --policy closest --policy mexclp")));
    }
    return code;
  }
}
