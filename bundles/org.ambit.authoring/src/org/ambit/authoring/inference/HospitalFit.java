package org.ambit.authoring.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.importer.calls.CallInterval;
import org.ambit.importer.calls.DurationFit;
import org.ambit.importer.demand.TraceTable;
import org.ambit.importer.table.NameIndex;
import org.ambit.model.FittedPart;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Hospital;
import org.ambit.model.scenario.Scenario;

/**
 * Works out which hospitals get the patients: the nearest of those in use, or each its share.
 *
 * <p>If the log names no hospitals, the drives to them must tell. A drive is taken to be lognormal
 * about a factor times the map's minutes, and the rule with the higher likelihood wins.
 */
final class HospitalFit {
  /** If this share of the patients went to their nearest hospital, that is taken as the rule. */
  private static final double MOSTLY_NEAREST = 0.85;

  /**
   * A rule with more freedom must raise the log-likelihood by this much for each further choice.
   */
  private static final double PRICE = 8;

  private static final double LEAST_SHARE = 0.01;
  private static final int MOST_PATIENTS = 3000;

  private final ServiceRecord record;
  private final List<Hospital> hospitals;
  private final List<String> notes;
  private final List<Job> patients;

  /** The map's minutes as [patient][hospital]. */
  private final double[][] minutes;

  private HospitalFit(ServiceRecord record, List<String> notes) {
    this.record = record;
    this.notes = notes;
    hospitals = record.scenario.getHospitals();
    patients =
        Samples.last(
            record.jobsOfCall.stream()
                .flatMap(List::stream)
                .filter(job -> job.kind().ambulance() && job.unit().carried())
                .toList(),
            MOST_PATIENTS);
    minutes =
        patients.stream()
            .map(
                job ->
                    hospitals.stream()
                        .mapToDouble(
                            each -> record.drive(record.place(job.call()), record.place(each)))
                        .toArray())
            .toArray(double[][]::new);
  }

  static void fit(ServiceRecord record, List<String> notes) {
    Scenario scenario = record.scenario;
    if (scenario.getHospitals().size() < 2 || FittedPart.HOSPITALS.isGivenIn(scenario)) {
      return;
    }
    for (Hospital hospital : scenario.getHospitals()) {
      hospital.setOpen(true);
      hospital.setShare(null);
    }
    HospitalFit fit = new HospitalFit(record, notes);
    if (fit.byNames() || fit.byDrives()) {
      FittedPart.HOSPITALS.noteFitted(scenario);
    } else {
      notes.add(
          "The log does not tell which hospitals are used, so patients go to the nearest. A column of hospitals in the log, or of shares in their table, would.");
    }
  }

  private int nearest(int patient, boolean[] open) {
    int best = -1;
    for (int hospital = 0; hospital < open.length; hospital++) {
      if (open[hospital] && (best < 0 || minutes[patient][hospital] < minutes[patient][best])) {
        best = hospital;
      }
    }
    return best;
  }

  private boolean byNames() {
    NameIndex names = TraceTable.hospitalNames(record.scenario);
    int[] went =
        patients.stream()
            .mapToInt(job -> names.matches(job.unit().hospital()).stream().findFirst().orElse(-1))
            .toArray();
    List<String> unknown =
        IntStream.range(0, went.length)
            .filter(i -> went[i] < 0)
            .mapToObj(i -> patients.get(i).unit().hospital())
            .filter(name -> !name.isEmpty())
            .distinct()
            .sorted()
            .toList();
    if (!unknown.isEmpty()) {
      notes.add(
          "The log names "
              + Text.count(unknown.size(), "hospital")
              + " that the hospitals table lacks, such as "
              + Text.quote(unknown.getFirst())
              + ". Add them, or spell them alike.");
    }
    long named = Arrays.stream(went).filter(hospital -> hospital >= 0).count();
    if (named < Math.max(DurationFit.FEWEST_VALUES, went.length / 2)) {
      return false;
    }
    double[] shares = new double[hospitals.size()];
    Arrays.stream(went)
        .filter(hospital -> hospital >= 0)
        .forEach(hospital -> shares[hospital] += 1.0 / named);
    boolean[] open = new boolean[shares.length];
    IntStream.range(0, open.length).forEach(hospital -> open[hospital] = shares[hospital] > 0);
    if (IntStream.range(0, went.length).filter(i -> went[i] == nearest(i, open)).count()
        >= MOSTLY_NEAREST * named) {
      useNearest(open, "");
    } else {
      useShares(shares, "");
    }
    return true;
  }

