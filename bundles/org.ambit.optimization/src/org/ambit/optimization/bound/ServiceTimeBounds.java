package org.ambit.optimization.bound;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Progress;
import org.ambit.optimization.MedianDual;
import org.ambit.optimization.SiteLimits;
import org.ambit.optimization.TimeBudget;
import org.ambit.simulation.SimulationInput;

/**
 * An upper bound on η_m(r) of Maxwell et al. (2014): the highest chance that the next call is
 * finished within r minutes, over all placements of m free ambulances. Read as a distribution
 * function of r, it gives service times that no policy can beat.
 *
 * <p>For one m and one r this is a p-median model, in which a site gives a demand point the chance
 * that the work after arrival ({@link WorkAfterArrival}) fits into r less the drive. There are
 * hundreds of values of r for each m, too many to solve exactly. Only an upper bound is needed,
 * though, and any prices in a {@link MedianDual} give one. Neighbouring values of r have similar
 * prices, so each starts from those of the one before and needs only a few steps.
 *
 * <p>The values of r form a grid of steps. Each step is a few of the ticks in which {@code
 * WorkAfterArrival} measures time.
 */
public final class ServiceTimeBounds {
  private static final int TICKS_PER_STEP = 4;

  /**
   * The values of r are split into this many runs, which are worked on in parallel. The number is
   * fixed so that the result does not depend on the machine's cores.
   */
  private static final int RUNS = 4;

  private static final int COLD_STEPS = 200;
  private static final int WARM_STEPS = 12;
  private static final double TOLERANCE = 0.0005;

  private final double stepsPerMinute;

  /** The bounds, indexed as [m - 1][step]. They never fall as either index rises. */
  private final double[][] chances;

  /**
   * Computes the bounds for each m up to the number of ambulances.
   *
   * @param minutes the drives, indexed as [point][site]
   * @param shares each point's share of the calls; they sum to 1
   */
  ServiceTimeBounds(
      SimulationInput input,
      SimulationInput.Priority priority,
      double[][] minutes,
      double[] shares,
      int ambulances,
      Progress progress) {
    double far =
        IntStream.range(0, shares.length)
            .mapToDouble(point -> shares[point] * Arrays.stream(minutes[point]).max().orElseThrow())
            .sum();
    double near =
        IntStream.range(0, shares.length)
            .mapToDouble(point -> shares[point] * Arrays.stream(minutes[point]).min().orElseThrow())
            .sum();
    WorkAfterArrival work = new WorkAfterArrival(input, priority, Math.min(far, 30 + 2 * near));
    stepsPerMinute = work.ticksPerMinute / TICKS_PER_STEP;
    int steps = work.ticks / TICKS_PER_STEP + 1;
    chances = new double[Math.min(ambulances, minutes[0].length)][steps];
    Points points = Points.of(minutes, shares, work, progress);
    AtomicInteger done = new AtomicInteger();
    Runnable report =
        () -> progress.step("Bounding service times", (double) done.incrementAndGet() / steps);
    IntStream.range(0, RUNS)
        .parallel()
        .forEach(run -> sweep(points, run * steps / RUNS, (run + 1) * steps / RUNS, report));
    makeMonotone(steps);
  }

  /**
   * Tightens the table. The true η never falls as m or r rises, so a bound for a larger m or r also
   * holds for a smaller one.
   */
  private void makeMonotone(int steps) {
    for (int m = chances.length - 1; m >= 0; m--) {
      for (int step = steps - 1; step >= 0; step--) {
        double later = step + 1 < steps ? chances[m][step + 1] : 1;
        chances[m][step] =
            Math.min(
                Math.min(chances[m][step], later),
                m + 1 < chances.length ? chances[m + 1][step] : 1);
      }
    }
  }

  /**
   * The data of each demand point.
   *
   * @param ranks its sites, nearest first
   * @param drives the drives from those sites, in ticks
   * @param after for each tick, the chance that the work after arrival is finished by then
   */
  private record Points(double[] shares, int[][] ranks, int[][] drives, float[][] after) {
    static Points of(
        double[][] minutes, double[] shares, WorkAfterArrival work, Progress progress) {
      Points points =
          new Points(
              shares,
              new int[shares.length][],
              new int[shares.length][],
              new float[shares.length][]);
      for (int point = 0; point < shares.length; point++) {
        double[] row = minutes[point];
        points.ranks[point] = MedianDual.rank(row);
        points.drives[point] =
            Arrays.stream(points.ranks[point]).map(site -> work.floor(row[site])).toArray();
        points.after[point] = work.at(point);
        progress.checkCancelled();
      }
      return points;
    }

    /**
     * Sets each value to the chance that a call at that point, served from the site of that rank,
     * is finished by this tick.
     */
    void fill(double[][] values, int tick) {
      for (int point = 0; point < values.length; point++) {
        for (int rank = 0; rank < values[point].length; rank++) {
          values[point][rank] =
              tick < drives[point][rank] ? 0 : after[point][tick - drives[point][rank]];
        }
      }
    }
  }

  /**
   * Computes the bounds for a run of steps, for every m. At each step, a point's price starts as
   * far below the value of its best site as it ended at the step before.
   */
  private void sweep(Points points, int from, int to, Runnable report) {
    int sites = points.ranks[0].length;
    double[][] values = new double[points.shares.length][sites];
    points.fill(values, from * TICKS_PER_STEP);
    List<MedianDual> duals =
        IntStream.rangeClosed(1, chances.length)
            .mapToObj(
                m -> new MedianDual(points.ranks, values, points.shares, SiteLimits.any(sites, m)))
            .toList();
    TimeBudget unlimited = new TimeBudget(Double.POSITIVE_INFINITY, Progress.NONE);
    for (int step = from; step < to; step++) {
      double[] before = Stream.of(values).mapToDouble(row -> row[0]).toArray();
      points.fill(values, step * TICKS_PER_STEP);
      double[] best = Stream.of(values).mapToDouble(row -> row[0]).toArray();
      double[] worst = Stream.of(values).mapToDouble(row -> row[sites - 1]).toArray();
      double ceiling =
          IntStream.range(0, best.length)
              .mapToDouble(point -> points.shares[point] * best[point])
              .sum();
      for (MedianDual dual : duals) {
        int m = dual.sites.count();
        Arrays.setAll(
            dual.prices,
            point ->
                m == 1
                    ? worst[point]
                    : dual.clamp(point, dual.prices[point] + best[point] - before[point]));
        dual.bound = ceiling;
        dual.value = dual.judge(dual.incumbent);
        dual.stride = Math.clamp(4 * dual.stride, 0.02, 1);
        if (dual.bound - dual.value > TOLERANCE || m == 1) {
          dual.descend(
              step == from ? COLD_STEPS : WARM_STEPS, step == from ? 20 : 4, TOLERANCE, unlimited);
        }
        chances[m - 1][step] = dual.bound;
      }
      report.run();
    }
  }

  private double[] of(int free) {
    return chances[Math.clamp(free, 1, chances.length) - 1];
  }

  /**
   * Returns the bound on the chance that a call is finished within these minutes, which are rounded
   * up to the grid.
   */
  public double chanceWithin(int free, double minutes) {
    int step = (int) Math.ceil(minutes * stepsPerMinute);
    return step < of(free).length ? of(free)[step] : 1;
  }

  /**
   * Turns a uniform random number into a service time in minutes, by inverting the distribution
   * function. The time is rounded down to the grid.
   */
  double minutes(int free, double chance) {
    double[] row = of(free);
    int low = 0;
    for (int high = row.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (row[middle] < chance) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return Math.max(0, low - 1) / stepsPerMinute;
  }
}
