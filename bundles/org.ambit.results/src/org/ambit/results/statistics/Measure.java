package org.ambit.results.statistics;

import java.util.function.ToDoubleFunction;
import org.ambit.foundation.WeeklyHours;
import org.ambit.simulation.Totals;

/**
 * The metrics that are estimated for each policy over all its calls. A crew-day is 24 hours of
 * rostered duty, and an ambulance drives empty when it has no call.
 */
public enum Measure implements Metric {
  LATE("late", "Late", Unit.FRACTION, Totals::lateFraction),
  MEAN_RESPONSE("meanResponse", "Mean response", Unit.MINUTES, Totals::meanResponseMinutes),
  MEDIAN_RESPONSE(
      "medianResponse",
      "Median response",
      Unit.MINUTES,
      totals -> totals.calls() == 0 ? Double.NaN : totals.medianResponseMinutes()),
  P90_RESPONSE(
      "p90Response",
      "90th percentile",
      Unit.MINUTES,
      totals -> totals.calls() == 0 ? Double.NaN : totals.p90ResponseMinutes()),
  UTILIZATION("utilization", "Utilization", Unit.FRACTION, Totals::utilization),
  QUEUED(
      "queued",
      "Calls queued",
      Unit.FRACTION,
      totals -> (double) totals.queuedCalls() / totals.calls()),
  MEAN_QUEUE_WAIT(
      "meanQueueWait",
      "Mean wait in queue",
      Unit.MINUTES,
      totals -> totals.queueMinutes() / totals.calls()),
  EMPTY_KM(
      "emptyKmPerCrewDay",
      "Empty km per crew-day",
      Unit.OTHER,
      perCrewDay(crews -> crews.emptyKm() instanceof Double km ? km : Double.NaN)),
  EMPTY_MINUTES(
      "emptyMinutesPerCrewDay",
      "Empty driving per crew-day",
      Unit.MINUTES,
      perCrewDay(Totals.Crews::emptyMinutes)),
  MOVES("movesPerCrewDay", "Idle moves per crew-day", Unit.OTHER, perCrewDay(Totals.Crews::moves)),
  OVERTIME(
      "overtimePerCrewDay",
      "Overtime per crew-day",
      Unit.MINUTES,
      perCrewDay(Totals.Crews::overtimeMinutes)),
  DIVERTED(
      "diverted",
      "Diversions per call",
      Unit.FRACTION,
      totals ->
          totals.crews() instanceof Totals.Crews crews
              ? (double) crews.diversions() / totals.calls()
              : Double.NaN);

  private final String key;
  private final String title;
  private final Unit unit;
  private final ToDoubleFunction<Totals> value;

  Measure(String key, String title, Unit unit, ToDoubleFunction<Totals> value) {
    this.key = key;
    this.title = title;
    this.unit = unit;
    this.value = value;
  }

  private static ToDoubleFunction<Totals> perCrewDay(ToDoubleFunction<Totals.Crews> amount) {
    return totals ->
        totals.crews() instanceof Totals.Crews crews && crews.dutyMinutes() > 0
            ? amount.applyAsDouble(crews) * WeeklyHours.DAY / crews.dutyMinutes()
            : Double.NaN;
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public Unit unit() {
    return unit;
  }

  public boolean isFraction() {
    return unit == Unit.FRACTION;
  }

  @Override
  public double of(Totals totals) {
    return value.applyAsDouble(totals);
  }
}
