package org.ambit.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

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
    return Estimate.of(
        IntStream.range(0, replications.size())
            .mapToDouble(
                i ->
                    policy.replications().get(i).lateFraction()
                        - replications.get(i).fraction(Target.ALL))
            .toArray());
  }

  public boolean rulesOut(Target target) {
    return target.isMissedBy(estimate(target.priority()));
  }

  public boolean isGuide() {
    return !doubts.isEmpty();
  }

  /** What must be said wherever the bound is shown. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        "The cover bound is strict only for ambulances that respond from "
            + (anywhere ? "stations, hospitals and points of demand." : "stations.")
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
