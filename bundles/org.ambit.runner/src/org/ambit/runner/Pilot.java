package org.ambit.runner;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ambit.foundation.Progress;
import org.ambit.foundation.WeeklyHours;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Redeployer;
import org.ambit.simulation.Outcome;
import org.ambit.simulation.Problem;
import org.ambit.simulation.Replication;
import org.ambit.simulation.Streams;
import org.ambit.simulation.Workload;

/**
 * Quick trials in which the closest ambulance is sent and returns home. They never use the streams
 * of an experiment.
 */
final class Pilot {
  /** Decides as the policy {@code closest} does. */
  static final Dispatcher CLOSEST =
      (call, fleet) ->
          fleet.available().minimizing(ambulance -> fleet.driveMinutes(ambulance, call));

  /**
   * Takes every call to be driven to with siren. It serves only to estimate how busy a fleet is,
   * which hardly depends on that. Policies are prepared from that estimate, so it must stay as
   * released.
   */
  static final Dispatcher BY_SIREN_TIME =
      (call, fleet) -> fleet.available().closestTo(call.place());

  private static final int CALLS = 5000;

  /**
   * If ambulances were always busy, none would add any coverage. The coverage policies have the
   * same cap.
   */
  private static final double MOST_BUSY = 0.95;

  private Pilot() {}

  static Redeployer home(Problem problem) {
    return (ambulance, fleet) -> {
      int home = problem.ambulances().get(ambulance).home();
      return fleet.hasRoom(home) ? home : fleet.nearestStation(ambulance);
    };
  }

  static Outcome run(Problem problem, long calls, int replication, Progress progress) {
    return run(problem, CLOSEST, calls, replication, progress);
  }

  private static Outcome run(
      Problem problem, Dispatcher dispatcher, long calls, int replication, Progress progress) {
    // A short trial that starts at a random hour is as likely to meet any part of the week.
    Workload workload =
        Workload.Generated.calls(0.25, calls)
            .from(60 * new SplittableRandom(replication).nextInt(168));
    return new Replication(
            problem, workload, new Streams(0, replication, true), dispatcher, home(problem))
        .run(progress.silent());
  }

  /** The chance that each of so many ambulances is busy. */
  static double busyFraction(Problem problem, double ambulances, Progress progress) {
    return Math.min(
        MOST_BUSY, Math.rint(100 * busyAmbulances(problem, progress) / ambulances) / 100);
  }

  /**
   * How many ambulances the calls keep busy. It does not depend on the present fleet, for the trial
   * has one at every station.
   */
  static double busyAmbulances(Problem problem, Progress progress) {
    boolean[] takes = new boolean[problem.priorities().size()];
    Arrays.fill(takes, true);
    List<Problem.Ambulance> everywhere =
        IntStream.range(0, problem.stations().size())
            .filter(station -> problem.stations().get(station).capacity() > 0)
            .mapToObj(station -> new Problem.Ambulance("", station, WeeklyHours.ALWAYS, takes))
            .toList();
    return run(problem.withFleet(everywhere), BY_SIREN_TIME, CALLS, 0, progress).workMinutes()
        / CALLS
        * problem.demand().callsPerHour()
        / 60;
  }
}
