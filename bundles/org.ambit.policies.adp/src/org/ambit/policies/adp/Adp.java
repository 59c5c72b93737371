package org.ambit.policies.adp;

import java.util.Arrays;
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

/** The paper's policy, for dispatch, for relocation or, when the two are run together, for both. */
public final class Adp {
  private static final double PAPERS_DAYS = 100_000;

  /** About as many as the paper's training has. */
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
        () ->
            IntStream.range(0, values.size())
                .mapToObj(
                    row ->
                        Stream.concat(
                                Arrays.stream(values.state(row)).mapToObj(String::valueOf),
                                Stream.of(
                                    String.format(Locale.ROOT, "%.4f", values.value(row)),
                                    String.valueOf(values.updates(row))))
                            .toList()));
  }
}
