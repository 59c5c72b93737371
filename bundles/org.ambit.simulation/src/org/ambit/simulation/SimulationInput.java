package org.ambit.simulation;

import java.util.List;
import java.util.Optional;
import org.ambit.foundation.Timetable;
import org.ambit.foundation.WeeklyHours;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.network.Pace;
import org.ambit.network.Travel;

/** A scenario made ready to simulate. It is immutable, and its maker has checked it. */
public record SimulationInput(
    Travel travel,
    Demand demand,
    List<Priority> priorities,
    Rules rules,
    List<Station> stations,
    List<Hospital> hospitals,
    List<Ambulance> ambulances) {

  public SimulationInput withFleet(List<Ambulance> fleet) {
    return new SimulationInput(travel, demand, priorities, rules, stations, hospitals, fleet);
  }

  public SimulationInput with(Travel otherTravel, Rules otherRules) {
    return new SimulationInput(
        otherTravel, demand, priorities, otherRules, stations, hospitals, ambulances);
  }

  /** The hours of each ambulance. */
  public List<WeeklyHours> roster() {
    return ambulances.stream().map(Ambulance::hours).toList();
  }

  /**
   * Poisson arrivals, spread over places.
   *
   * @param weights over the whole week; all are positive
   * @param callsPerHour the mean over the week
   */
  public record Demand(
      int[] places,
      double[] weights,
      double callsPerHour,
      Variation variation,
      Catchments catchments) {
    /** The same at all hours, and without zones for hospitals. */
    public Demand(int[] places, double[] weights, double callsPerHour) {
      this(
          places,
          weights,
          callsPerHour,
          new Variation(new double[] {1}, Timetable.CONSTANT, List.of(weights)),
          new Catchments(new int[0], List.of()));
    }
  }

  /**
   * How demand changes through the week.
   *
   * @param hourlyFactors on the call rate, for 1, 24 or 168 hours that repeat; their mean is 1
   * @param weights of the places, for each period of the timetable
   */
  public record Variation(double[] hourlyFactors, Timetable timetable, List<double[]> weights) {
    public double factorAt(double minute) {
      return hourlyFactors[(int) ((long) minute / 60 % hourlyFactors.length)];
    }
  }

  /**
   * Zones with shares of their own for the hospitals.
   *
   * @param ofPoint by point of demand its zone, or -1; empty if there are no zones
   * @param shares by zone, a relative share for each hospital
   */
  public record Catchments(int[] ofPoint, List<double[]> shares) {}

  /**
   * A class of calls. The most urgent is listed first, and shares are relative.
   *
   * @param pace of the drive to the scene
   */
  public record Priority(
      String name,
      double share,
      double thresholdMinutes,
      Distribution scene,
      double transportProbability,
      Distribution handover,
      Pace pace) {}

  /**
   * How the service operates, whatever the policy.
   *
   * @param diversion whether an ambulance on its way to a call may be given a more urgent one
   * @param moveIdle whether a policy may move idle ambulances between stations
   * @param windDownMinutes how long before the end of its shift a crew stops taking calls
   */
  public record Rules(
      Distribution dispatchDelay,
      Distribution turnout,
      Pace hospitalTrip,
      QueueRule queue,
      boolean dispatchReturning,
      boolean diversion,
      boolean moveIdle,
      double windDownMinutes,
      Sampling sampling) {}

  /** How the durations of calls are drawn. */
  public enum Sampling {
    /**
     * As in the first release, where a change to one distribution can shift the draws of others.
     */
    ORIGINAL,
    /** Each call keeps its rank among the durations, however their distributions change. */
    PAIRED
  }

  /** Which queued call a freed ambulance takes. Among equals it is the oldest. */
  public enum QueueRule {
    FIFO,
    CLOSEST,
    PRIORITY
  }

  /** Where ambulances wait. */
  public record Station(String name, int place, int capacity) {}

  /**
   * Shares are relative. If all are 0, patients go to the nearest hospital.
   *
   * @param handover in place of that of the call's priority
   */
  public record Hospital(String name, int place, double share, Optional<Distribution> handover) {}

  /**
   * A vehicle with its crews.
   *
   * @param home the index of its own station
   * @param takes by priority, whether it may take such calls
   */
  public record Ambulance(String name, int home, WeeklyHours hours, boolean[] takes) {
    public Ambulance at(int station) {
      return new Ambulance(name, station, hours, takes);
    }
  }
}
