package org.ambit.optimization;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.network.Pace;
import org.ambit.network.Travel;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.UnitType;

/** Tables of driving minutes from sites to the points of demand. */
public final class DrivingTables {
  /** The largest table allowed. One of this size takes 240 MB, and the models need up to three. */
  private static final long MOST_PAIRS = 30_000_000;

  private DrivingTables() {}

  /** Gives the driving minutes between two places. */
  public interface Timer {
    double minutes(int from, int to);
  }

  /**
   * Times each trip of a call in whichever period, and with whichever type of ambulance, is fastest
   * for that trip. No expected drive is shorter, so the result is safe to use in a bound.
   *
   * @param speed a further factor on the speed, such as the priority's
   */
  public static Timer fastest(SimulationInput input, Pace pace, double speed) {
    Travel travel = input.travel();
    List<UnitType> types =
        input.ambulances().stream().map(SimulationInput.Unit::type).distinct().toList();
    return (from, to) -> {
      double modelled = Double.POSITIVE_INFINITY;
      for (int period = 0; period < travel.timetable().count(); period++) {
        modelled = Math.min(modelled, travel.minutesIn(period, from, to, pace));
      }
      double least = Double.POSITIVE_INFINITY;
      for (UnitType type : types) {
        least = Math.min(least, type.tripMinutes(modelled, speed));
      }
      return least;
    };
  }

  /**
   * Returns the minutes from each site to each point, indexed as [point][site]. Both are given as
   * places.
   */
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
   * Shrinks a table to at most this many columns by merging nearby sites. The groups form around
   * sites that lie far apart. A group's time to a point is that of its nearest member, so no drive
   * gets longer.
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
