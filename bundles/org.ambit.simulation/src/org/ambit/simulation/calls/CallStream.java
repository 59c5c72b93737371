package org.ambit.simulation.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.network.Pace;
import org.ambit.simulation.RandomStreams;
import org.ambit.simulation.RandomStreams.Attribute;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Workload;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Produces a replication's calls in order of receipt. All random attributes of a call are drawn
 * when it is produced, so they do not depend on what the policies decide.
 */
public final class CallStream {
  private final SimulationInput input;
  private final SimulationInput.Variation variation;
  private final Workload workload;
  private final ContinuousSampler gap;
  private final DiscreteSampler[] demandPoint;
  private final DiscreteSampler priority;
  private final HospitalChoice hospital;
  private final RoleSampler roles;
  private final UniformRandomProvider keys;

  /** Draws dispatch delays, from one distribution for each priority. */
  private final DurationSampler dispatchDelay;

  private final DurationSampler turnout;
  private final UniformRandomProvider transport;

  /** Draws times on scene, from one distribution for each priority. */
  private final DurationSampler scene;

  /**
   * Draws handover times. For each priority in turn, its distributions are one for calls without a
   * hospital and then one for each hospital.
   */
  private final DurationSampler handover;

  private long produced;
  private long counted;
  private double minute;

  public CallStream(SimulationInput input, Workload workload, RandomStreams streams) {
    this.input = input;
    this.variation = input.demand().variation();
    this.workload = workload;
    minute = clockStarts();
    gap =
        ZigguratSampler.Exponential.of(
            streams.of(Attribute.ARRIVAL), 60 / input.demand().callsPerHour());
    UniformRandomProvider places = streams.of(Attribute.PLACE);
    demandPoint =
        variation.weights().stream()
            .map(weights -> choice(places, weights))
            .toArray(DiscreteSampler[]::new);
    priority =
        choice(
            streams.of(Attribute.PRIORITY),
            input.priorities().stream().mapToDouble(SimulationInput.Priority::share).toArray());
    hospital = new HospitalChoice(input, streams.of(Attribute.HOSPITAL));
    SimulationInput.Rules rules = input.rules();
    roles = new RoleSampler(input);
    keys = streams.of(Attribute.CALL_KEY);
    dispatchDelay =
        sampler(
            IntStream.range(0, input.priorities().size()).mapToObj(input::dispatchDelay).toList(),
            streams.of(Attribute.DISPATCH_DELAY));
    turnout = sampler(List.of(rules.turnout()), streams.of(Attribute.TURNOUT));
    transport = streams.of(Attribute.TRANSPORT);
    scene =
        sampler(
            input.priorities().stream().map(SimulationInput.Priority::scene).toList(),
            streams.of(Attribute.SCENE));
    handover = sampler(handoverDistributions(), streams.of(Attribute.HANDOVER));
  }

  private DurationSampler sampler(List<Distribution> distributions, UniformRandomProvider random) {
    return DurationSampler.of(input.rules().sampling(), distributions, random);
  }

  /**
   * Makes a sampler that draws an index in proportion to its weight. All weights may be 0, as they
   * are in a period without calls.
   */
  private static DiscreteSampler choice(UniformRandomProvider random, double[] weights) {
    return weights.length == 1 || Arrays.stream(weights).sum() == 0
        ? () -> 0
        : GuideTableDiscreteSampler.of(random, weights);
  }

  private List<Distribution> handoverDistributions() {
    List<Distribution> distributions = new ArrayList<>();
    for (SimulationInput.Priority each : input.priorities()) {
      distributions.add(each.handover());
      input.hospitals().forEach(site -> distributions.add(site.handover().orElse(each.handover())));
    }
    return distributions;
  }

  private double drawHandover(CallRecord call) {
    return handover.draw(call.priority * (input.hospitals().size() + 1) + call.hospital + 1);
  }

  /** A record that {@link #next} can fill. */
  public CallRecord blankRecord() {
    return new CallRecord(roles.mostRoles());
  }

  public HospitalChoice hospitalChoice() {
    return hospital;
  }

  /** The minute at which the service starts, with every unit on duty at its home. */
  public double clockStarts() {
    return workload instanceof Workload.Generated generated
        ? generated.firstMinute()
        : countingStarts();
  }

  /** The minute from which calls are counted. */
  public double countingStarts() {
    return switch (workload) {
      case Workload.Generated generated -> generated.countingStarts();
      case Workload.Trace trace -> trace.calls().getFirst().minute();
    };
  }

  /**
   * The minute at which calls stop arriving. It is valid only after {@link #next} has returned
   * false.
   */
  public double callsEnd() {
    return minute;
  }

