package org.ambit.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ambit.foundation.Findings;
import org.ambit.foundation.Law;
import org.ambit.foundation.Text;
import org.ambit.model.ScenarioFile;
import org.ambit.model.scenario.Scenario;
import org.ambit.runner.Calibration;
import org.ambit.runner.Study;
import org.ambit.runner.policies.PolicyCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ambit calibrate}. */
@Command(
    name = "calibrate",
    sortOptions = false,
    sortSynopsis = false,
    description =
        "Scale the speeds to a log's first days, and compare simulated with recorded responses on the rest.")
final class CalibrateCommand extends Subcommand {
  private static final double[] QUANTILES = {0.1, 0.25, 0.5, 0.75, 0.9, 0.95};

  @Parameters(paramLabel = "SCENARIO", description = "The .ambit file.")
  private Path file;

  @Option(
      names = "--call-log",
      paramLabel = "FILE",
      description =
          "Calls from \"ambit import calls\"; by default those that the scenario was made from.")
  private Path log;

  @Option(
      names = "--hold-out",
      paramLabel = "FRACTION",
      description =
          "The share of the days, at the log's end, that is not fitted to; 0.3 by default.")
  private double heldOut = 0.3;

  @Mixin private SettingOptions settings;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "NEW.ambit",
      description = "Write the calibrated scenario.")
  private Path output;

  @Mixin private JsonOption json;

  @Override
  public Integer call() {
    Scenario scenario = ScenarioFile.read(file);
    Findings findings = new Findings();
    settings.applyTo(scenario, findings);
    if (heldOut <= 0 || heldOut >= 1) {
      findings.error("--hold-out is " + Text.plain(heldOut) + ". Give a fraction between 0 and 1.");
    }
    if (output != null) {
      findings.check(() -> requireOwnFile(output, file, log));
    }
    findings.requireNoErrors();
    Calibration found =
        Calibration.of(
            scenario, file, log == null ? Study.callLog(scenario, file) : log, heldOut, terminal());
    terminal().warn(findings.warnings());
    terminal().warn(found.study().warnings());
    if (output != null) {
      terminal().warn(found.study().saveAs(output));
    }
    if (json.wanted) {
      terminal().json(json(found));
    } else {
      print(found);
    }
    return 0;
  }

  private static Map<String, Law> laws(Calibration.Responses responses) {
    Map<String, Law> laws = new LinkedHashMap<>();
    laws.put("recorded", responses.recorded());
    laws.put("before", responses.before());
    laws.put("after", responses.after());
    return laws;
  }

  private static List<String> row(String label, Stream<Double> values) {
    return Stream.concat(Stream.of(label), values.map(value -> Text.format("%.2f", value)))
        .toList();
  }

  private void print(Calibration found) {
    terminal()
        .explain(
            Text.format(
                "With speed=%s, simulated %s times match those of the first %s.",
                Text.plain(found.speed()),
                Text.lower(found.matched().name()),
                Text.count(found.fittingDays(), "day")));
    FitOutput.print(found.fits(), terminal());
    terminal()
        .say(
            "\nResponse minutes of "
                + Text.count(found.all().calls(), "call")
                + " on the other "
                + Text.count(found.heldOutDays(), "day")
                + ", replayed under "
                + PolicyCatalog.DEFAULT_POLICY);
    Collection<Law> laws = laws(found.all()).values();
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of("", "Recorded", "Before", "Calibrated"),
                row("  Mean", laws.stream().map(Law::mean))));
    Arrays.stream(QUANTILES)
        .forEach(
            chance ->
                rows.add(
                    row(
                        Text.format("  %.0fth percentile", 100 * chance),
                        laws.stream().map(law -> law.quantile(chance)))));
    terminal().table(rows);
    List<List<String>> hours =
        new ArrayList<>(
            List.of(
                List.of(),
                List.of(
                    "Hour (calls)",
                    "Median, recorded",
                    "calibrated",
                    "90th, recorded",
                    "calibrated")));
    for (int hour = 0; hour < found.byHour().size(); hour++) {
      Calibration.Responses each = found.byHour().get(hour);
      if (each.calls() > 0) {
        hours.add(
            row(
                Text.format("  %02d (%,d)", hour, each.calls()),
                Stream.of(0.5, 0.9)
                    .flatMap(
                        chance ->
                            Stream.of(
                                each.recorded().quantile(chance), each.after().quantile(chance)))));
      }
    }
    terminal().table(hours);
    terminal()
        .say(
            output == null
                ? "\nAdd -o NEW.ambit to keep the calibration."
                : "\nWrote " + output + ".");
  }

  private static JsonObject json(Calibration found) {
    JsonObject json = new JsonObject();
    json.addProperty("speed", found.speed());
    json.addProperty("matched", Text.lower(found.matched().name()));
    json.addProperty("fittingDays", found.fittingDays());
    json.addProperty("heldOutDays", found.heldOutDays());
    json.add("fits", FitOutput.json(found.fits()));
    json.add("responses", json(found.all()));
    json.add(
        "byHour", JsonOption.tree(found.byHour().stream().map(CalibrateCommand::json).toList()));
    return json;
  }

  private static JsonObject json(Calibration.Responses responses) {
    JsonObject json = new JsonObject();
    json.addProperty("calls", responses.calls());
    if (responses.calls() > 0) {
      laws(responses)
          .forEach(
              (name, law) -> {
                JsonObject figures = new JsonObject();
                figures.addProperty("mean", law.mean());
                Arrays.stream(QUANTILES)
                    .forEach(
                        chance ->
                            figures.addProperty(
                                "p" + Math.round(100 * chance), law.quantile(chance)));
                json.add(name, figures);
              });
    }
    return json;
  }
}
