package org.ambit.authoring.inference;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.importer.calls.CallInterval;
import org.ambit.importer.calls.CallLog;
import org.ambit.importer.calls.LogFit;
import org.ambit.importer.calls.UnitKinds;
import org.ambit.importer.calls.UnitKinds.Kind;
import org.ambit.model.FittedPart;
import org.ambit.model.ResponsePlans;
import org.ambit.model.ScenarioParts;
import org.ambit.model.SettingOrigins;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.model.scenario.VehicleType;
import org.ambit.study.LoadedScenario;
import org.ambit.study.ScenarioLoader;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Fits to a log all that it shows of how a service is run, as far as the user has not given it.
 *
 * @param fleet the inferred fleet; empty if the user gave one
 * @param findings what was found, and what the log could not tell
 */
public record ServiceInference(Optional<InferredFleet> fleet, List<String> findings) {
  /** Of a longer log, only the last so many calls are used. They say most about today. */
  public static final int MOST_CALLS = 40_000;

  /** A kind of unit with a smaller share of the rows is left out of an inferred fleet. */
  private static final double LEAST_SHARE = 0.01;

  /**
   * Gives a scenario without a fleet a type for each kind of unit in the log, and one unit of each.
   * The user's tables can then name the types. {@link #fit} replaces those units.
   */
  public static void addTypes(CallLog log, Scenario scenario, List<String> notes) {
    if (!log.namesUnits() || !log.hasUnitDetails()) {
      throw new InputException(
          log.table().file(),
          "it does not name the units and say when they were sent, so it cannot tell the fleet. Give --fleet a table or a number, or name the column with --column calls.unit=COLUMN.");
    }
    UnitKinds kinds = new UnitKinds(log.last(MOST_CALLS).calls(), scenario);
    int rows = kinds.rows().values().stream().mapToInt(Integer::intValue).sum();
    List<String> rare = new ArrayList<>();
    for (Map.Entry<Kind, Integer> entry : kinds.rows().entrySet()) {
      String name = entry.getKey().name();
      if (entry.getValue() < LEAST_SHARE * rows) {
        rare.add(name);
      } else {
        VehicleType type =
            kinds
                .type(name)
                .orElseGet(
                    () ->
                        ScenarioParts.add(
                            scenario.getVehicleTypes(),
                            ScenarioFactory.eINSTANCE.createVehicleType(),
                            name));
        ScenarioParts.addAmbulance(scenario, name + " unit", scenario.getStations().getFirst())
            .setType(type);
      }
    }
    markTransporting(log, scenario, notes);
    if (ResponsePlans.ambulances(scenario).isEmpty()) {
      String types =
          kinds.rows().keySet().stream()
              .map(kind -> Text.quote(kind.name()))
              .collect(Collectors.joining(", "));
      throw new InputException(
          log.table().file(),
          "none of its types of unit is an ambulance. It has "
              + types
              + ". Name those that are with --ambulances.");
    }
    if (!rare.isEmpty()) {
      notes.add(
          "The fleet leaves out types with under 1% of the rows: " + String.join(", ", rare) + ".");
    }
    FittedPart.FLEET.noteFitted(scenario);
  }

  /** Notes for each of the scenario's types that the log has whether it transports. */
  public static void markTransporting(CallLog log, Scenario scenario, List<String> notes) {
    UnitKinds kinds = new UnitKinds(log.last(MOST_CALLS).calls(), scenario);
    for (Map.Entry<Kind, Integer> entry :
        kinds.rows().entrySet().stream().sorted(Map.Entry.comparingByValue()).toList()) {
      boolean transports = entry.getKey().ambulance();
      kinds
          .type(entry.getKey().name())
          .ifPresent(
              type -> {
                if (SettingOrigins.fit(type, Literals.VEHICLE_TYPE__TRANSPORTS, transports)) {
                  type.setBreaks(transports);
                }
              });
    }
    if (!kinds.tellsTransports()
        && kinds.rows().size() > 1
        && scenario.getLogReading().getAmbulanceTypes().isEmpty()) {
      notes.add(
          "The log does not tell who transports, so the types' names decide which are ambulances. --ambulances names them.");
    }
  }

