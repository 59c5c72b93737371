package org.ambit.policies.coverage;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Preparation;
import org.ambit.policy.Redeployer;
import org.ambit.policy.RedeploymentPolicy;
import org.ambit.policy.Region;
import org.ambit.policy.Trial;

/**
 * Sends a freed ambulance to the station with the best score, where the score is a weighted
 * combination of {@link StationFeatures} and the weights are tuned by simulating the user's
 * scenario.
 *
 * <p>Tuning starts from weights that already do well; for late calls, those of {@link Dmexclp}.
 * {@link WeightSearch} then looks for better ones, always with the closest ambulance being
 * dispatched. A search on noisy results can be fooled by luck, so its weights and the starting ones
 * are compared again on calls that the search never saw. The new weights are kept only if they win
 * there too. The outcome is cached, and no training call is used in an evaluation.
 */
public final class Tuned implements RedeploymentPolicy {
  private static final double USUAL_CALLS = 6e6;
  private static final int CHECK_REPLICATIONS = 60;
  private static final int TRIALS =
      2 * WeightSearch.ROUNDS * WeightSearch.PAIRS + 2 * CHECK_REPLICATIONS;
  private static final Dispatcher CLOSEST =
      (call, fleet) ->
          fleet.available().minimizing(ambulance -> fleet.driveMinutes(ambulance, call));

  @Override
  public Supplier<Redeployer> prepare(Preparation preparation) {
    boolean late = preparation.parameters().text("objective").equals("late");
    StationFeatures features = new StationFeatures(preparation, late);
    double[] learned = preparation.cached("weights", () -> tune(preparation, features, late));
    List<String> names = features.names();
    double[] weights = Arrays.copyOf(learned, names.size());
    double[] curve = Arrays.copyOfRange(learned, names.size(), learned.length - 2);
    double before = learned[learned.length - 2];
    double after = learned[learned.length - 1];

    preparation.curve(
        "learning",
        "round",
        IntStream.rangeClosed(1, curve.length).asDoubleStream().toArray(),
        late ? "late_fraction" : "mean_response_minutes",
        curve);
    preparation.table(
        "weights",
        List.of("feature", "weight"),
        () ->
            IntStream.range(0, weights.length)
                .mapToObj(
                    i -> List.of(names.get(i), String.format(Locale.ROOT, "%.4f", weights[i]))));
    double scale = late ? 100 : 1;
    preparation.note(
        after < before
            ? String.format(
                Locale.ROOT,
                "On training calls, tuning went from %.2f to %.2f%s.",
                scale * before,
                scale * after,
                late ? "% late" : " minutes")
            : "Tuning did not improve on its starting weights, so they were kept.");
    return () -> features.redeployer(weights);
  }

  /**
   * Runs the search and the check. For the cache, it returns one array: the chosen weights, the
   * learning curve, and last the checked costs of the starting weights and of the search's weights.
   */
  private static double[] tune(Preparation preparation, StationFeatures features, boolean late) {
    Region region = preparation.region();
    double calls =
        preparation
            .parameters()
            .optionalNumber("calls")
            .orElse(region.movesIdle() ? USUAL_CALLS / 2 : USUAL_CALLS);
    double days = calls / TRIALS / (24 * region.callsPerHour());
    WeightSearch.Cost cost =
        (weights, replication) -> {
          Trial trial =
              preparation.simulate(CLOSEST, features.redeployer(weights), replication, days);
          double figure = late ? trial.lateFraction() : trial.meanResponseMinutes();
          return Double.isNaN(figure) ? 0 : figure;
        };
    WeightSearch.Found found =
        WeightSearch.search(
            features.start(),
            features.steps(),
            cost,
            fraction -> preparation.progress(0.9 * fraction));
    double before = check(features.start(), cost);
    double after = check(found.weights(), cost);
    return Stream.of(
            after < before ? found.weights() : features.start(),
            found.curve(),
            new double[] {before, after})
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** The mean cost of some weights on replications that the search did not use. */
  private static double check(double[] weights, WeightSearch.Cost cost) {
    int first = WeightSearch.ROUNDS * WeightSearch.PAIRS;
    double[] costs =
        IntStream.range(first, first + CHECK_REPLICATIONS)
            .parallel()
            .mapToDouble(replication -> cost.of(weights, replication))
            .toArray();
    return Arrays.stream(costs).average().orElseThrow();
  }
}
