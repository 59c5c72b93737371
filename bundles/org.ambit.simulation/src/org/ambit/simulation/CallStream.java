package org.ambit.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ambit.foundation.Distribution;
import org.ambit.simulation.Streams.Attribute;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Produces a replication's calls in order of receipt, with all their attributes drawn at once. */
final class CallStream {
  private final Problem problem;
  private final Workload workload;
  private final ContinuousSampler gap;
  private final DiscreteSampler demandPoint;
  private final DiscreteSampler priority;
  private final DiscreteSampler hospital;
  private final ContinuousSampler dispatchDelay;
  private final ContinuousSampler turnout;
  private final UniformRandomProvider transport;
  private final ContinuousSampler[] scene;
  private final ContinuousSampler[] handover;

  private long produced;
  private long counted;
  private double minute;

  CallStream(Problem problem, Workload workload, Streams streams) {
    this.problem = problem;
    this.workload = workload;
    gap =
        ZigguratSampler.Exponential.of(
            streams.of(Attribute.ARRIVAL), 60 / problem.demand().callsPerHour());
    demandPoint = choice(streams.of(Attribute.PLACE), problem.demand().weights());
    priority =
        choice(
            streams.of(Attribute.PRIORITY),
            problem.priorities().stream().mapToDouble(Problem.Priority::share).toArray());
    hospital =
        choice(
            streams.of(Attribute.HOSPITAL),
            problem.hospitals().stream().mapToDouble(Problem.Hospital::share).toArray());
    dispatchDelay =
        Streams.sampler(problem.rules().dispatchDelay(), streams.of(Attribute.DISPATCH_DELAY));
    turnout = Streams.sampler(problem.rules().turnout(), streams.of(Attribute.TURNOUT));
    transport = streams.of(Attribute.TRANSPORT);
    scene = byPriority(problem, Problem.Priority::scene, streams.of(Attribute.SCENE));
    handover = byPriority(problem, Problem.Priority::handover, streams.of(Attribute.HANDOVER));
  }

  /** Draws an index in proportion to its weight; -1 if all are 0. */
  private static DiscreteSampler choice(UniformRandomProvider random, double[] weights) {
    if (Arrays.stream(weights).allMatch(weight -> weight == 0)) {
      return () -> -1;
    }
    return weights.length == 1 ? () -> 0 : GuideTableDiscreteSampler.of(random, weights);
  }

  private static ContinuousSampler[] byPriority(
      Problem problem, Function<Problem.Priority, Distribution> law, UniformRandomProvider random) {
    return problem.priorities().stream()
        .map(each -> Streams.sampler(law.apply(each), random))
        .toArray(ContinuousSampler[]::new);
  }

  /** The minute from which calls are counted. */
  double countingStarts() {
    return switch (workload) {
      case Workload.Generated generated -> generated.warmUpMinutes();
      case Workload.Trace trace -> trace.calls().getFirst().minute();
    };
  }

  /** The minute at which calls stop coming. Known once {@link #next} has found no more. */
  double callsEnd() {
    return minute;
  }

  double fractionDone() {
    return switch (workload) {
      case Workload.Generated limits ->
          Math.max(
              minute / (limits.warmUpMinutes() + limits.minutes()),
              (double) counted / limits.maxCalls());
      case Workload.Trace trace -> (double) produced / trace.calls().size();
    };
  }

  /** Fills in the next call, if there is one. */
  boolean next(CallRecord call) {
    boolean found =
        workload instanceof Workload.Generated limits
            ? generate(limits, call)
            : replay(((Workload.Trace) workload).calls(), call);
    if (found) {
      call.receivedMinute = minute;
      call.sequence = produced++;
      call.number = call.counted ? ++counted : 0;
      call.thresholdMinutes = problem.priorities().get(call.priority).thresholdMinutes();
      call.delayMinutes = dispatchDelay.sample();
      call.turnoutMinutes = turnout.sample();
      call.hospital = hospital.sample();
      call.queueMinutes = 0;
    }
    return found;
  }

  private boolean generate(Workload.Generated limits, CallRecord call) {
    if (counted == limits.maxCalls()) {
      return false;
    }
    minute += gap.sample();
    if (minute >= limits.warmUpMinutes() + limits.minutes()) {
      minute = limits.warmUpMinutes() + limits.minutes();
      return false;
    }
    call.counted = minute >= limits.warmUpMinutes();
    call.demandPoint = demandPoint.sample();
    call.place = problem.demand().places()[call.demandPoint];
    call.priority = priority.sample();
    call.sceneMinutes = scene[call.priority].sample();
    call.transport =
        transport.nextDouble() < problem.priorities().get(call.priority).transportProbability();
    call.handoverMinutes = handover[call.priority].sample();
    return true;
  }

  private boolean replay(List<Workload.RecordedCall> calls, CallRecord call) {
    if (produced == calls.size()) {
      return false;
    }
    Workload.RecordedCall recorded = calls.get((int) produced);
    minute = recorded.minute();
    call.counted = true;
    call.demandPoint = -1;
    call.place = recorded.place();
    call.priority = priority.sample();
    call.sceneMinutes = recorded.sceneMinutes();
    call.transport = recorded.transport();
    call.handoverMinutes = recorded.handoverMinutes();
    return true;
  }
}
