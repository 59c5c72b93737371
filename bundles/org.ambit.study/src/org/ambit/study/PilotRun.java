package org.ambit.study;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ambit.foundation.Progress;
import org.ambit.foundation.WeeklyHours;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Redeployer;
import org.ambit.simulation.Outcome;
import org.ambit.simulation.RandomStreams;
import org.ambit.simulation.SimulatedRegion;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.UnitType;
import org.ambit.simulation.Workload;
import org.ambit.simulation.engine.Replication;

/**
 * Quick trials in which the closest ambulance is sent and returns home. They never use the streams
 * of an experiment.
 */
public final class PilotRun {
  /** Decides as the policy {@code closest} does. */
  public static final Dispatcher CLOSEST =
      (call, fleet) ->
          fleet.available().minimizing(ambulance -> fleet.driveMinutes(ambulance, call));

  /**
   * Sends the ambulance that is closest at siren speed, even if the call is driven to without
   * siren. It serves only to estimate how busy a fleet is, which hardly depends on that. Policies
   * are prepared from that estimate, so it must stay as released.
   */
  public static final Dispatcher BY_SIREN_TIME =
      (call, fleet) -> fleet.available().closestTo(call.place());

  private static final int CALLS = 5000;

  /**
   * If ambulances were always busy, none would add any coverage. The coverage policies have the
   * same cap.
   */
  private static final double MOST_BUSY = 0.95;

  private PilotRun() {}

  public static Redeployer home(SimulationInput input) {
    return (ambulance, fleet) -> {
      int home = input.ambulances().get(ambulance).home();
      return fleet.hasRoom(home) ? home : fleet.nearestStation(ambulance);
    };
  }

  public static Outcome run(SimulationInput input, long calls, int replication, Progress progress) {
    return run(input, CLOSEST, calls, replication, progress);
  }

  private static Outcome run(
      SimulationInput input,
      Dispatcher dispatcher,
      long calls,
      int replication,
      Progress progress) {
    // A short trial that starts at a random hour is as likely to meet any part of the week.
    Workload workload =
        Workload.Generated.calls(0.25, calls)
            .from(60 * new SplittableRandom(replication).nextInt(168));
    return new Replication(
            input, workload, new RandomStreams(0, replication, true), dispatcher, home(input))
        .run(progress.silent());
  }

  /**
   * Estimates the fraction of its time that each ambulance is busy, if this many are on duty on
   * average. It is rounded to two decimals and is at most 0.95.
   */
  public static double busyFraction(SimulationInput input, double ambulances, Progress progress) {
    return Math.min(MOST_BUSY, Math.rint(100 * busyAmbulances(input, progress) / ambulances) / 100);
  }

  /**
   * Estimates how many ambulances the calls keep busy on average. The trial puts one at every
   * station, so the answer does not depend on the present fleet.
   */
  public static double busyAmbulances(SimulationInput input, Progress progress) {
    boolean[][] fills = rolesOfAmbulances(input);
    UnitType type = SimulatedRegion.usualType(input);
    List<SimulationInput.Unit> everywhere =
        IntStream.range(0, input.stations().size())
            .filter(station -> input.stations().get(station).capacity() > 0)
            .mapToObj(
                station ->
                    new SimulationInput.Unit(
                        "",
                        station,
                        SimulationInput.Unit.NO_DEPOT,
                        WeeklyHours.ALWAYS,
                        type,
                        fills,
                        Optional.empty()))
            .toList();
    return run(input.withFleet(everywhere), BY_SIREN_TIME, CALLS, 0, progress).workMinutes()
        / CALLS
        * input.demand().callsPerHour()
        / 60;
  }

  /** Whether any ambulance may fill a role, as [priority][role]. */
  private static boolean[][] rolesOfAmbulances(SimulationInput input) {
    boolean[][] fills = new boolean[input.priorities().size()][];
    for (int priority = 0; priority < fills.length; priority++) {
      fills[priority] = new boolean[input.priorities().get(priority).plan().roles().size()];
      for (SimulationInput.Unit ambulance : input.ambulances()) {
        for (int role = 0; role < fills[priority].length; role++) {
          fills[priority][role] |= ambulance.fills()[priority][role];
        }
      }
    }
    return fills;
  }
}
