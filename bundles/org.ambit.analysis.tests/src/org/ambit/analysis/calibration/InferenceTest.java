package org.ambit.analysis.calibration;

import static org.ambit.testing.Messages.assertMentions;
import static org.ambit.testing.Messages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambit.analysis.validation.ValidationSummary;
import org.ambit.authoring.NewScenario;
import org.ambit.foundation.Progress;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.foundation.distribution.DistributionFunction;
import org.ambit.model.FittedPart;
import org.ambit.model.ResponsePlans;
import org.ambit.model.ScenarioParts;
import org.ambit.model.Setting;
import org.ambit.model.SettingOrigins;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Hospital;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.Role;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.study.LoadedScenario;
import org.ambit.testing.TestFiles;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code ambit new} finds in the log of a known service, and what it keeps of the user's. */
class InferenceTest {
  @TempDir static Path folder;
  private static KnownService service;
  private static Path log;
  private static Scenario model;

  @BeforeAll
  static void rebuild() {
    service = new KnownService(folder, KnownService.Waiting.STATIONS);
    log = service.writeLog(28, 11);
    model = service.rebuild(log).loaded().scenario();
  }

  private static double meanOf(String duration) {
    return DistributionFunction.of(Distribution.parse(duration)).mean();
  }

  private static Map<String, String> homes(Scenario scenario) {
    return scenario.getAmbulances().stream()
        .collect(
            Collectors.toMap(
                Ambulance::getName,
                unit -> unit.getType().getName() + " at " + unit.getHome().getName()));
  }

  /**
   * A copy of the log with only the columns at these indices, and perhaps only the ambulances'
   * rows.
   */
  private static Path logWith(boolean engines, int... columns) throws IOException {
    return TestFiles.write(
        folder,
        "cut.csv",
        Files.readAllLines(log).stream()
            .filter(line -> engines || !line.contains("Engine"))
            .map(line -> line.split(",", -1))
            .map(
                cells ->
                    Arrays.stream(columns)
                        .mapToObj(column -> cells[column])
                        .collect(Collectors.joining(",", "", "\n")))
            .collect(Collectors.joining()));
  }

  @Test
  void everyUnitGetsItsTypeHomeAndHours() {
    assertEquals(homes(service.truth), homes(model));
    for (Ambulance unit : service.truth.getAmbulances()) {
      Ambulance found =
          model.getAmbulances().stream()
              .filter(each -> each.getName().equals(unit.getName()))
              .findFirst()
              .orElseThrow();
      long wrongHours =
          IntStream.range(0, 168)
              .filter(
                  hour ->
                      ScenarioParts.hours(unit).contains(60 * hour + 20)
                          != ScenarioParts.hours(found).contains(60 * hour + 20))
              .count();
      assertTrue(wrongHours <= 7, unit.getName() + " is wrong for " + wrongHours + " hours a week");
      assertEquals(ResponsePlans.isFirstResponder(unit), ResponsePlans.isFirstResponder(found));
    }
  }

  @Test
  void plansSirensAndDelaysAreThoseOfTheService() {
    Priority red = model.getPriorities().getFirst();
    Priority green = model.getPriorities().getLast();

    assertEquals(
        List.of("ambulance", "Engine"), red.getRoles().stream().map(Role::getName).toList());
    assertEquals(0.7, red.getRoles().getLast().getChance(), 0.04);
    assertEquals(List.of(), green.getRoles());
    assertEquals(List.of(true, false), List.of(red.isSiren(), green.isSiren()));
    assertEquals(0.05, green.getStandDown(), 0.015);
    assertEquals(0.55, green.getTransportProbability(), 0.03);
    // With the wait for a free unit left in, Green's would be over 2.6.
    assertEquals(1, meanOf(red.getDispatchDelay()), 0.06);
    assertEquals(2, meanOf(green.getDispatchDelay()), 0.1);
    assertEquals(SettingOrigins.Source.FITTED, SettingOrigins.of(green, Literals.PRIORITY__SIREN));
    assertEquals(SettingOrigins.Source.ASSUMED, SettingOrigins.of(Setting.THRESHOLD, model));
  }

