package org.ambit.optimization;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ambit.foundation.Progress;
import org.ambit.foundation.WeeklyHours;
import org.ambit.policy.Region;
import org.ambit.simulation.SimulatedRegion;
import org.ambit.simulation.SimulationInput;

/**
 * Turns a {@link SimulationInput} into the data of the location models. Each period and priority
 * counts by its share of the calls. Weights keep the scale of the user's demand table, so that
 * objectives are in the user's units.
 */
public final class LocationData {
  private final SimulationInput input;
  private final Region region;
  private final int[] sites;
  private final Progress progress;

  /** For each period, its share of the week's calls. */
  private final double[] periodShares;

  /** Prepares the data for some candidate sites, which are given as places. */
  public LocationData(SimulationInput input, int[] sites, Progress progress) {
    this.input = input;
    this.sites = sites;
    this.progress = progress;
    region = new SimulatedRegion(input);
    periodShares = new double[region.periodCount()];
    for (int minute = 0; minute < WeeklyHours.WEEK; minute++) {
      periodShares[region.periodAt(minute)] += input.demand().variation().factorAt(minute);
    }
    double total = Arrays.stream(periodShares).sum();
    Arrays.setAll(periodShares, period -> periodShares[period] / total);
  }

  public double totalWeight() {
    return Arrays.stream(input.demand().weights()).sum();
  }

  /**
   * Groups the demand by the sites that cover it. A site covers a call if the mean dispatch delay,
   * the mean turnout and the drive together are within the call's threshold.
   */
  public CoverSets coverSets() {
    CoverSets.Builder sets = new CoverSets.Builder();
    double lost = region.dispatchDelayMinutes() + region.turnoutMinutes();
    forEachKind(
        (priority, minutes, weights) -> {
          for (int point = 0; point < weights.length; point++) {
            sets.add(
                CoverSets.within(minutes[point], region.thresholdMinutes(priority) - lost),
                weights[point]);
          }
        });
    return sets.build(sites.length);
  }

  /**
   * Solves the p-median model within a time limit. The drive from a site to a point is its mean
   * over periods and priorities, weighted by the point's calls.
   */
  public Placement medians(SiteLimits choices, double seconds) {
    double[] totals = input.demand().weights();
    double[][] means = new double[totals.length][0];
    forEachKind(
        (priority, minutes, weights) -> {
          for (int point = 0; point < weights.length; point++) {
            for (int site = 0; site < sites.length; site++) {
              double earlier = means[point].length == 0 ? 0 : means[point][site];
              minutes[point][site] =
                  minutes[point][site] * (weights[point] / totals[point]) + earlier;
            }
            means[point] = minutes[point];
          }
        });
    return MedianModel.solve(means, totals, choices, new TimeBudget(seconds, progress));
  }

  /**
   * Receives the calls of one priority in one period: the minutes as [point][site], and each
   * point's weight.
   */
  private interface KindReader {
    void read(int priority, double[][] minutes, double[] weights);
  }

  private void forEachKind(KindReader reader) {
    double total = totalWeight();
    for (int period = 0; period < periodShares.length; period++) {
      Region during = region.during(period);
      for (int each = 0; each < region.priorityCount(); each++) {
        int priority = each;
        double weight = total * periodShares[period] * region.priorityShare(priority);
        reader.read(
            priority,
            DrivingTables.table(
                sites,
                input.demand().places(),
                (from, to) -> during.driveMinutes(from, to, priority),
                progress),
            IntStream.range(0, region.demandPointCount())
                .mapToDouble(point -> weight * during.demandShare(point))
                .toArray());
      }
    }
  }
}
