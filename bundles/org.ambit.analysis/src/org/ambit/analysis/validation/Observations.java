package org.ambit.analysis.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The quantities of each call of a log, as recorded or as in one replay. Both come from the same
 * code, by way of {@link Visit}s, so that they cannot differ in their definitions. NaN stands for a
 * value that is not known or does not apply.
 */
public final class Observations {
  private static final double BACK_TO_BACK_MINUTES = 10;

  /**
   * The number of busy ambulances is known only if this share of their jobs have a start and an
   * end.
   */
  private static final double MOSTLY_TIMED = 0.9;

  /**
   * One unit's part in a call. Its moments are minutes from the call's receipt.
   *
   * @param unit its name, or empty text
   * @param stages the turnout, drive, time on scene, drive to hospital and time there
   */
  record Visit(
      String unit,
      String type,
      boolean ambulance,
      double sent,
      double arrival,
      double cleared,
      double[] stages) {}

  private record Job(int call, String unit, double start, double end) {}

  private static final List<Quantity> STAGES =
      List.of(
          Quantity.TURNOUT,
          Quantity.DRIVE,
          Quantity.SCENE,
          Quantity.TO_HOSPITAL,
          Quantity.AT_HOSPITAL);

  private final double[] received;
  private final int firstCounted;
  private final Map<Quantity, float[]> values = new EnumMap<>(Quantity.class);
  private final Map<String, float[]> travelOfType = new TreeMap<>();
  private final Map<String, Integer> jobsOfUnit = new HashMap<>();
  private final Map<String, Integer> jobsOfType = new HashMap<>();
  private final List<Job> ambulanceJobs = new ArrayList<>();
  private int untimedJobs;

  /** Starts with nothing known. Calls before {@code firstCounted} only keep units busy. */
  Observations(double[] received, int firstCounted) {
    this.received = received;
    this.firstCounted = firstCounted;
    Stream.of(Quantity.values()).forEach(quantity -> values.put(quantity, unknown()));
  }

  private float[] unknown() {
    float[] column = new float[received.length];
    Arrays.fill(column, Float.NaN);
    return column;
  }

  void add(int call, List<Visit> visits) {
    Visit lead = null;
    double onTask = 0;
    for (Visit visit : visits) {
      keepLeast(of(Quantity.FIRST_UNIT), call, visit.arrival);
      keepLeast(
          travelOfType.computeIfAbsent(visit.type, any -> unknown()),
          call,
          visit.arrival - visit.sent);
      if (call >= firstCounted) {
        jobsOfUnit.merge(visit.unit, 1, Integer::sum);
        jobsOfType.merge(visit.type, 1, Integer::sum);
      }
      if (visit.ambulance) {
        lead = lead == null || Double.compare(visit.arrival, lead.arrival) < 0 ? visit : lead;
        onTask += visit.cleared - visit.sent;
        addJob(call, visit);
      }
    }
    if (lead != null) {
      of(Quantity.ON_TASK)[call] = (float) onTask;
      addLead(call, lead, visits);
    }
  }

  private void addJob(int call, Visit visit) {
    if (Double.isNaN(visit.sent + visit.cleared)) {
      untimedJobs++;
    } else {
      ambulanceJobs.add(
          new Job(call, visit.unit, received[call] + visit.sent, received[call] + visit.cleared));
    }
  }

  /**
   * The first ambulance to arrive gives the response, and the one with the patient gives what
   * follows.
   */
  private void addLead(int call, Visit lead, List<Visit> visits) {
    of(Quantity.AMBULANCE)[call] = (float) lead.arrival;
    of(Quantity.DELAY)[call] = (float) lead.sent;
    of(Quantity.TRAVEL)[call] = (float) (lead.arrival - lead.sent);
    Visit carrier = lead;
    for (Visit visit : visits) {
      carrier =
          visit.ambulance && !Double.isNaN(visit.stages[STAGES.indexOf(Quantity.AT_HOSPITAL)])
              ? visit
              : carrier;
    }
    for (int stage = 0; stage < STAGES.size(); stage++) {
      of(STAGES.get(stage))[call] =
          (float) (stage < STAGES.indexOf(Quantity.SCENE) ? lead : carrier).stages[stage];
    }
  }

  private static void keepLeast(float[] column, int call, double minutes) {
    if (Double.compare(minutes, column[call]) < 0) {
      column[call] = (float) minutes;
    }
  }

  /** Works out what depends on other calls, once all have been added. */
  Observations finish() {
    if (ambulanceJobs.size() >= MOSTLY_TIMED * (ambulanceJobs.size() + untimedJobs)) {
      ambulanceJobs.sort(Comparator.comparingDouble(Job::start));
      countBusy();
      findBackToBack();
    }
    ambulanceJobs.clear();
    return this;
  }

  private void countBusy() {
    double[] ends = ambulanceJobs.stream().mapToDouble(Job::end).sorted().toArray();
    int started = 0;
    int ended = 0;
    for (int call = 0; call < received.length; call++) {
      while (started < ends.length && ambulanceJobs.get(started).start < received[call]) {
        started++;
      }
      while (ended < started && ends[ended] < received[call]) {
        ended++;
      }
      of(Quantity.BUSY)[call] = started - ended;
    }
  }

  private void findBackToBack() {
    Map<String, Double> freeSince = new HashMap<>();
    for (Job job : ambulanceJobs) {
      if (!job.unit.isEmpty() && Float.isNaN(of(Quantity.BACK_TO_BACK)[job.call])) {
        double idle = job.start - freeSince.getOrDefault(job.unit, Double.NEGATIVE_INFINITY);
        of(Quantity.BACK_TO_BACK)[job.call] = idle < BACK_TO_BACK_MINUTES ? 1 : 0;
      }
      freeSince.put(job.unit, job.end);
    }
  }

  /** A quantity's value for each call. */
  public float[] of(Quantity quantity) {
    return values.get(quantity);
  }

  /** For each call, the least minutes from dispatch to arrival of a unit of this type. */
  public float[] travelOf(String type) {
    return travelOfType.containsKey(type) ? travelOfType.get(type) : unknown();
  }

  /** How often a unit was sent to the counted calls. */
  int jobsOfUnit(String name) {
    return jobsOfUnit.getOrDefault(name, 0);
  }

  int jobsOfType(String type) {
    return jobsOfType.getOrDefault(type, 0);
  }
}