  @Test
  void hospitalThatGetsNoPatientsIsFoundFromTheDrives() {
    KnownService other = new KnownService(folder.resolve("closed"), KnownService.Waiting.STATIONS);
    other.truth.getHospitals().getLast().setOpen(false);
    Scenario found = other.rebuild(other.writeLog(7, 3)).loaded().scenario();

    assertEquals(
        List.of(true, false), found.getHospitals().stream().map(Hospital::isOpen).toList());
    assertEquals(List.of(true, true), model.getHospitals().stream().map(Hospital::isOpen).toList());
    assertNull(model.getHospitals().getFirst().getShare());
  }

  /** The crews keep their hours, but take whichever vehicle is next. */
  @Test
  void vehiclesThatChangeCrewsDailyGiveTheSameHoursOfDuty() throws IOException {
    KnownService other =
        new KnownService(folder.resolve("pool"), KnownService.Waiting.SHARED_POSTS);
    List<String> lines = new ArrayList<>(Files.readAllLines(other.writeLog(21, 2)));
    for (int row = 1; row < lines.size(); row++) {
      String[] cells = lines.get(row).split(",", -1);
      LocalDateTime sent = LocalDateTime.parse(cells[5]).minusHours(7);
      int crew = Integer.parseInt(cells[2].substring(1));
      cells[2] =
          "V"
              + (crew
                      + 13 * (sent.getHour() / 12) * (crew == 83 ? 0 : 1)
                      + 29 * sent.getDayOfYear())
                  % 61;
      lines.set(row, String.join(",", cells));
    }
    Scenario found =
        other
            .rebuild(TestFiles.write(folder, "pool.csv", String.join("\n", lines) + "\n"))
            .loaded()
            .scenario();

    ToDoubleFunction<Scenario> onDuty =
        scenario ->
            scenario.getAmbulances().stream()
                .mapToDouble(unit -> ScenarioParts.hours(unit).share())
                .sum();
    assertTrue(
        found.getAmbulances().stream().allMatch(unit -> unit.getName().startsWith("Medic shift")));
    assertEquals(
        onDuty.applyAsDouble(other.truth),
        onDuty.applyAsDouble(found),
        0.08 * onDuty.applyAsDouble(other.truth));
  }

  @Test
  void whatTheUserGaveSurvivesInferenceAndCalibration() {
    Path roster =
        TestFiles.write(
            folder,
            "roster.csv",
            "ambulance,station\n"
                + IntStream.range(0, 12)
                    .mapToObj(
                        i ->
                            "A" + i + "," + service.truth.getStations().get(i % 9).getName() + "\n")
                    .collect(Collectors.joining()));
    LoadedScenario made =
        service
            .rebuild(
                log,
                roster,
                0,
                "Green.siren=true",
                "travel-noise=0",
                "dispatch-delay=1.5",
                "Red.speed=1.2")
            .loaded();
    made.scenario().getPriorities().getLast().setScene("14");

    Scenario found = calibrated(made).loaded().scenario();

    assertEquals(
        IntStream.range(0, 12).mapToObj(i -> "A" + i).toList(),
        found.getAmbulances().stream().map(Ambulance::getName).toList());
    Priority green = found.getPriorities().getLast();
    assertEquals(
        List.of(true, "14", 0.0, "1.5", 1.2),
        List.of(
            green.isSiren(),
            green.getScene(),
            found.getRules().getTravelNoise(),
            found.getRules().getDispatchDelay(),
            found.getPriorities().getFirst().getSpeed()));
    assertNull(green.getDispatchDelay());
    assertEquals(SettingOrigins.Source.FITTED, SettingOrigins.of(Setting.SPEED, found));
  }

