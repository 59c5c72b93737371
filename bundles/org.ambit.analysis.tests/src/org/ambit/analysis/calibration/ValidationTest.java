package org.ambit.analysis.calibration;

import static org.ambit.testing.Messages.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ambit.analysis.validation.Check;
import org.ambit.analysis.validation.Topic;
import org.ambit.analysis.validation.Validation;
import org.ambit.analysis.validation.ValidationReport;
import org.ambit.analysis.validation.ValidationSummary;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Progress;
import org.ambit.model.FittedPart;
import org.ambit.model.ScenarioFile;
import org.ambit.model.Setting;
import org.ambit.model.SettingOrigins;
import org.ambit.model.scenario.Scenario;
import org.ambit.results.ResultsContext;
import org.ambit.study.ValidationStanding;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Validation must accept a service's own truth, and reject a model that is wrong in a way that
 * matters.
 */
class ValidationTest {
  @TempDir Path folder;
  private KnownService service;

  @BeforeEach
  void setUp() {
    service = new KnownService(folder, KnownService.Waiting.STATIONS);
  }

  private Validation validate(Scenario scenario, Path log) {
    return Validation.of(
        scenario, service.file, Optional.of(log), new Diagnostics(), Progress.NONE);
  }

  @Test
  void truthIsAcceptedNineteenTimesInTwenty() {
    int logs = Integer.getInteger("ambit.seeds", 20);
    List<List<String>> rejected = new ArrayList<>();
    for (int seed = 100; seed < 100 + logs; seed++) {
      Validation found = validate(service.truth, service.writeLog(7, seed));
      assertTrue(found.checks().size() > 45);
      if (!found.agrees()) {
        rejected.add(new ValidationSummary(found).findings());
      }
    }
    assertTrue(rejected.size() <= logs / 20, rejected.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "Red.speed=0.6, RESPONSE, Red",
    "Green.dispatch-delay=4, STAGE, ambulances",
    "Engine.speed=0.5, RESPONSE, Red",
    "General Hospital.open=false, STAGE, ambulances"
  })
  void wrongSettingIsCaughtWhereItShows(String setting, Topic topic, String group) {
    Path log = service.writeLog(28, 1);
    Scenario wrong = EcoreUtil.copy(service.truth);
    Setting.apply(setting, wrong);

    Validation found = validate(wrong, log);

    assertTrue(
        found.checks().stream()
            .anyMatch(
                check -> check.topic() == topic && check.group().equals(group) && !check.agrees()),
        found.checks().toString());
    assertMentions(new ValidationSummary(found).findings().toString(), group);
  }

  @Test
  void recordedFiguresAreThoseOfTheLog() throws IOException {
    Path log = service.writeLog(7, 1);
    double[] responses =
        Files.readAllLines(log).stream()
            .map(line -> line.split(",", -1))
            .filter(
                cells -> cells[1].equals("Red") && cells[3].equals("Medic") && !cells[7].isEmpty())
            .mapToDouble(
                cells ->
                    ChronoUnit.SECONDS.between(
                            LocalDateTime.parse(cells[4]), LocalDateTime.parse(cells[7]))
                        / 60.0)
            .sorted()
            .toArray();

    Map<String, Double> recorded =
        validate(service.truth, log).checks().stream()
            .filter(check -> check.group().equals("Red"))
            .collect(Collectors.toMap(Check::measure, Check::recorded));

    assertEquals(
        Arrays.stream(responses).average().orElseThrow(),
        recorded.get("mean response of the ambulance"),
        1e-4);
    assertEquals(
        responses[responses.length * 9 / 10],
        recorded.get("90th percentile response of the ambulance"),
        1e-4);
  }

  @Test
  void verdictGoesIntoResultsAndShowsALaterChange() {
    Scenario scenario = service.truth;
    validate(scenario, service.writeLog(7, 1)).recordIn(scenario, service.file);
    Supplier<ResultsContext.Standing> standing =
        () -> KnownService.comparison(scenario, service.file, 1, 1, 1).run(1).annex().standing();

    scenario.setName("Renamed");
    Setting.apply("threshold=12", scenario);
    assertFalse(standing.get().doubtful());
    assertMentions(standing.get().text(), "agrees with the log", "2025-03-03 to 2025-03-09");

    scenario.getAmbulances().getLast().setHome(scenario.getStations().getFirst());
    assertTrue(standing.get().doubtful());
    assertMentions(standing.get().text(), "has changed since");
  }

  @Test
  void savedVerdictAndOriginsStillHold() {
    Path file = Path.of(System.getProperty("ambit.root"), "releng/formats/5/inferred.ambit");
    Scenario saved = ScenarioFile.read(file);

    assertTrue(ValidationStanding.isCurrent(saved, file));
    assertEquals(SettingOrigins.Source.FITTED, FittedPart.FLEET.sourceIn(saved));
    assertEquals(SettingOrigins.Source.FITTED, SettingOrigins.of(Setting.SPEED, saved));
  }

  @Test
  void reportKeepsTheUsersTextAsText() throws IOException {
    Path log = service.writeLog(7, 1);
    Files.writeString(log, Files.readString(log).replace(",Red,", ",<b>Red,"));
    service.truth.getPriorities().getFirst().setName("<b>Red");

    String report = ValidationReport.of(validate(service.truth, log));

    assertMentions(
        report,
        "&lt;b&gt;Red",
        "Response curve",
        "by district",
        "Ambulances busy by hour",
        "Workload by unit");
    assertFalse(report.contains("<b>"));
  }
}
