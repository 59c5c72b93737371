package org.ambit.cli.commands;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Optional;
import org.ambit.cli.options.JsonOption;
import org.ambit.cli.output.JsonValues;
import org.ambit.cli.output.ScenarioOutput;
import org.ambit.foundation.Diagnostics;
import org.ambit.model.ScenarioFile;
import org.ambit.model.scenario.Scenario;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.study.LoadedScenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code ambit check}. */
@Command(name = "check", description = "List every problem of a scenario and its data.")
final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "SCENARIO", description = "The .ambit file.")
  private Path file;

  @Mixin private JsonOption json;

  @Override
  public Integer call() {
    Diagnostics diagnostics = new Diagnostics();
    Optional<LoadedScenario> study =
        diagnostics
            .attempt(() -> ScenarioFile.read(file))
            .flatMap(scenario -> check(scenario, diagnostics));
    if (json.wanted) {
      JsonObject answer = study.map(ScenarioOutput::json).orElseGet(JsonObject::new);
      answer.addProperty("valid", diagnostics.errors().isEmpty());
      answer.add("errors", JsonValues.of(diagnostics.errors()));
      terminal().json(answer);
    }
    diagnostics.requireNoErrors();
    terminal().warn(study.orElseThrow().warnings());
    if (!json.wanted) {
      terminal().say(file + " is ready to run.");
      ScenarioOutput.print(study.orElseThrow(), setting -> "", terminal());
    }
    return 0;
  }

  private Optional<LoadedScenario> check(Scenario scenario, Diagnostics diagnostics) {
    Optional<LoadedScenario> study =
        diagnostics.attempt(() -> LoadedScenario.load(scenario, file, null, terminal()));
    PolicyCatalog catalog = catalog();
    Diagnostics policies = new Diagnostics();
    scenario
        .getExperiments()
        .forEach(experiment -> policies.check(() -> catalog.parse(experiment.getPolicies())));
    policies.errors().forEach(error -> diagnostics.error(file + ": " + error));
    return study;
  }
}