  public double fractionDone() {
    return switch (workload) {
      case Workload.Generated limits ->
          Math.max(minute / limits.end(), (double) counted / limits.maxCalls());
      case Workload.Trace trace -> (double) produced / trace.calls().size();
    };
  }

  /** Overwrites the record with the next call. Returns false if there are no more calls. */
  public boolean next(CallRecord call) {
    boolean found =
        workload instanceof Workload.Generated limits
            ? generate(limits, call)
            : replay(((Workload.Trace) workload).calls(), call);
    if (found) {
      call.sequence = produced++;
      call.number = call.counted ? ++counted : 0;
      call.delayMinutes =
          dispatchDelay.draw(call.priority) * input.rules().delayPeriods().factorAt(minute);
      call.drawnTurnoutMinutes = turnout.draw(0);
    }
    return found;
  }

  private boolean generate(Workload.Generated limits, CallRecord call) {
    if (counted == limits.maxCalls()) {
      return false;
    }
    advance(gap.sample());
    if (minute >= limits.end()) {
      minute = limits.end();
      return false;
    }
    call.counted = minute >= limits.countingStarts();
    call.demandPoint = demandPoint[variation.timetable().at(minute)].sample();
    receive(call, input.demand().places()[call.demandPoint], priority.sample());
    call.sceneMinutes = scene.draw(call.priority);
    call.transport = drawTransport(call);
    int[] catchments = input.demand().catchments().ofPoint();
    call.catchment = catchments.length == 0 ? -1 : catchments[call.demandPoint];
    call.hospital = hospital.choose(call);
    double handoverMinutes = drawHandover(call);
    call.handoverMinutes = call.transport ? handoverMinutes : 0;
    call.handoverRecorded = false;
    roles.draw(call);
    return true;
  }

  /**
   * Moves the clock to the next call, given the gap in minutes that was drawn for the mean call
   * rate. Each hour uses up the gap in proportion to its own rate: a gap of 10 minutes takes 5 in
   * an hour with twice the mean rate.
   */
  private void advance(double meanMinutes) {
    double rest = meanMinutes;
    while (variation.hourlyFactors().length > 1) {
      double factor = variation.factorAt(minute);
      double hourEnds = 60 * ((long) minute / 60 + 1);
      if (rest < factor * (hourEnds - minute)) {
        minute = Math.min(minute + rest / factor, Math.nextDown(hourEnds));
        return;
      }
      rest -= factor * (hourEnds - minute);
      minute = hourEnds;
    }
    minute += rest;
  }

  private void receive(CallRecord call, int place, int rank) {
    SimulationInput.Priority kind = input.priorities().get(rank);
    call.receivedMinute = minute;
    call.place = place;
    call.priority = rank;
    call.thresholdMinutes = kind.thresholdMinutes();
    call.key = keys.nextLong();
    call.held = false;
    call.hospitalDiverted = false;
    call.divertedUnits.clear();
    call.plan = kind.plan();
    call.pace = kind.pace();
    call.hospitalPace = kind.pace() == Pace.SIREN ? input.rules().hospitalTrip() : Pace.NORMAL;
  }

  private boolean replay(List<Workload.RecordedCall> calls, CallRecord call) {
    if (produced == calls.size()) {
      return false;
    }
    Workload.RecordedCall recorded = calls.get((int) produced);
    minute = recorded.minute();
    call.counted = true;
    call.demandPoint = -1;
    receive(
        call, recorded.place(), recorded.priority() < 0 ? priority.sample() : recorded.priority());
    call.sceneMinutes =
        Double.isNaN(recorded.sceneMinutes()) ? scene.draw(call.priority) : recorded.sceneMinutes();
    call.transport = recorded.transport() instanceof Boolean known ? known : drawTransport(call);
    call.catchment = recorded.catchment();
    int chosen = hospital.choose(call);
    call.hospital = call.transport && recorded.hospital() >= 0 ? recorded.hospital() : chosen;
    call.handoverRecorded = !Double.isNaN(recorded.handoverMinutes());
    if (call.transport && !call.handoverRecorded) {
      call.handoverMinutes = drawHandover(call);
    } else {
      // Use up this call's draw anyway. Another variant of the scenario may transport the patient,
      // and later calls must stay paired with it.
      handover.skip();
      call.handoverMinutes = call.transport ? recorded.handoverMinutes() : 0;
    }
    roles.draw(call, recorded);
    return true;
  }

  private boolean drawTransport(CallRecord call) {
    return transport.nextDouble() < input.priorities().get(call.priority).transportProbability();
  }
}
