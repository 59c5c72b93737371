package org.ambit.policies.mdp;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The Markov decision problem, in discrete steps of time.
 *
 * @param costs the cost of sending an ambulance to a kind of call, indexed as [ambulance][kind]
 * @param shares each kind's share of the calls
 * @param callChance the probability that a call arrives in a step; its sum with {@code freeChance}
 *     is at most 1
 * @param freeChance the probability that a busy ambulance comes free in a step
 * @param lostCost the cost of a call that finds no ambulance idle
 */
record MdpModel(
    double[][] costs, double[] shares, double callChance, double freeChance, double lostCost) {
  int fleetSize() {
    return costs.length;
  }

  /**
   * Returns an equivalent, smaller problem, in which kinds of call are merged if each ambulance has
   * the same cost for them.
   */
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

  /** The largest cost of serving a call, but at least 1. Tolerances are relative to this. */
  double scale() {
    return Math.max(1, Stream.of(costs).flatMapToDouble(Arrays::stream).max().orElse(0));
  }

  /**
   * The future cost after sending one ambulance of an idle set.
   *
   * <p>This is not simply the value of the set without that ambulance. That value, V(without),
   * assumes that the ambulance may come free in the next step with the chance f, but one that has
   * just been sent may not. So the result is the x for which V(without) = (1 − f) x + f V(with).
   */
  double afterSending(int ambulance, int idle, double[] values) {
    return (values[idle ^ 1 << ambulance] - freeChance * values[idle]) / (1 - freeChance);
  }
}
