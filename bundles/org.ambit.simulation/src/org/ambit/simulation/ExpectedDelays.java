package org.ambit.simulation;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ambit.foundation.distribution.DistributionFunction;

/** The mean dispatch delays and turnouts of a scenario, which is all that policies know of them. */
public final class ExpectedDelays {
  private final SimulationInput input;
  private final List<SimulationInput.Unit> units;
  private final double[] dispatchDelays;

  /** The mean turnouts of each type, by the type's own periods. */
  private final Map<UnitType, double[]> turnouts = new IdentityHashMap<>();

  public ExpectedDelays(SimulationInput input) {
    this.input = input;
    units = input.units();
    dispatchDelays =
        IntStream.range(0, input.priorities().size())
            .mapToDouble(priority -> DistributionFunction.of(input.dispatchDelay(priority)).mean())
            .toArray();
    units.forEach(unit -> turnouts.computeIfAbsent(unit.type(), this::meanTurnouts));
  }

  private double[] meanTurnouts(UnitType type) {
    return type.turnouts().stream()
        .map(own -> DistributionFunction.of(own.orElse(input.rules().turnout())))
        .mapToDouble(DistributionFunction::mean)
        .toArray();
  }

  /**
   * A weighted mean that is exactly the common value if all are equal, so that a scenario without
   * differences gets no rounding error from it.
   */
  static double mean(double[] values, IntToDoubleFunction weight) {
    double above = 0;
    double weights = 0;
    for (int i = 0; i < values.length; i++) {
      above += weight.applyAsDouble(i) * (values[i] - values[0]);
      weights += weight.applyAsDouble(i);
    }
    return values[0] + above / weights;
  }

  double dispatchDelayMinutes(int priority) {
    return dispatchDelays[priority];
  }

  double dispatchDelayMinutes() {
    return mean(dispatchDelays, priority -> input.priorities().get(priority).share());
  }

  /** A unit's mean turnout if it is sent at this minute. */
  public double turnoutMinutes(int unit, double minute) {
    UnitType type = units.get(unit).type();
    return turnouts.get(type)[type.turnoutPeriods().at(minute)];
  }

  /** Each unit's mean turnout over some minutes of the week. */
  double[] turnoutMinutesOver(int[] minutes) {
    Map<UnitType, Double> means = new IdentityHashMap<>();
    turnouts.forEach(
        (type, byPeriod) -> {
          IntToDoubleFunction at = minute -> byPeriod[type.turnoutPeriods().at(minute)];
          means.put(type, mean(Arrays.stream(minutes).mapToDouble(at).toArray(), any -> 1));
        });
    return units.stream().mapToDouble(unit -> means.get(unit.type())).toArray();
  }
}
