package org.ambit.simulation;

import java.util.Arrays;
import org.ambit.network.Pace;
import org.ambit.policy.Region;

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
  public int home(int ambulance) {
    return problem.ambulances().get(ambulance).home();
  }

  @Override
  public int stationCount() {
    return problem.stations().size();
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
  public double sirenMinutes(int fromPlace, int toPlace) {
    return problem.travel().minutes(fromPlace, toPlace, Pace.SIREN);
  }

  @Override
  public double normalMinutes(int fromPlace, int toPlace) {
    return problem.travel().minutes(fromPlace, toPlace, Pace.NORMAL);
  }
}
