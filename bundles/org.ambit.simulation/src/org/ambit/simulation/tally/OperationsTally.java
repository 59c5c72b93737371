package org.ambit.simulation.tally;

import java.util.stream.Stream;
import org.ambit.simulation.OperationTotals;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.calls.Assignment;
import org.ambit.simulation.calls.CallRecord;

/** Adds up the {@link OperationTotals} of a replication, as a part of its {@link TotalsTally}. */
final class OperationsTally {
  /** The sums over the counted calls of one priority. */
  private static final class ArrivalSums {
    long reached;
    double firstUnitMinutes;
    long reachedByAmbulance;
    double ambulanceMinutes;

    OperationTotals.Arrivals totals() {
      return new OperationTotals.Arrivals(
          reached, firstUnitMinutes, reachedByAmbulance, ambulanceMinutes);
    }
  }

  private final ArrivalSums[] arrivals;
  private final QuantileSketch firstUnits;
  private final QuantileSketch ambulances;
  private final QuantileSketch offloads = new QuantileSketch();
  private final boolean arrivalsDiffer;
  private long cancelledCalls;
  private long heldCalls;
  private long unitsSent;
  private long stoodDown;
  private long unfilledRoles;
  private long patients;
  private double offloadWaitMinutes;
  private long divertedPatients;
  private long breaksDue;
  private long lateBreaks;
  private long missedBreaks;
  private long interruptedBreaks;
  private long levelZeroEpisodes;
  private double levelZeroMinutes;
  private double levelZeroEnded = Double.NaN;

  /** Takes the sketch of response times, which is all that calls with one ambulance need. */
  OperationsTally(SimulationInput input, QuantileSketch responses) {
    arrivals =
        Stream.generate(ArrivalSums::new)
            .limit(input.priorities().size())
            .toArray(ArrivalSums[]::new);
    arrivalsDiffer = !input.sendsOneAmbulance();
    firstUnits = arrivalsDiffer ? new QuantileSketch() : responses;
    ambulances = arrivalsDiffer ? new QuantileSketch() : responses;
  }

  void add(CallRecord call) {
    ArrivalSums sums = arrivals[call.priority];
    if (!Double.isNaN(call.firstUnitMinutes)) {
      sums.reached++;
      sums.firstUnitMinutes += call.firstUnitMinutes;
      if (arrivalsDiffer) {
        firstUnits.add(call.firstUnitMinutes);
      }
    }
    if (!Double.isNaN(call.ambulanceMinutes)) {
      sums.reachedByAmbulance++;
      sums.ambulanceMinutes += call.ambulanceMinutes;
      if (arrivalsDiffer) {
        ambulances.add(call.ambulanceMinutes);
      }
    }
    cancelledCalls += Double.isNaN(call.responseMinutes) ? 1 : 0;
    heldCalls += call.held ? 1 : 0;
  }

  /** Adds a role that its call was to get. */
  void add(Assignment role) {
    if (role.unit == Assignment.NO_UNIT) {
      unfilledRoles++;
      return;
    }
    unitsSent++;
    stoodDown += role.arrives ? 0 : 1;
    if (role.carriesPatient()) {
      patients++;
      offloadWaitMinutes += role.offloadWaitMinutes;
      offloads.add(role.offloadWaitMinutes + role.handoverMinutes);
      divertedPatients += role.call.hospitalDiverted ? 1 : 0;
    }
  }

  void addDivertedUnit() {
    unitsSent++;
  }

  void addBreak(boolean missed, boolean late, boolean interrupted) {
    breaksDue++;
    missedBreaks += missed ? 1 : 0;
    lateBreaks += late && !missed ? 1 : 0;
    interruptedBreaks += interrupted ? 1 : 0;
  }

  /** Adds a span with no ambulance free. One that follows on from the last is the same episode. */
  void addLevelZero(double from, double until) {
    if (until > from) {
      levelZeroEpisodes += from == levelZeroEnded ? 0 : 1;
      levelZeroMinutes += until - from;
      levelZeroEnded = until;
    }
  }

  OperationTotals totals(double measuredMinutes) {
    return new OperationTotals(
        measuredMinutes,
        Stream.of(arrivals).map(ArrivalSums::totals).toList(),
        firstUnits.percentile(90),
        ambulances.percentile(90),
        new OperationTotals.Responses(
            cancelledCalls, heldCalls, unitsSent, stoodDown, unfilledRoles),
        new OperationTotals.Offload(
            patients, offloadWaitMinutes, offloads.percentile(90), divertedPatients),
        new OperationTotals.Breaks(breaksDue, lateBreaks, missedBreaks, interruptedBreaks),
        new OperationTotals.LevelZero(levelZeroEpisodes, levelZeroMinutes));
  }
}