  private static Calibration calibrated(LoadedScenario made) {
    return Calibration.of(
        made.scenario(),
        made.file(),
        LoadedScenario.callLog(made.scenario(), made.file()),
        new Calibration.Options(0.3, false, false),
        Progress.NONE);
  }

  @Test
  void generalSettingTakesThePlaceOfFittedOwnValues() {
    Scenario copy = EcoreUtil.copy(model);
    Setting.apply("dispatch-delay=0", copy);

    assertTrue(
        copy.getPriorities().stream().allMatch(priority -> priority.getDispatchDelay() == null));
    copy.getAmbulances().removeLast();
    assertEquals(
        List.of(false, true),
        List.of(FittedPart.FLEET.isGivenIn(model), FittedPart.FLEET.isGivenIn(copy)));
  }

  /**
   * In the last days of this log, every unit is another and every call is of the other priority.
   */
  @Test
  void heldOutDaysHaveNoSayInWhatIsFitted() throws IOException {
    Path whole = service.writeLog(10, 4);
    String spoiled =
        Files.readAllLines(whole).stream()
            .map(
                line ->
                    line.matches("([^,]*,){4}2025-03-1.*")
                        ? line.replaceFirst(",M\\d+,", ",M99,").replace(",Green,", ",Red,")
                        : line)
            .collect(Collectors.joining("\n", "", "\n"));
    List<Object> found = new ArrayList<>();
    for (Path each : List.of(whole, TestFiles.write(folder, "spoiled.csv", spoiled))) {
      Calibration calibration = calibrated(service.rebuild(each).loaded());
      Scenario scenario = calibration.loaded().scenario();
      found.add(
          List.of(
              calibration.fitted().parameters(),
              homes(scenario),
              scenario.getPriorities().stream()
                  .map(
                      priority ->
                          priority.getScene()
                              + priority.getTransportProbability()
                              + ResponsePlans.describe(priority))
                  .toList()));
    }

    assertEquals(found.getFirst(), found.getLast());
  }

  @Test
  void logWithoutNamesAsksForTheFleetAndFitsTheRest() throws IOException {
    Path nameless = logWith(false, 0, 1, 4, 5, 6, 7, 8, 9, 10, 11, 12);
    assertRefused(() -> service.rebuild(nameless), "cut.csv", "cannot tell the fleet", "--fleet");

    NewScenario.Made made = service.rebuild(nameless, null, 11);
    assertMentions(made.notes().toString(), "names no units");
    assertEquals(
        2, meanOf(made.loaded().scenario().getPriorities().getLast().getDispatchDelay()), 0.15);
  }

  @Test
  void logWithOnlyReceiptAndArrivalStillMatchesItsResponses() throws IOException {
    NewScenario.Made made = service.rebuild(logWith(false, 0, 1, 2, 4, 7, 11, 12));
    Calibration found = calibrated(made.loaded());

    assertMentions(made.notes().toString(), "does not tell when units were dispatched");
    Calibration.Responses responses = found.responses(any -> true);
    assertEquals(
        responses.recorded().mean(), responses.after().mean(), 0.1 * responses.recorded().mean());
    assertMentions(
        new ValidationSummary(found.validation()).report().blocks().toString(),
        "too little to check",
        "stages of a call");
  }

  @Test
  void calibrationCanBeCancelled() {
    LoadedScenario made = service.rebuild(log).loaded();
    AtomicBoolean searching = new AtomicBoolean();
    Progress impatient =
        new Progress() {
          @Override
          public void report(String task, double fraction) {
            searching.compareAndSet(false, task.equals("Calibrating"));
          }

          @Override
          public boolean isCancelled() {
            return searching.get();
          }
        };

    assertThrows(
        CancellationException.class,
        () ->
            Calibration.of(
                made.scenario(),
                made.file(),
                log,
                new Calibration.Options(0.3, false, false),
                impatient));
  }
}
