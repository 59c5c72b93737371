package org.ambit.runner;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.ambit.foundation.Distribution;
import org.ambit.importer.DemandTable;
import org.ambit.importer.TraceTable;
import org.ambit.model.Scenarios;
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
        new Problem.Demand(
            demand.places(), demand.weights(), scenario.getDemand().getCallsPerHour()),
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
                        requireNonNullElse(each.getShare(), 0.0)))
            .toList(),
        scenario.getAmbulances().stream()
            .map(
                each ->
                    new Problem.Ambulance(Scenarios.label(each), stations.indexOf(each.getHome())))
            .toList());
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
        Distribution.parse(priority.getHandover()));
  }

  private static Problem.Rules rules(Rules rules) {
    return new Problem.Rules(
        Distribution.parse(rules.getDispatchDelay()),
        Distribution.parse(rules.getTurnout()),
        Pace.valueOf(rules.getHospitalTrip().name()),
        Problem.QueueRule.valueOf(rules.getQueue().name()),
        rules.isDispatchReturning());
  }

  static Workload.Trace trace(List<TraceTable.Entry> calls) {
    return new Workload.Trace(
        calls.stream()
            .map(
                call ->
                    new Workload.RecordedCall(
                        call.minute(),
                        call.place(),
                        call.sceneMinutes(),
                        call.transport(),
                        call.handoverMinutes()))
            .toList());
  }
}
