package org.ambit.authoring.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambit.importer.calls.DurationFit;
import org.ambit.importer.calls.UnitKinds.Kind;

/**
 * Judges from where the units of one kind set off. A unit that has been idle for a while starts at
 * its home, so its drives grow with the map's minutes from there, and its calls lie around it.
 *
 * <p>A drive is taken to be lognormal about a factor times the map's minutes plus a constant. The
 * factor, the constant and the spread are common to the kind, and are fitted in turns with the
 * homes.
 */
final class DriveEvidence {
  private static final int MOST_JOBS = 150;
  private static final int MOST_NEAR = 40;
  private static final int FEWEST_AT_REST = 8;
  private static final double LEAST_SPREAD = 0.08;

  /** The constants that are tried, as shares of the mean of the map's minutes. */
  private static final List<Double> CONSTANTS = List.of(0.03, 0.12, 0.25, 0.5, 1.0, 2.0);

  private final ServiceRecord record;

  /** The median drive of each priority, by which drives are divided. */
  private final Map<Integer, Double> usualDrives = new HashMap<>();

  private double constant;
  private double logFactor;
  private double spread = Double.POSITIVE_INFINITY;

  DriveEvidence(ServiceRecord record, Kind kind) {
    this.record = record;
    record.jobs(kind).stream()
        .collect(Collectors.groupingBy(job -> record.priority(job.call())))
        .forEach(
            (priority, jobs) ->
                usualDrives.put(
                    priority, Samples.median(jobs.stream().mapToDouble(Job::driveMinutes))));
  }

  /** Those of a unit's jobs that say most about its home. */
  static List<Job> telling(List<Job> jobs) {
    List<Job> atRest = jobs.stream().filter(Job::startsFromRest).toList();
    return Samples.last(atRest.size() < FEWEST_AT_REST ? jobs : atRest, MOST_JOBS);
  }

  /**
   * The log of a drive relative to its priority's usual one. It is NaN if the drive is not known.
   */
  private double logDrive(Job job) {
    double usual = Math.max(0.1, usualDrives.get(record.priority(job.call())));
    return Math.log(Math.max(0.1, job.driveMinutes()) / usual);
  }

  double mapMinutes(int home, Job job) {
    return record.drive(home, record.place(job.call()));
  }

  double meanMapMinutes(int home, List<Job> jobs) {
    return jobs.stream().mapToDouble(job -> mapMinutes(home, job)).average().orElse(0);
  }

  /**
   * How badly a home explains a unit's jobs, as a negative log-likelihood. Outliers count little.
   */
  double misfit(int home, List<Job> jobs) {
    double sum = 0;
    double mapMinutes = 0;
    for (Job job : jobs) {
      double minutes = mapMinutes(home, job);
      double error = (logDrive(job) - logFactor - Math.log(minutes + constant)) / spread;
      sum += Double.isFinite(error) ? 2.5 * Math.log1p(error * error / 4) : 0;
      mapMinutes += minutes;
    }
    return sum + jobs.size() * Math.log(mapMinutes / jobs.size() + constant + 0.01);
  }

  /**
   * The few of some places that are nearest to a unit's calls. Its home is hardly ever farther off.
   */
  private IntStream near(List<Job> jobs, int[] places) {
    List<Job> some = Samples.last(jobs, 10);
    double[] minutes =
        Arrays.stream(places).mapToDouble(place -> meanMapMinutes(place, some)).toArray();
    return IntStream.range(0, places.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> minutes[i]))
        .limit(MOST_NEAR)
        .mapToInt(i -> places[i]);
  }

  /**
   * Finds the best home for each unit, given as its jobs, and fits the drives to those.
   *
   * @param others further places, of which those near a unit's calls are tried
   */
  int[] fitHomes(List<List<Job>> units, int[] sites, int[] others) {
    List<int[]> places =
        units.stream()
            .map(jobs -> IntStream.concat(Arrays.stream(sites), near(jobs, others)).toArray())
            .toList();
    spread = Double.POSITIVE_INFINITY;
    constant = 0;
    int[] homes = new int[units.size()];
    for (int round = 0; round < 3; round++) {
      Arrays.parallelSetAll(homes, unit -> best(units.get(unit), places.get(unit)));
      fitDrives(units, homes);
    }
    return homes;
  }

  int best(List<Job> jobs, int[] places) {
    double[] misfits = Arrays.stream(places).mapToDouble(place -> misfit(place, jobs)).toArray();
    return places[
        IntStream.range(0, places.length)
            .boxed()
            .min(Comparator.comparingDouble(i -> misfits[i]))
            .orElseThrow()];
  }

  /**
   * Fits the drives to given homes, and returns the share of their variance that the homes explain.
   */
  double fitDrives(List<List<Job>> units, int[] homes) {
    List<double[]> pairs = new ArrayList<>();
    for (int unit = 0; unit < homes.length; unit++) {
      for (Job job : units.get(unit)) {
        if (Double.isFinite(logDrive(job))) {
          pairs.add(new double[] {mapMinutes(homes[unit], job), logDrive(job)});
        }
      }
    }
    spread = Double.POSITIVE_INFINITY;
    if (pairs.size() < DurationFit.FEWEST_VALUES) {
      return 0;
    }
    double mean = 0.01 + pairs.stream().mapToDouble(pair -> pair[0]).average().orElseThrow();
    for (double share : CONSTANTS) {
      double[] errors =
          pairs.stream().mapToDouble(pair -> pair[1] - Math.log(pair[0] + share * mean)).toArray();
      if (spreadOf(errors) < spread) {
        spread = spreadOf(errors);
        constant = share * mean;
        logFactor = Samples.median(Arrays.stream(errors));
      }
    }
    double before = spreadOf(pairs.stream().mapToDouble(pair -> pair[1]).toArray());
    return 1 - spread * spread / (before * before);
  }

  /**
   * The standard deviation as estimated from the mean distance to the median, which outliers sway
   * less.
   */
  private static double spreadOf(double[] values) {
    double middle = Samples.median(Arrays.stream(values));
    return Math.max(
        LEAST_SPREAD,
        1.25
            * Arrays.stream(values).map(value -> Math.abs(value - middle)).average().orElseThrow());
  }
}
