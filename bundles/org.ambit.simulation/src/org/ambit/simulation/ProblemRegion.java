package org.ambit.simulation;

import java.util.Arrays;
import org.ambit.foundation.Distribution;
import org.ambit.network.Pace;
import org.ambit.policy.Region;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/** A problem as policies see it. */
public final class ProblemRegion implements Region {
  private final Problem problem;
  private final double totalWeight;
  private final double totalPriorityShare;

  public ProblemRegion(Problem problem) {
    this.problem = problem;
    totalWeight = Arrays.stream(problem.demand().weights()).sum();
    totalPriorityShare = problem.priorities().stream().mapToDouble(Problem.Priority::share).sum();
  }

  @Override
  public int ambulanceCount() {
    return problem.ambulances().size();
  }

  @Override
  public String ambulanceName(int ambulance) {
    return problem.ambulances().get(ambulance).name();
  }

  @Override
  public int home(int ambulance) {
    return problem.ambulances().get(ambulance).home();
  }

  @Override
  public int stationCount() {
    return problem.stations().size();
  }

  @Override
  public String stationName(int station) {
    return problem.stations().get(station).name();
  }

  @Override
  public int stationPlace(int station) {
    return problem.stations().get(station).place();
  }

  @Override
  public int capacity(int station) {
    return problem.stations().get(station).capacity();
  }

  @Override
  public int demandPointCount() {
    return problem.demand().places().length;
  }

  @Override
  public int demandPlace(int point) {
    return problem.demand().places()[point];
  }

  @Override
  public double demandShare(int point) {
    return problem.demand().weights()[point] / totalWeight;
  }

  @Override
  public double callsPerHour() {
    return problem.demand().callsPerHour();
  }

  @Override
  public int priorityCount() {
    return problem.priorities().size();
  }

  @Override
  public double priorityShare(int priority) {
    return problem.priorities().get(priority).share() / totalPriorityShare;
  }

  @Override
  public double thresholdMinutes(int priority) {
    return problem.priorities().get(priority).thresholdMinutes();
  }

  @Override
  public double dispatchDelayMinutes() {
    return mean(problem.rules().dispatchDelay());
  }

  @Override
  public double turnoutMinutes() {
    return mean(problem.rules().turnout());
  }

  private static double mean(Distribution law) {
    double first = law.parameter(0);
    return switch (law.family()) {
      case FIXED, EXPONENTIAL, LOGNORMAL -> first;
      case GAMMA -> first * law.parameter(1);
      case WEIBULL -> law.parameter(1) * WeibullDistribution.of(first, 1).getMean();
    };
  }

  @Override
  public double sirenMinutes(int fromPlace, int toPlace) {
    return problem.travel().minutes(fromPlace, toPlace, Pace.SIREN);
  }

  @Override
  public double normalMinutes(int fromPlace, int toPlace) {
    return problem.travel().minutes(fromPlace, toPlace, Pace.NORMAL);
  }
}
