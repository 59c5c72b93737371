package org.ambit.policies.mdp;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The decision problem, in steps of time.
 *
 * @param costs of sending an ambulance to a kind of call, as [ambulance][kind]
 * @param shares of the kinds of call
 * @param callChance that a call comes in a step; with {@code freeChance}, at most 1
 * @param freeChance that a busy ambulance comes free in a step
 * @param lostCost of a call that finds no ambulance idle
 */
record MdpModel(
    double[][] costs, double[] shares, double callChance, double freeChance, double lostCost) {
  int fleetSize() {
    return costs.length;
  }

  /** The same problem, with one kind for all that cost the same whichever ambulance goes. */
  MdpModel merged() {
    Map<List<Double>, Double> kinds = new LinkedHashMap<>();
    for (int kind = 0; kind < shares.length; kind++) {
      int column = kind;
      kinds.merge(Stream.of(costs).map(row -> row[column]).toList(), shares[kind], Double::sum);
    }
    double[][] fewer = new double[fleetSize()][];
    Arrays.setAll(
        fewer,
        ambulance -> kinds.keySet().stream().mapToDouble(kind -> kind.get(ambulance)).toArray());
    return new MdpModel(
        fewer,
        kinds.values().stream().mapToDouble(Double::doubleValue).toArray(),
        callChance,
        freeChance,
        lostCost);
  }

  /** The largest cost of a call that is served, for judging what is negligible. */
  double scale() {
    return Math.max(1, Stream.of(costs).flatMapToDouble(Arrays::stream).max().orElse(0));
  }

  /**
   * The cost to come after sending an ambulance. The values let every busy ambulance come free in
   * the next step, but the one just sent cannot, so that part is taken out again.
   */
  double afterSending(int ambulance, int idle, double[] values) {
    return (values[idle ^ 1 << ambulance] - freeChance * values[idle]) / (1 - freeChance);
  }
}
