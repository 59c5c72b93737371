package org.ambit.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ambit.foundation.Law;
import org.ambit.foundation.Timetable;
import org.ambit.foundation.WeeklyHours;
import org.ambit.network.Pace;
import org.ambit.policy.Position;
import org.ambit.policy.Region;

/** A problem as policies see it: over the whole week, or during one period. */
public final class ProblemRegion implements Region {
  private final Problem problem;
  private final Timetable periods;
  private final List<Region> views;
  private final int travelPeriod;
  private final double[] weights;
  private final double totalWeight;
  private final double callsPerHour;
  private final double totalPriorityShare;
  private final double dispatchDelayMinutes;
  private final double turnoutMinutes;

  public ProblemRegion(Problem problem) {
    this(problem, periods(problem), new ArrayList<>(), 0, problem.demand().weights(), 1);
    Problem.Variation variation = problem.demand().variation();
    for (int period = 0; period < periods.count(); period++) {
      int wanted = period;
      int[] minutes =
          IntStream.range(0, WeeklyHours.WEEK)
              .filter(minute -> periods.at(minute) == wanted)
              .toArray();
      views.add(
          new ProblemRegion(
              problem,
              periods,
              views,
              problem.travel().timetable().at(minutes[0]),
              variation.weights().get(variation.timetable().at(minutes[0])),
              Arrays.stream(minutes).mapToDouble(variation::factorAt).average().orElseThrow()));
    }
  }

  private ProblemRegion(
      Problem problem,
      Timetable periods,
      List<Region> views,
      int travelPeriod,
      double[] weights,
      double rateFactor) {
    this.problem = problem;
    this.periods = periods;
    this.views = views;
    dispatchDelayMinutes = Law.of(problem.rules().dispatchDelay()).mean();
    turnoutMinutes = Law.of(problem.rules().turnout()).mean();
    this.travelPeriod = travelPeriod;
    this.weights = Arrays.stream(weights).sum() > 0 ? weights : problem.demand().weights();
    totalWeight = Arrays.stream(this.weights).sum();
    callsPerHour = rateFactor * problem.demand().callsPerHour();
    totalPriorityShare = problem.priorities().stream().mapToDouble(Problem.Priority::share).sum();
  }

  /** A period for each combination of speeds and pattern of demand that occurs. */
  static Timetable periods(Problem problem) {
    Timetable speeds = problem.travel().timetable();
    Timetable patterns = problem.demand().variation().timetable();
    if (speeds.count() * patterns.count() == 1) {
      return Timetable.CONSTANT;
    }
    Map<Integer, Integer> numbers = new HashMap<>();
    return new Timetable(
        minute ->
            numbers.computeIfAbsent(
                speeds.at(minute) * patterns.count() + patterns.at(minute), any -> numbers.size()));
  }

  @Override
  public int periodCount() {
    return periods.count();
  }

  @Override
  public int periodAt(double minute) {
    return periods.at(minute);
  }

  @Override
  public Region during(int period) {
    return views.get(period);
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
  public boolean mayTake(int ambulance, int priority) {
    return problem.ambulances().get(ambulance).takes()[priority];
  }

  @Override
  public boolean isRostered(int ambulance, double minute) {
    return problem.ambulances().get(ambulance).hours().contains(minute);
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
  public boolean movesIdle() {
    return problem.rules().moveIdle();
  }

  @Override
  public int demandPointCount() {
    return weights.length;
  }

  @Override
  public int demandPlace(int point) {
    return problem.demand().places()[point];
  }

  @Override
  public double demandShare(int point) {
    return weights[point] / totalWeight;
  }

  @Override
  public double callsPerHour() {
    return callsPerHour;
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
    return dispatchDelayMinutes;
  }

  @Override
  public double turnoutMinutes() {
    return turnoutMinutes;
  }

  @Override
  public double sirenMinutes(int fromPlace, int toPlace) {
    return problem.travel().minutesIn(travelPeriod, fromPlace, toPlace, Pace.SIREN);
  }

  @Override
  public double normalMinutes(int fromPlace, int toPlace) {
    return problem.travel().minutesIn(travelPeriod, fromPlace, toPlace, Pace.NORMAL);
  }

  @Override
  public double driveMinutes(int fromPlace, int toPlace, int priority) {
    return problem
        .travel()
        .minutesIn(travelPeriod, fromPlace, toPlace, problem.priorities().get(priority).pace());
  }

  @Override
  public Optional<Position> position(int place) {
    return problem.travel().position(place).map(at -> new Position(at.x(), at.y()));
  }
}
