package org.ambit.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Optional;
import org.ambit.foundation.Findings;
import org.ambit.model.ScenarioFile;
import org.ambit.model.scenario.Scenario;
import org.ambit.runner.Study;
import org.ambit.runner.policies.PolicyCatalog;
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
    Findings findings = new Findings();
    Optional<Study> study =
        findings
            .attempt(() -> ScenarioFile.read(file))
            .flatMap(scenario -> check(scenario, findings));
    if (json.wanted) {
      JsonObject answer = study.map(StudyOutput::json).orElseGet(JsonObject::new);
      answer.addProperty("valid", findings.errors().isEmpty());
      answer.add("errors", JsonValues.of(findings.errors()));
      terminal().json(answer);
    }
    findings.requireNoErrors();
    terminal().warn(study.orElseThrow().warnings());
    if (!json.wanted) {
      terminal().say(file + " is ready to run.");
      StudyOutput.print(study.orElseThrow(), setting -> "", terminal());
    }
    return 0;
  }

  private Optional<Study> check(Scenario scenario, Findings findings) {
    Optional<Study> study = findings.attempt(() -> Study.load(scenario, file, null, terminal()));
    PolicyCatalog catalog = catalog();
    Findings policies = new Findings();
    scenario
        .getExperiments()
        .forEach(experiment -> policies.check(() -> catalog.parse(experiment.getPolicies())));
    policies.errors().forEach(error -> findings.error(file + ": " + error));
    return study;
  }
}