  /**
   * Changes a scenario, whose paths are relative to {@code file}, to fit a log.
   *
   * @param fits collects the durations that are fitted
   */
  public static ServiceInference fit(
      Scenario scenario, Path file, CallLog log, LogFit fits, Progress progress) {
    ScenarioLoader loader = new ScenarioLoader(scenario, file, new Diagnostics(), progress);
    loader.readAll(LoadedScenario.Additions.of(log.last(MOST_CALLS)));
    ServiceRecord record = new ServiceRecord(loader.finish(), loader.sitePlaces());
    List<String> notes = new ArrayList<>();
    if (log.calls().size() > MOST_CALLS) {
      notes.add(
          Text.format(
              "How the service is run was worked out from the last %,d calls.", MOST_CALLS));
    }
    progress.step("Working out the fleet", 0);
    Optional<InferredFleet> fleet = Optional.empty();
    if (!FittedPart.FLEET.isGivenIn(scenario) && log.namesUnits()) {
      fleet = Optional.of(new InferredFleet(record, notes));
      dropUnusedTypes(scenario);
    }
    progress.step("Working out the responses", 0);
    PlanFit.fit(record, notes);
    DelayFit delays = new DelayFit(record, fits, notes);
    delays.fitDispatchDelays();
    delays.fitTurnouts();
    delays.fitSirens();
    HospitalFit.fit(record, notes);
    explainGaps(record, notes);
    if (scenario.getLogReading() != null) {
      scenario
          .getLogReading()
          .setFittedDays(
              LocalDate.ofEpochDay(log.calls().getFirst().received().day())
                  + "/"
                  + LocalDate.ofEpochDay(log.calls().getLast().received().day()));
    }
    return new ServiceInference(fleet, notes);
  }

  /** The findings, and where roaming ambulances now wait. */
  public List<String> notes() {
    return Stream.concat(findings.stream(), fleet.flatMap(InferredFleet::postingNote).stream())
        .toList();
  }

  /** A type may have no rows in the days that are fitted to. */
  private static void dropUnusedTypes(Scenario scenario) {
    for (VehicleType type : List.copyOf(scenario.getVehicleTypes())) {
      if (scenario.getAmbulances().stream().noneMatch(unit -> unit.getType() == type)
          && !FittedPart.RESPONSES.isGivenIn(scenario)) {
        scenario.getPeriods().removeIf(period -> period.getVehicleTypes().equals(List.of(type)));
        EcoreUtil.delete(type);
        FittedPart.RESPONSES.noteFitted(scenario);
      }
    }
  }

  private static void explainGaps(ServiceRecord record, List<String> notes) {
    Map<CallInterval, String> needs =
        Map.of(
            CallInterval.DELAY, "when units were dispatched",
            CallInterval.TURNOUT, "when they set off",
            CallInterval.RESPONSE, "when they reached the scene",
            CallInterval.SCENE, "when they left it",
            CallInterval.HANDOVER, "how long they stayed at hospital");
    List<String> missing =
        Stream.of(CallInterval.values())
            .filter(
                interval ->
                    needs.containsKey(interval)
                        && record.calls.stream()
                            .allMatch(call -> Double.isNaN(call.minutes(interval))))
            .map(needs::get)
            .toList();
    if (!missing.isEmpty()) {
      notes.add(
          "The log does not tell "
              + String.join(", or ", missing)
              + ". What depends on that is assumed; an export with those times would tell.");
    }
    if (record.jobsOfUnit.isEmpty()) {
      notes.add(
          "The log names no units, so it cannot tell their homes, hours or workloads. An export with a row for each unit sent would.");
    }
  }
}
