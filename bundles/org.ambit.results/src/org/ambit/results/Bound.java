package org.ambit.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ambit.results.statistics.Estimate;
import org.ambit.results.statistics.Measure;
import org.ambit.results.statistics.Metric;

/**
 * The cover bound of Maxwell et al. (2014): a lower limit on the fraction of late calls, which no
 * policy can beat on average. Results files store these components by name.
 *
 * <p>The proof holds only under some assumptions. If the scenario breaks one, the figure is still
 * shown, but is called a guide.
 *
 * @param uncovered v(1), v(2) and so on, up to the most ambulances on duty at once, where v(m) is
 *     the least share of demand that m free ambulances must leave out of reach
 * @param anywhere whether ambulances may also wait at hospitals and points of demand, and not only
 *     at stations
 * @param solved whether every v(m) is exact; if not, some are too low, and so is the bound
 * @param doubts the reasons why the bound is only a guide, each as a clause that can follow
 *     "because"; empty if the bound is proven
 * @param replications the bound's sums for each replication, on the same calls that the policies
 *     met
 */
public record Bound(
    List<Double> uncovered,
    boolean anywhere,
    boolean solved,
    List<String> doubts,
    List<Sums> replications) {
  /** A policy that lies below the bound by no more than this has only rounded differently. */
  private static final double ROUNDING = 1e-9;

  /**
   * The bound's totals for one replication. Both lists are indexed by priority.
   *
   * @param calls the number of calls
   * @param late the sum, over those calls, of each call's least possible chance of being late
   */
  public record Sums(List<Long> calls, List<Double> late) {
    double fraction(int priority) {
      return priority == Target.ALL
          ? late.stream().mapToDouble(Double::doubleValue).sum()
              / calls.stream().mapToLong(Long::longValue).sum()
          : late.get(priority) / calls.get(priority);
    }
  }

  /** The bound on the late fraction of one priority, or of {@link Target#ALL} calls. */
  public Estimate estimate(int priority) {
    return Estimate.of(replications.stream().mapToDouble(sums -> sums.fraction(priority)).toArray())
        .within(0, 1);
  }

  /** How far a policy's late fraction lies above the bound, paired by replication. */
  public Estimate gap(PolicyResult policy) {
    return gap(policy, Target.ALL, Measure.LATE);
  }

  private Estimate gap(PolicyResult policy, int priority, Metric late) {
    double[] gaps = new double[replications.size()];
    Arrays.setAll(
        gaps, i -> late.of(policy.replications().get(i)) - replications.get(i).fraction(priority));
    return Estimate.of(gaps);
  }

  /**
   * Whether the bound's whole interval has more late calls than the target allows. That proves
   * nothing if the bound is only a guide.
   */
  public boolean misses(Target target) {
    return target.isMissedBy(estimate(target.priority()));
  }

  /** Whether the bound proves that no policy can meet the target. */
  public boolean rulesOut(Target target) {
    return !isGuide() && misses(target);
  }

  /**
   * Returns this bound, demoted to a guide if a policy in the results has clearly fewer late calls
   * than the bound allows.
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

  /**
   * Whether the scenario breaks an assumption of the proof, so that a policy may beat the bound.
   */
  public boolean isGuide() {
    return !doubts.isEmpty();
  }

  /** The caveats that must accompany the bound wherever it is shown. */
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

  /** Whether there are sums for every replication and priority of the results. */
  boolean fits(Results results) {
    int priorities = Math.max(1, results.priorities().size());
    return replications.size() == results.run().replications()
        && replications.stream()
            .allMatch(sums -> sums.calls.size() == priorities && sums.late.size() == priorities);
  }
}
