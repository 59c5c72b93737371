package org.ambit.runner;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ambit.foundation.Distribution;
import org.ambit.foundation.Findings;
import org.ambit.foundation.Text;
import org.ambit.importer.DemandTable;
import org.ambit.importer.TraceTable;
import org.ambit.model.Scenarios;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.Rules;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.Site;
import org.ambit.model.scenario.Station;
import org.ambit.network.Pace;
import org.ambit.network.Travel;
import org.ambit.simulation.Problem;
import org.ambit.simulation.Workload;

/** Translates a valid scenario into the engine's terms. */
final class Problems {
  private Problems() {}

  static Problem of(
      Scenario scenario, Travel travel, Map<Site, Integer> places, DemandTable demand) {
    List<Station> stations = scenario.getStations();
    return new Problem(
        travel,
        Demands.of(scenario, demand),
        scenario.getPriorities().stream().map(Problems::priority).toList(),
        rules(scenario.getRules()),
        stations.stream()
            .map(
                each ->
                    new Problem.Station(Scenarios.label(each), places.get(each), capacity(each)))
            .toList(),
        scenario.getHospitals().stream()
            .map(
                each ->
                    new Problem.Hospital(
                        Scenarios.label(each),
                        places.get(each),
                        requireNonNullElse(each.getShare(), 0.0),
                        Optional.ofNullable(each.getHandover()).map(Distribution::parse)))
            .toList(),
        fleet(scenario));
  }

  static List<Problem.Ambulance> fleet(Scenario scenario) {
    return scenario.getAmbulances().stream().map(each -> ambulance(each, scenario)).toList();
  }

  private static Problem.Ambulance ambulance(Ambulance ambulance, Scenario scenario) {
    boolean[] takes = new boolean[scenario.getPriorities().size()];
    for (int priority = 0; priority < takes.length; priority++) {
      takes[priority] = Scenarios.mayTake(ambulance, scenario.getPriorities().get(priority));
    }
    return new Problem.Ambulance(
        Scenarios.label(ambulance),
        scenario.getStations().indexOf(ambulance.getHome()),
        Scenarios.hours(ambulance),
        takes);
  }

  /** The random calls of an experiment's replications. */
  static Workload.Generated workload(Experiment experiment) {
    Long maxCalls = experiment.getMaxCalls();
    return maxCalls == null
        ? Workload.Generated.days(experiment.getWarmUpDays(), experiment.getDays())
        : Workload.Generated.calls(experiment.getWarmUpDays(), maxCalls);
  }

  static int capacity(Station station) {
    return requireNonNullElse(station.getCapacity(), Integer.MAX_VALUE);
  }

  private static Problem.Priority priority(Priority priority) {
    return new Problem.Priority(
        Scenarios.label(priority),
        priority.getShare(),
        priority.getThresholdMinutes(),
        Distribution.parse(priority.getScene()),
        priority.getTransportProbability(),
        Distribution.parse(priority.getHandover()),
        priority.isSiren() ? Pace.SIREN : Pace.NORMAL);
  }

  static Problem.Rules rules(Rules rules) {
    return new Problem.Rules(
        Distribution.parse(rules.getDispatchDelay()),
        Distribution.parse(rules.getTurnout()),
        Pace.valueOf(rules.getHospitalTrip().name()),
        Problem.QueueRule.valueOf(rules.getQueue().name()),
        rules.isDispatchReturning(),
        rules.isDiversion(),
        rules.isMoveIdle(),
        rules.getWindDownMinutes(),
        Problem.Sampling.valueOf(rules.getSampling().name()));
  }

  /** A recorded call has the catchment of the point of demand at its place. */
  static Workload.Trace trace(
      List<TraceTable.Entry> calls, Problem.Demand demand, Findings findings) {
    Map<Integer, Integer> catchments = new HashMap<>();
    int[] ofPoint = demand.catchments().ofPoint();
    IntStream.range(0, ofPoint.length)
        .forEach(point -> catchments.putIfAbsent(demand.places()[point], ofPoint[point]));
    long elsewhere =
        calls.stream()
            .filter(
                call ->
                    !Boolean.FALSE.equals(call.transport())
                        && !catchments.containsKey(call.place()))
            .count();
    if (ofPoint.length > 0 && elsewhere > 0) {
      findings.warning(
          "The trace has "
              + Text.count(elsewhere, "patient")
              + " away from any point of demand, and so in no zone. The general rule chooses the hospital.");
    }
    return new Workload.Trace(
        calls.stream()
            .map(
                call ->
                    new Workload.RecordedCall(
                        call.minute(),
                        call.place(),
                        call.sceneMinutes(),
                        call.transport(),
                        call.handoverMinutes(),
                        call.priority(),
                        catchments.getOrDefault(call.place(), -1)))
            .toList());
  }
}
