package org.ambit.papers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.examples.LeeGrid;
import org.ambit.results.PolicyResult;
import org.ambit.results.statistics.Estimate;
import org.ambit.results.statistics.Measure;
import org.ambit.simulation.Outcome;
import org.ambit.study.LoadedScenario;

/**
 * Runs the algorithms of Lee (2011) in its 20 conditions, which are 4 patterns of demand with 5
 * sizes of fleet, and holds the results.
 */
final class LeeRuns {
  static final List<Integer> FLEETS = List.of(2, 4, 6, 8, 10);

  /** A call pattern and a number of ambulances. */
  record Condition(LeeGrid.Demand demand, int ambulances) {
    @Override
    public String toString() {
      return demand.key() + " with " + ambulances;
    }
  }

  /** The paper's algorithms, and three variants of Misery. */
  enum Algorithm {
    CLOSEST("closest", "closest"),
    ALONE_1("alone, δ = 1", "preparedness:composite=false,delta=1"),
    ALONE_3("alone, δ = 3", "preparedness:composite=false,delta=3"),
    ALONE_5("alone, δ = 5", "preparedness:composite=false,delta=5"),
    ALONE("alone", "preparedness:composite=false"),
    MISERY_1("misery, δ = 1", "preparedness:delta=1"),
    MISERY_3("misery, δ = 3", "preparedness:delta=3"),
    MISERY_5("misery, δ = 5", "preparedness:delta=5"),
    MISERY("misery", "preparedness"),
    SEN("sen", "preparedness:aggregate=sen"),
    DAGUM("dagum", "preparedness:aggregate=dagum"),
    AVERAGE("average", "preparedness:aggregate=average"),
    ADAPTIVE("adaptive", "preparedness:aggregate=adaptive"),
    HALVING("misery, halving", "preparedness:contribution=halving"),
    CLOSER("misery, ties to closer", "preparedness:ties=closer");

    final String title;
    private final String policy;

    Algorithm(String title, String dispatch) {
      this.title = title;
      this.policy = dispatch + "+stay";
    }
  }

  private final Map<Condition, List<PolicyResult>> results = new LinkedHashMap<>();
  private double curveStepMinutes;

  LeeRuns(ReproductionRunner runner) {
    List<String> policies = Stream.of(Algorithm.values()).map(each -> each.policy).toList();
    for (LeeGrid.Demand demand : LeeGrid.Demand.values()) {
      for (int ambulances : FLEETS) {
        LoadedScenario loaded =
            runner.load(LeeGrid.in(runner.newFolder(), demand, ambulances), null);
        curveStepMinutes = Outcome.curveStepMinutes(loaded.input());
        results.put(
            new Condition(demand, ambulances),
            runner.run("Condition " + (results.size() + 1) + " of 20", loaded, policies));
      }
    }
  }

  Stream<Condition> conditions() {
    return results.keySet().stream();
  }

  Stream<Condition> conditions(LeeGrid.Demand demand) {
    return conditions().filter(condition -> condition.demand == demand);
  }

  PolicyResult result(Condition condition, Algorithm algorithm) {
    return results.get(condition).get(algorithm.ordinal());
  }

  double minutes(Condition condition, Algorithm algorithm) {
    return result(condition, algorithm).estimate(Measure.MEAN_RESPONSE).mean();
  }

  /**
   * One algorithm's mean response in minutes minus another's, with a confidence interval from
   * paired replications.
   */
  Estimate difference(Condition condition, Algorithm algorithm, Algorithm other) {
    return result(condition, algorithm).difference(Measure.MEAN_RESPONSE, result(condition, other));
  }

  /**
   * By how many percent an algorithm's mean response exceeds that of sending the closest ambulance.
   * This is the paper's measure.
   */
  double increase(Condition condition, Algorithm algorithm) {
    return 100 * (minutes(condition, algorithm) / minutes(condition, Algorithm.CLOSEST) - 1);
  }

  /**
   * The largest lead of one algorithm over another in the share of calls reached within t minutes,
   * over all whole t. It is in percentage points.
   */
  double lead(Condition condition, Algorithm algorithm, Algorithm other) {
    PolicyResult own = result(condition, algorithm);
    List<Long> others = result(condition, other).reachedWithin();
    return IntStream.range(0, others.size())
        .filter(step -> step * curveStepMinutes % 1 == 0)
        .mapToDouble(
            step -> 100.0 * (own.reachedWithin().get(step) - others.get(step)) / own.calls())
        .max()
        .orElseThrow();
  }
}
