package org.ambit.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ambit.results.statistics.Estimate;
import org.ambit.results.statistics.Measure;
import org.ambit.results.statistics.Metric;

/**
 * The cover bound on the fraction of late calls. Results files store these components by name.
 *
 * @param uncovered v(1), v(2) and so on, up to the most ambulances on duty at once
 * @param anywhere whether ambulances may wait at any point of demand, and not only at stations
 * @param solved whether every v is exact; else some are lower, and so is the bound
 * @param doubts the ways in which the scenario leaves what is proven, each as a clause
 * @param replications on the same calls as those of the policies
 */
public record Bound(
    List<Double> uncovered,
    boolean anywhere,
    boolean solved,
    List<String> doubts,
    List<Sums> replications) {
  /** A policy that lies below the bound by no more than this has only rounded differently. */
  private static final double ROUNDING = 1e-9;

  /** By priority, the calls of a replication and the sum of their least chances of being late. */
  public record Sums(List<Long> calls, List<Double> late) {
    double fraction(int priority) {
      return priority == Target.ALL
          ? late.stream().mapToDouble(Double::doubleValue).sum()
              / calls.stream().mapToLong(Long::longValue).sum()
          : late.get(priority) / calls.get(priority);
    }
  }

  /** For a priority, or for {@link Target#ALL}. */
  public Estimate estimate(int priority) {
    return Estimate.of(replications.stream().mapToDouble(sums -> sums.fraction(priority)).toArray())
        .within(0, 1);
  }

  /** A policy's late fraction less the bound, paired by replication. */
  public Estimate gap(PolicyResult policy) {
    return gap(policy, Target.ALL, Measure.LATE);
  }

  private Estimate gap(PolicyResult policy, int priority, Metric late) {
    double[] gaps = new double[replications.size()];
    Arrays.setAll(
        gaps, i -> late.of(policy.replications().get(i)) - replications.get(i).fraction(priority));
    return Estimate.of(gaps);
  }

  /** Whether its whole interval misses the target. That proves nothing if it is only a guide. */
  public boolean misses(Target target) {
    return target.isMissedBy(estimate(target.priority()));
  }

  public boolean rulesOut(Target target) {
    return !isGuide() && misses(target);
  }

  /**
   * The same bound, as a guide if one of the policies has clearly fewer late calls than it allows.
   */
  Bound checkedAgainst(Results results) {
    if (isGuide()) {
      return this;
    }
    for (PolicyResult policy : results.succeeded()) {
      if (isBeatenBy(policy, results)) {
        return new Bound(
            uncovered,
            anywhere,
            solved,
            List.of(
                policy.policy()
                    + " has fewer late calls, as a policy can whose ambulances respond from other places"),
            replications);
      }
    }
    return this;
  }

  private boolean isBeatenBy(PolicyResult policy, Results results) {
    for (int priority = Target.ALL; priority < results.priorities().size(); priority++) {
      Estimate gap = gap(policy, priority, Target.late(priority, results));
      if ((gap.hasInterval() ? gap.high() : gap.mean()) < -ROUNDING) {
        return true;
      }
    }
    return false;
  }

  /** What the figure is called in a table or a chart. */
  public String title() {
    return isGuide() ? "Cover bound, only a guide" : "Cover bound";
  }

  /** The places that the bound lets ambulances respond from. */
  public String places() {
    return anywhere ? "stations, hospitals and points of demand" : "stations";
  }

  public boolean isGuide() {
    return !doubts.isEmpty();
  }

  /** What must be said wherever the bound is shown. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        "The cover bound is strict only for ambulances that respond from "
            + places()
            + "."
            + (isGuide()
                ? " Here it is a guide, because " + String.join("; and because ", doubts) + "."
                : ""));
    if (!solved) {
      notes.add(
          "Some covering programs were cut short, and their proven bounds were used. That can only lower the cover bound.");
    }
    return notes;
  }

  boolean fits(Results results) {
    int priorities = Math.max(1, results.priorities().size());
    return replications.size() == results.run().replications()
        && replications.stream()
            .allMatch(sums -> sums.calls.size() == priorities && sums.late.size() == priorities);
  }
}
