package org.ambit.study.location;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ambit.foundation.Progress;
import org.ambit.network.Pace;
import org.ambit.optimization.CoverSets;
import org.ambit.optimization.SiteLimits;
import org.ambit.simulation.SimulationInput;

/**
 * Chooses among placements that cover nearly alike. Once almost every call is in reach several
 * times over, the last hundredths of a point of coverage are won by crowding ambulances at remote
 * sites. This gives up a little coverage for a shorter mean drive.
 */
final class TieBreaker {
  private static final double SATURATED = 0.97;

  /** The share of the calls whose coverage may be given up, in all. */
  private static final double SLACK = 0.003;

  private static final int MOST_POINTS = 400;

  private final CoverSets sets;
  private final SiteLimits limits;
  private final double busy;

  TieBreaker(CoverSets sets, SiteLimits limits, double busy) {
    this.sets = sets;
    this.limits = limits;
    this.busy = busy;
  }

  /**
   * Returns the ambulances at each of the input's stations, given the placement with the most
   * coverage.
   */
  int[] improve(int[] best, SimulationInput input, double totalWeight, Progress progress) {
    double covered = sets.expected(best, busy);
    if (covered < SATURATED * totalWeight) {
      return best;
    }
    ExpectedDrive drive = drive(input);
    int[] counts = best.clone();
    for (int moves = 0; moves < limits.count(); moves++) {
      progress.checkCancelled();
      if (!move(counts, drive, covered - SLACK * totalWeight)) {
        break;
      }
    }
    return counts;
  }

  /**
   * Moves the ambulance that is least needed and can be moved to where it shortens the drive most.
   */
  private boolean move(int[] counts, ExpectedDrive drive, double leastCovered) {
    double present = drive.minutes(counts);
    for (int from : ranked(counts, -1, drive, site -> counts[site] > 0)) {
      counts[from]--;
      int to = ranked(counts, 1, drive, site -> counts[site] < limits.most()[site]).getFirst();
      counts[to]++;
      if (drive.minutes(counts) < 0.999 * present && sets.expected(counts, busy) >= leastCovered) {
        return true;
      }
      counts[to]--;
      counts[from]++;
    }
    return false;
  }

  /** The allowed sites in order of the mean drive after a change at each. */
  private static List<Integer> ranked(
      int[] counts, int change, ExpectedDrive drive, IntPredicate allowed) {
    Map<Integer, Double> after = new TreeMap<>();
    for (int site : IntStream.range(0, counts.length).filter(allowed).toArray()) {
      counts[site] += change;
      after.put(site, drive.minutes(counts));
      counts[site] -= change;
    }
    return after.keySet().stream().sorted(Comparator.comparing(after::get)).toList();
  }

  /** The drives to points that are picked evenly by their weight. */
  private ExpectedDrive drive(SimulationInput input) {
    double[] sums = input.demand().weights().clone();
    Arrays.parallelPrefix(sums, Double::sum);
    double[][] minutes = new double[MOST_POINTS][];
    int point = 0;
    for (int pick = 0; pick < MOST_POINTS; pick++) {
      while (sums[point] < (pick + 0.5) / MOST_POINTS * sums[sums.length - 1]) {
        point++;
      }
      int place = input.demand().places()[point];
      minutes[pick] =
          input.stations().stream()
              .mapToDouble(site -> input.travel().minutes(site.place(), place, Pace.SIREN))
              .toArray();
    }
    return new ExpectedDrive(
        minutes, DoubleStream.generate(() -> 1).limit(MOST_POINTS).toArray(), busy);
  }
}
