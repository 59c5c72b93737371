package org.ambit.importer.calls;

import java.util.Arrays;
import org.ambit.importer.Spot;
import org.eclipse.jdt.annotation.Nullable;

/** One call of a log, made from the rows of its units. */
public final class LoggedCall {
  /** No stretch of a call is this long, so one that is has a slip in it. */
  static final double LONGEST_MINUTES = 12 * 60;

  final String id;

  /** By {@link Interval}; not a number where the log does not tell. */
  final double[] minutes = new double[Interval.values().length];

  Moment received;
  String priority = "";
  @Nullable Boolean transported;
  int rows = 1;

  /** Another call with the same id, which a system has used again. */
  @Nullable LoggedCall namesake;

  private final Spot spot;

  LoggedCall(String id, Moment received, Spot spot) {
    this.id = id;
    this.received = received;
    // A million subjects would fill the memory, and rejected calls are reported otherwise.
    this.spot = spot instanceof Spot.At at ? new Spot.At("a call", at.location()) : spot;
    Arrays.fill(minutes, Double.NaN);
  }

  public Moment received() {
    return received;
  }

  public Spot spot() {
    return spot;
  }

  /** Empty if it has none. */
  public String priority() {
    return priority;
  }

  /** Null if the log does not tell. */
  public @Nullable Boolean transported() {
    return transported;
  }

  /** Not a number if the log does not tell. */
  public double minutes(Interval interval) {
    return minutes[interval.ordinal()];
  }

  /**
   * The first to arrive gives the response, and the one that transports gives the rest. Without
   * transport the first gives all.
   */
  void addUnit(LoggedCall unit) {
    rows++;
    Moment earliest = unit.received.second() < received.second() ? unit.received : received;
    countFrom(earliest);
    unit.countFrom(earliest);
    boolean arrivesFirst = unit.isSooner(Interval.RESPONSE, this);
    boolean carries = Boolean.TRUE.equals(unit.transported);
    if (unit.isSooner(Interval.DELAY, this)) {
      copy(unit, Interval.DELAY);
    }
    if (arrivesFirst) {
      copy(unit, Interval.TURNOUT, Interval.DRIVE, Interval.RESPONSE);
    }
    if (carries == Boolean.TRUE.equals(transported) ? arrivesFirst : carries) {
      copy(unit, Interval.SCENE, Interval.TRANSPORT, Interval.HANDOVER);
      transported = unit.transported;
    }
    priority = priority.isEmpty() ? unit.priority : priority;
  }

  private void countFrom(Moment earlier) {
    minutes[Interval.DELAY.ordinal()] += received.minutesSince(earlier);
    minutes[Interval.RESPONSE.ordinal()] += received.minutesSince(earlier);
    received = earlier;
  }

  private boolean isSooner(Interval interval, LoggedCall other) {
    return Double.compare(minutes(interval), other.minutes(interval)) < 0;
  }

  private void copy(LoggedCall unit, Interval... intervals) {
    for (Interval interval : intervals) {
      minutes[interval.ordinal()] = unit.minutes(interval);
    }
  }
}
