package org.ambit.policies.adp;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.policy.DispatchPolicy;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Parameters;
import org.ambit.policy.Preparation;
import org.ambit.policy.Redeployer;
import org.ambit.policy.RedeploymentPolicy;
import org.ambit.policy.Region;

/**
 * The approximate dynamic programming policy of Schmid (2012). It learns dispatch, relocation or,
 * when its two halves are run as a pair, both together.
 *
 * <p>A decision that is best for the call at hand may leave the fleet badly placed for later calls.
 * So the policy learns a value for each state that a decision can leave behind: the total response
 * time still to be expected before the day ends. It then takes the decision whose immediate cost
 * plus value is least.
 *
 * <p>{@link StateAggregation} makes the states coarse enough to recur, {@link AdpTraining} learns
 * their values by simulation, {@link ValueTable} holds them, and {@link GreedyDecisions} decides by
 * them. This class reads the parameters, caches what was learned and reports on it.
 */
public final class Adp {
  private static final double PAPERS_DAYS = 100_000;

  /**
   * About as many calls as the paper's training simulates. By default, training ends after this
   * many calls or after the paper's number of days, whichever is less.
   */
  private static final double USUAL_CALLS = 9e6;

  private Adp() {}

  /** Learns which ambulance to send. */
  public static final class Dispatch implements DispatchPolicy {
    @Override
    public Supplier<Dispatcher> prepare(Preparation preparation) {
      return trained(preparation, true, preparation.isJoint(), !preparation.isJoint())::get;
    }
  }

  /** Learns where to send an ambulance that has come free. */
  public static final class Relocation implements RedeploymentPolicy {
    @Override
    public Supplier<Redeployer> prepare(Preparation preparation) {
      return trained(preparation, preparation.isJoint(), true, true)::get;
    }
  }

  /**
   * Trains the policy, or reads its values from the cache.
   *
   * @param dispatches whether dispatch decisions are learned
   * @param relocates whether relocation decisions are learned
   * @param reports whether to report on the training; of a pair, only one half does
   */
  private static Supplier<GreedyDecisions> trained(
      Preparation preparation, boolean dispatches, boolean relocates, boolean reports) {
    Region region = preparation.region();
    Parameters parameters = preparation.parameters();
    AdpTraining.Settings settings =
        new AdpTraining.Settings(
            parameters.number("alpha"),
            parameters.number("delta"),
            parameters.number("gamma"),
            parameters.text("unseen").equals("avoid"),
            dispatches,
            relocates,
            parameters
                .optionalNumber("days")
                .orElse(
                    Math.min(PAPERS_DAYS, Math.ceil(USUAL_CALLS / (24 * region.callsPerHour())))));
    StateAggregation states =
        new StateAggregation(
            preparation, parameters.integer("cells"), parameters.integer("periods"));
    double[] learned =
        preparation.cached("values", () -> new AdpTraining(preparation, states, settings).run());
    ValueTable values =
        new ValueTable(
            states, Arrays.copyOfRange(learned, AdpTraining.CURVE_POINTS, learned.length));
    if (reports) {
      report(
          preparation,
          states,
          values,
          Arrays.copyOf(learned, AdpTraining.CURVE_POINTS),
          settings.days());
    }
    return () -> new GreedyDecisions(region, states, values, settings);
  }

  private static void report(
      Preparation preparation,
      StateAggregation states,
      ValueTable values,
      double[] curve,
      double days) {
    int[] known = IntStream.range(0, curve.length).filter(i -> curve[i] >= 0).toArray();
    preparation.curve(
        "learning",
        "day",
        Arrays.stream(known).mapToDouble(i -> (i + 1) * days / curve.length).toArray(),
        "mean_response_minutes",
        Arrays.stream(known).mapToDouble(i -> curve[i]).toArray());
    preparation.figure("states", values.size());
    if (known.length > 0) {
      preparation.note(
          String.format(
              Locale.ROOT,
              "Training for %,.0f days met %,d states, and took the mean response from %.2f to %.2f minutes.",
              days,
              values.size(),
              curve[known[0]],
              curve[known[known.length - 1]]));
    }
    if (values.isFull()) {
      preparation.note("There was no room for further states; lower cells or periods.");
    }
    preparation.table(
        "values",
        Stream.concat(states.names().stream(), Stream.of("minutes_to_come", "updates")).toList(),
        () -> IntStream.range(0, values.size()).mapToObj(row -> valueRow(values, row)));
  }

  private static List<String> valueRow(ValueTable values, int row) {
    Stream<String> state = Arrays.stream(values.state(row)).mapToObj(String::valueOf);
    String value = String.format(Locale.ROOT, "%.4f", values.value(row));
    return Stream.concat(state, Stream.of(value, String.valueOf(values.updates(row)))).toList();
  }
}
