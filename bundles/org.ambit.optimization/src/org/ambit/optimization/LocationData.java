package org.ambit.optimization;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

  /**
   * Prepares the data for some candidate sites, which are given as places. The first of them are
   * the input's stations, in their order.
   */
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

  /** A sentence for each part of the scenario that the models leave out. */
  public List<String> simplifications() {
    List<String> notes = new ArrayList<>();
    if (!input.firstResponders().isEmpty()) {
      notes.add(
          "The model places only ambulances, and times only their arrival. First responders keep their homes.");
    }
    if (!input.priorities().stream().allMatch(each -> each.plan().alwaysSendsAmbulance())) {
      notes.add("The model takes every call to need an ambulance, which here some do not.");
    }
    if (input.hasRandomTravel()) {
      notes.add(
          "The model counts a call as covered if the expected drive is in time, without travel-noise.");
    }
    if (input.ambulances().stream().anyMatch(unit -> unit.breaks().isPresent())) {
      notes.add("The model leaves breaks out of how busy the ambulances are.");
    }
    return notes;
  }

  public double totalWeight() {
    return Arrays.stream(input.demand().weights()).sum();
  }

  /**
   * Groups the demand by the sites that cover it. A site covers a call if the mean dispatch delay,
   * the mean turnout and the drive together are within the call's threshold. A post needs no
   * turnout.
   */
  public CoverSets coverSets() {
    CoverSets.Builder sets = new CoverSets.Builder();
    int[] posts =
        IntStream.range(0, Math.min(sites.length, region.stationCount()))
            .filter(region::isPost)
            .toArray();
    forEachKind(
        (period, priority, minutes, weights) -> {
          double lost = region.dispatchDelayMinutes(priority) + period.turnoutMinutes();
          for (int point = 0; point < weights.length; point++) {
            for (int post : posts) {
              minutes[point][post] -= period.turnoutMinutes();
            }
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
        (period, priority, minutes, weights) -> {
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
    void read(Region period, int priority, double[][] minutes, double[] weights);
  }

  private void forEachKind(KindReader reader) {
    double total = totalWeight();
    for (int period = 0; period < periodShares.length; period++) {
      Region during = region.during(period);
      for (int each = 0; each < region.priorityCount(); each++) {
        int priority = each;
        double weight = total * periodShares[period] * region.priorityShare(priority);
        reader.read(
            during,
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
