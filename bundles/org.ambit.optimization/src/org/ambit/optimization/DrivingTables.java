package org.ambit.optimization;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.network.Pace;
import org.ambit.network.Travel;

/** Tables of driving minutes from sites to the points of demand. */
public final class DrivingTables {
  /** Such a table takes 240 MB, and the models need up to three. */
  private static final long MOST_PAIRS = 30_000_000;

  private DrivingTables() {}

  /** The minutes between two places. */
  public interface Timer {
    double minutes(int from, int to);
  }

  /** Each trip at the speed of its own fastest period, which no departure time can beat. */
  public static Timer fastest(Travel travel, Pace pace) {
    return (from, to) -> {
      double least = Double.POSITIVE_INFINITY;
      for (int period = 0; period < travel.timetable().count(); period++) {
        least = Math.min(least, travel.minutesIn(period, from, to, pace));
      }
      return least;
    };
  }

  /** As [point][site]. */
  public static double[][] table(int[] sites, int[] points, Timer timer, Progress progress) {
    if ((long) sites.length * points.length > MOST_PAIRS) {
      throw new InputException(
          Text.format(
              "%s and %s make more than %,d pairs. Use fewer sites, or a coarser demand table.",
              Text.count(sites.length, "site"),
              Text.count(points.length, "demand point"),
              MOST_PAIRS));
    }
    AtomicInteger done = new AtomicInteger();
    return Arrays.stream(points)
        .parallel()
        .mapToObj(
            point -> {
              progress.step(
                  "Timing the drives from each site",
                  (double) done.getAndIncrement() / points.length);
              return Arrays.stream(sites).mapToDouble(site -> timer.minutes(site, point)).toArray();
            })
        .toArray(double[][]::new);
  }

  /**
   * Merges sites around so many that lie far apart. A group is as near to each point as its nearest
   * member.
   */
  public static double[][] grouped(double[][] minutes, int[] sites, Timer timer, int groups) {
    if (sites.length <= groups) {
      return minutes;
    }
    int[] groupOf = new int[sites.length];
    double[] away = new double[sites.length];
    Arrays.fill(away, Double.POSITIVE_INFINITY);
    for (int group = 0, centre = 0; group < groups; group++) {
      int farthest = 0;
      for (int site = 0; site < sites.length; site++) {
        double between = site == centre ? -1 : timer.minutes(sites[centre], sites[site]);
        if (between < away[site]) {
          away[site] = between;
          groupOf[site] = group;
        }
        farthest = away[site] > away[farthest] ? site : farthest;
      }
      centre = farthest;
    }
    return Stream.of(minutes)
        .map(
            row -> {
              double[] least = new double[groups];
              Arrays.fill(least, Double.POSITIVE_INFINITY);
              for (int site = 0; site < row.length; site++) {
                least[groupOf[site]] = Math.min(least[groupOf[site]], row[site]);
              }
              return least;
            })
        .toArray(double[][]::new);
  }
}
