package org.ambit.importer.calls;

import java.util.Arrays;
import org.ambit.foundation.InputPosition;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.importer.geo.Subject;
import org.eclipse.jdt.annotation.Nullable;

/** One call of a log, made from the rows of its units. */
public final class LoggedCall {
  private static final Subject ANY_CALL = new Subject(InputPosition.NOWHERE, "a call");

  /** No stretch of a call is this long, so one that is has a slip in it. */
  static final double LONGEST_MINUTES = 12 * 60;

  final String id;

  /** By {@link CallInterval}; not a number where the log does not tell. */
  final double[] minutes = new double[CallInterval.values().length];

  LoggedTime received;
  String priority = "";
  @Nullable Boolean transported;
  int rows = 1;

  /** Another call with the same id, which a system has used again. */
  @Nullable LoggedCall namesake;

  private final PlaceReference reference;

  LoggedCall(String id, LoggedTime received, PlaceReference reference) {
    this.id = id;
    this.received = received;
    // A million subjects would fill the memory, and rejected calls are reported otherwise.
    this.reference =
        reference instanceof PlaceReference.At at
            ? new PlaceReference.At(ANY_CALL, at.location())
            : reference;
    Arrays.fill(minutes, Double.NaN);
  }

  public LoggedTime received() {
    return received;
  }

  public PlaceReference spot() {
    return reference;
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
  public double minutes(CallInterval interval) {
    return minutes[interval.ordinal()];
  }

  /**
   * The first to arrive gives the response, and the one that transports gives the rest. Without
   * transport the first gives all.
   */
  void addUnit(LoggedCall unit) {
    rows++;
    LoggedTime earliest = unit.received.second() < received.second() ? unit.received : received;
    countFrom(earliest);
    unit.countFrom(earliest);
    boolean arrivesFirst = unit.isSooner(CallInterval.RESPONSE, this);
    boolean carries = Boolean.TRUE.equals(unit.transported);
    if (unit.isSooner(CallInterval.DELAY, this)) {
      copy(unit, CallInterval.DELAY);
    }
    if (arrivesFirst) {
      copy(unit, CallInterval.TURNOUT, CallInterval.DRIVE, CallInterval.RESPONSE);
    }
    if (carries == Boolean.TRUE.equals(transported) ? arrivesFirst : carries) {
      copy(unit, CallInterval.SCENE, CallInterval.TRANSPORT, CallInterval.HANDOVER);
      transported = unit.transported;
    }
    priority = priority.isEmpty() ? unit.priority : priority;
  }

  private void countFrom(LoggedTime earlier) {
    minutes[CallInterval.DELAY.ordinal()] += received.minutesSince(earlier);
    minutes[CallInterval.RESPONSE.ordinal()] += received.minutesSince(earlier);
    received = earlier;
  }

  private boolean isSooner(CallInterval interval, LoggedCall other) {
    return Double.compare(minutes(interval), other.minutes(interval)) < 0;
  }

  private void copy(LoggedCall unit, CallInterval... intervals) {
    for (CallInterval interval : intervals) {
      minutes[interval.ordinal()] = unit.minutes(interval);
    }
  }
}
