package org.ambit.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ambit.foundation.Timetable;
import org.ambit.foundation.WeeklyHours;
import org.ambit.foundation.distribution.DistributionFunction;
import org.ambit.network.Pace;
import org.ambit.policy.Position;
import org.ambit.policy.Region;

/**
 * Presents a {@link SimulationInput} to policies as a {@link Region}. The public constructor gives
 * the view of the whole week, and {@link #during} gives a view with the speeds and demand of one
 * period.
 */
public final class SimulatedRegion implements Region {
  private final SimulationInput input;
  private final Timetable periods;
  private final List<Region> views;
  private final int travelPeriod;
  private final double[] weights;
  private final double totalWeight;
  private final double callsPerHour;
  private final double totalPriorityShare;
  private final double dispatchDelayMinutes;
  private final double turnoutMinutes;

  public SimulatedRegion(SimulationInput input) {
    this(input, periods(input), new ArrayList<>(), 0, input.demand().weights(), 1);
    SimulationInput.Variation variation = input.demand().variation();
    for (int period = 0; period < periods.count(); period++) {
      int wanted = period;
      int[] minutes =
          IntStream.range(0, WeeklyHours.WEEK)
              .filter(minute -> periods.at(minute) == wanted)
              .toArray();
      views.add(
          new SimulatedRegion(
              input,
              periods,
              views,
              input.travel().timetable().at(minutes[0]),
              variation.weights().get(variation.timetable().at(minutes[0])),
              Arrays.stream(minutes).mapToDouble(variation::factorAt).average().orElseThrow()));
    }
  }

  private SimulatedRegion(
      SimulationInput input,
      Timetable periods,
      List<Region> views,
      int travelPeriod,
      double[] weights,
      double rateFactor) {
    this.input = input;
    this.periods = periods;
    this.views = views;
    dispatchDelayMinutes = DistributionFunction.of(input.rules().dispatchDelay()).mean();
    turnoutMinutes = DistributionFunction.of(input.rules().turnout()).mean();
    this.travelPeriod = travelPeriod;
    this.weights = Arrays.stream(weights).sum() > 0 ? weights : input.demand().weights();
    totalWeight = Arrays.stream(this.weights).sum();
    callsPerHour = rateFactor * input.demand().callsPerHour();
    totalPriorityShare =
        input.priorities().stream().mapToDouble(SimulationInput.Priority::share).sum();
  }

  /**
   * Divides the week into periods, one for each combination of speeds and demand pattern that
   * occurs.
   */
  public static Timetable periods(SimulationInput input) {
    Timetable speeds = input.travel().timetable();
    Timetable patterns = input.demand().variation().timetable();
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
    return input.ambulances().size();
  }

  @Override
  public String ambulanceName(int ambulance) {
    return input.ambulances().get(ambulance).name();
  }

  @Override
  public int home(int ambulance) {
    return input.ambulances().get(ambulance).home();
  }

  @Override
  public boolean mayTake(int ambulance, int priority) {
    return input.ambulances().get(ambulance).takes()[priority];
  }

  @Override
  public boolean isRostered(int ambulance, double minute) {
    return input.ambulances().get(ambulance).hours().contains(minute);
  }

  @Override
  public int stationCount() {
    return input.stations().size();
  }

  @Override
  public String stationName(int station) {
    return input.stations().get(station).name();
  }

  @Override
  public int stationPlace(int station) {
    return input.stations().get(station).place();
  }

  @Override
  public int capacity(int station) {
    return input.stations().get(station).capacity();
  }

  @Override
  public boolean movesIdle() {
    return input.rules().moveIdle();
  }

  @Override
  public int demandPointCount() {
    return weights.length;
  }

  @Override
  public int demandPlace(int point) {
    return input.demand().places()[point];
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
    return input.priorities().size();
  }

  @Override
  public double priorityShare(int priority) {
    return input.priorities().get(priority).share() / totalPriorityShare;
  }

  @Override
  public double thresholdMinutes(int priority) {
    return input.priorities().get(priority).thresholdMinutes();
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
    return input.travel().minutesIn(travelPeriod, fromPlace, toPlace, Pace.SIREN);
  }

  @Override
  public double normalMinutes(int fromPlace, int toPlace) {
    return input.travel().minutesIn(travelPeriod, fromPlace, toPlace, Pace.NORMAL);
  }

  @Override
  public double driveMinutes(int fromPlace, int toPlace, int priority) {
    return input
        .travel()
        .minutesIn(travelPeriod, fromPlace, toPlace, input.priorities().get(priority).pace());
  }

  @Override
  public Optional<Position> position(int place) {
    return input.travel().position(place).map(at -> new Position(at.x(), at.y()));
  }
}
