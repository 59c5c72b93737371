package org.ambit.simulation.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ambit.foundation.Progress;
import org.ambit.foundation.WeeklyHours;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.network.Location;
import org.ambit.network.Pace;
import org.ambit.network.Surface;
import org.ambit.network.Travel;
import org.ambit.network.TravelByMatrix;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Redeployer;
import org.ambit.simulation.Outcome;
import org.ambit.simulation.RandomStreams;
import org.ambit.simulation.ServedCall;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Workload;

/** A problem under construction: places on a line, a minute apart with siren and two without. */
final class Town {
  static final Dispatcher CLOSEST = (call, fleet) -> fleet.available().closestTo(call.place());

  int[] stations = {0};
  int[] homes = {0};
  int capacity = Integer.MAX_VALUE;
  List<SimulationInput.Hospital> hospitals = List.of();
  SimulationInput.Demand demand = new SimulationInput.Demand(new int[] {0}, new double[] {1}, 1);
  List<SimulationInput.Priority> priorities = List.of(priority(1, 9, "10", 0));
  String delay = "0";
  String turnout = "0";
  Pace hospitalTrip = Pace.SIREN;
  SimulationInput.QueueRule queue = SimulationInput.QueueRule.FIFO;
  boolean dispatchReturning = true;
  boolean diversion;
  boolean moveIdle;
  double windDown;
  SimulationInput.Sampling sampling = SimulationInput.Sampling.PAIRED;

  /** By ambulance, for those that differ from the usual. */
  final Map<Integer, String> shifts = new HashMap<>();

  final Map<Integer, boolean[]> takes = new HashMap<>();

  UnaryOperator<Travel> traffic = usual -> usual;
  Dispatcher dispatcher = CLOSEST;
  Redeployer redeployer = (ambulance, fleet) -> homes[ambulance];
  Outcome outcome;

  static SimulationInput.Priority priority(
      double share, double threshold, String scene, double transport) {
    return new SimulationInput.Priority(
        "P",
        share,
        threshold,
        Distribution.parse(scene),
        transport,
        Distribution.parse("exponential(5)"),
        Pace.SIREN);
  }

  static Workload.RecordedCall call(double minute, int place, double sceneMinutes) {
    return new Workload.RecordedCall(minute, place, sceneMinutes, false, 0, -1, -1);
  }

  SimulationInput problem() {
    double[][] minutes = new double[21][21];
    for (int to = 0; to < minutes.length; to++) {
      for (int from = 0; from < minutes.length; from++) {
        minutes[to][from] = Math.abs(to - from);
      }
    }
    List<Location> line =
        IntStream.range(0, minutes.length)
            .mapToObj(place -> new Location(1000 * place, 0))
            .toList();
    return new SimulationInput(
        traffic.apply(new TravelByMatrix(minutes, 0.5, Surface.PLANE, line)),
        demand,
        priorities,
        new SimulationInput.Rules(
            Distribution.parse(delay),
            Distribution.parse(turnout),
            hospitalTrip,
            queue,
            dispatchReturning,
            diversion,
            moveIdle,
            windDown,
            sampling),
        Arrays.stream(stations)
            .mapToObj(place -> new SimulationInput.Station("S" + place, place, capacity))
            .toList(),
        hospitals,
        IntStream.range(0, homes.length)
            .mapToObj(
                i ->
                    new SimulationInput.Ambulance(
                        "A" + i,
                        homes[i],
                        WeeklyHours.parse(shifts.getOrDefault(i, "always")),
                        takes.getOrDefault(i, new boolean[] {true, true, true})))
            .toList());
  }

  List<ServedCall> run(Workload workload, RandomStreams streams) {
    List<ServedCall> served = new ArrayList<>();
    outcome =
        new Replication(problem(), workload, streams, dispatcher, redeployer)
            .logTo(served::add)
            .run(Progress.NONE);
    return served;
  }

  List<ServedCall> run(Workload workload) {
    return run(workload, new RandomStreams(1, 0, false));
  }

  List<ServedCall> replay(Workload.RecordedCall... calls) {
    return run(new Workload.Trace(List.of(calls)));
  }

  List<Double> responses(Workload.RecordedCall... calls) {
    return replay(calls).stream().map(ServedCall::responseMinutes).toList();
  }
}
