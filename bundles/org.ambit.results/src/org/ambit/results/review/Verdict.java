package org.ambit.results.review;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ambit.foundation.Text;
import org.ambit.results.Bound;
import org.ambit.results.PolicyResult;
import org.ambit.results.Results;
import org.ambit.results.Target;
import org.ambit.results.statistics.Estimate;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Whether the scenario's targets can be met. A question is settled only by a 95% interval that lies
 * wholly on one side of a target. A cover bound that is only a guide settles nothing.
 *
 * @param policy the label of the best policy that meets all targets, or null if none does
 * @param sentence the verdict in words
 */
public record Verdict(Outcome outcome, @Nullable String policy, String sentence) {
  /** The targets are met by a policy, ruled out by the cover bound, or neither. */
  public enum Outcome {
    MET,
    RULED_OUT,
    OPEN;

    public String key() {
      return Text.lower(name()).replace('_', '-');
    }
  }

  /** Judges the results. There is no verdict if they have no target. */
  public static Optional<Verdict> of(Results results) {
    return results.targets().isEmpty() ? Optional.empty() : Optional.of(judge(results));
  }

  private static Verdict judge(Results results) {
    String start =
        results.targets().stream()
            .map(target -> target.describe(results))
            .collect(Collectors.joining(" and ", "The target of ", " is "));
    List<PolicyResult> ranked =
        results.succeeded().stream()
            .sorted(Comparator.comparingDouble(policy -> shortfall(policy, results)))
            .toList();
    for (PolicyResult policy : ranked) {
      if (results.targets().stream()
          .allMatch(target -> target.isMetBy(policy.estimate(target.late(results))))) {
        return new Verdict(
            Outcome.MET,
            policy.policy(),
            start
                + "met by "
                + policy.policy()
                + ", with "
                + reached(results, target -> policy.estimate(target.late(results)))
                + ".");
      }
    }
    String limit = "";
    if (results.bound() instanceof Bound bound) {
      String most = reached(results, target -> bound.estimate(target.priority()));
      if (results.targets().stream().anyMatch(bound::rulesOut)) {
        return new Verdict(
            Outcome.RULED_OUT,
            null,
            start
                + "ruled out for ambulances that respond from "
                + bound.places()
                + ": the cover bound allows at most "
                + most
                + ".");
      }
      limit =
          bound.isGuide()
              ? ". The cover bound stands at "
                  + most
                  + ", but it is only a guide here, and a policy may do better"
              : ", and the cover bound allows " + most;
    }
    String best =
        ranked.isEmpty()
            ? "no policy has results"
            : "the best policy tried, "
                + ranked.getFirst().policy()
                + ", reaches "
                + reached(results, target -> ranked.getFirst().estimate(target.late(results)));
    boolean unsure = ranked.stream().anyMatch(policy -> !missesATarget(policy, results));
    return new Verdict(
        Outcome.OPEN,
        null,
        start
            + "open: "
            + best
            + limit
            + "."
            + (unsure ? " More replications may settle it." : ""));
  }

  private static boolean missesATarget(PolicyResult policy, Results results) {
    return results.targets().stream()
        .anyMatch(target -> target.isMissedBy(policy.estimate(target.late(results))));
  }

  /**
   * Ranks a policy by the target that it does worst on. The value is above 1 if its mean misses
   * that target.
   */
  private static double shortfall(PolicyResult policy, Results results) {
    return results.targets().stream()
        .mapToDouble(target -> policy.estimate(target.late(results)).mean() + target.onTime())
        .max()
        .orElseThrow();
  }

  /** The percentage of calls reached in time for each target, given the late fractions. */
  private static String reached(Results results, Function<Target, Estimate> late) {
    return results.targets().stream()
        .map(late)
        .map(each -> new Estimate(1 - each.mean(), 1 - each.high(), 1 - each.low()).percent())
        .collect(Collectors.joining(" and "));
  }
}