  private boolean byDrives() {
    int[] timed =
        IntStream.range(0, patients.size())
            .filter(i -> patients.get(i).unit().minutes(CallInterval.TRANSPORT) > 0)
            .toArray();
    if (timed.length < 2 * DurationFit.FEWEST_VALUES) {
      return false;
    }
    double[][] errors = errors(timed);
    boolean[] open = new boolean[hospitals.size()];
    Arrays.fill(open, true);
    double nearest = ofNearest(timed, errors, open);
    for (int round = 1; round < open.length; round++) {
      int spared = -1;
      double best = nearest + PRICE;
      for (int hospital = 0; hospital < open.length; hospital++) {
        if (open[hospital]) {
          open[hospital] = false;
          double without = ofNearest(timed, errors, open);
          open[hospital] = true;
          spared = without > best ? hospital : spared;
          best = Math.max(best, without);
        }
      }
      if (spared < 0) {
        break;
      }
      open[spared] = false;
      nearest = best;
    }
    double[] shares = new double[open.length];
    String how =
        " That is a guess from the drives to hospital; a column of hospitals in the log would tell.";
    if (ofShares(errors, shares) > nearest + PRICE) {
      useShares(shares, how);
    } else {
      useNearest(open, how);
    }
    return true;
  }

  /**
   * The log of each recorded drive over the map's, as [patient][hospital], relative to its
   * priority's usual.
   */
  private double[][] errors(int[] timed) {
    double constant =
        0.1 + 0.1 * Stream.of(minutes).flatMapToDouble(Arrays::stream).average().orElseThrow();
    double[][] errors = new double[timed.length][];
    for (int i = 0; i < timed.length; i++) {
      double drive =
          Math.max(constant, patients.get(timed[i]).unit().minutes(CallInterval.TRANSPORT));
      errors[i] =
          Arrays.stream(minutes[timed[i]]).map(map -> Math.log(drive / (map + constant))).toArray();
    }
    return errors;
  }

  /** The log-likelihood, less a constant, if each patient went to the nearest open hospital. */
  private double ofNearest(int[] timed, double[][] errors, boolean[] open) {
    double[] own =
        IntStream.range(0, timed.length)
            .mapToDouble(i -> errors[i][nearest(timed[i], open)])
            .toArray();
    return -timed.length * (Math.log(Samples.variance(own) + 1e-4) + 1) / 2;
  }

  /**
   * Fills in the likeliest shares by expectation-maximisation, and returns their log-likelihood.
   */
  private static double ofShares(double[][] errors, double[] shares) {
    Arrays.fill(shares, 1.0 / shares.length);
    double[] all = Stream.of(errors).flatMapToDouble(Arrays::stream).toArray();
    double mean = Samples.mean(all);
    double variance = Samples.variance(all) + 1e-4;
    double likelihood = 0;
    for (int round = 0; round < 60; round++) {
      double[] next = new double[shares.length];
      double[] weights = new double[shares.length];
      double sum = 0;
      double squares = 0;
      likelihood = 0;
      for (double[] own : errors) {
        double total = 1e-300;
        for (int hospital = 0; hospital < own.length; hospital++) {
          weights[hospital] =
              shares[hospital]
                  * Math.exp(-(own[hospital] - mean) * (own[hospital] - mean) / (2 * variance));
          total += weights[hospital];
        }
        likelihood += Math.log(total) - Math.log(variance) / 2;
        for (int hospital = 0; hospital < own.length; hospital++) {
          double part = weights[hospital] / total / errors.length;
          next[hospital] += part;
          sum += part * own[hospital];
          squares += part * own[hospital] * own[hospital];
        }
      }
      System.arraycopy(next, 0, shares, 0, next.length);
      mean = sum;
      variance = squares - sum * sum + 1e-4;
    }
    return likelihood;
  }

  private void useNearest(boolean[] open, String how) {
    IntStream.range(0, open.length)
        .forEach(hospital -> hospitals.get(hospital).setOpen(open[hospital]));
    List<String> closed =
        hospitals.stream()
            .filter(each -> !each.isOpen())
            .map(each -> Text.quote(ScenarioParts.label(each)))
            .toList();
    notes.add(
        "Patients go to the nearest hospital"
            + (closed.isEmpty() ? "" : ", but never to " + String.join(", ", closed))
            + "."
            + how);
  }

  private void useShares(double[] shares, String how) {
    for (int hospital = 0; hospital < shares.length; hospital++) {
      hospitals
          .get(hospital)
          .setShare(
              shares[hospital] < LEAST_SHARE && !how.isEmpty()
                  ? 0
                  : Samples.rounded(shares[hospital]));
    }
    long used = hospitals.stream().filter(each -> each.getShare() > 0).count();
    notes.add(
        "Patients often pass their nearest hospital, so they are shared among "
            + used
            + " of the "
            + hospitals.size()
            + "."
            + how);
  }
}
