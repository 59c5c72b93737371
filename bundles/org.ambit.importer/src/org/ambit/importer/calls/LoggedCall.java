package org.ambit.importer.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ambit.foundation.InputPosition;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.importer.geo.Subject;
import org.eclipse.jdt.annotation.Nullable;

/** One call of a log, made from the rows of its units. */
public final class LoggedCall {
  private static final Subject ANY_CALL = new Subject(InputPosition.NOWHERE, "a call");

  /** A duration longer than this is taken for a mistake in the log, and counts as missing. */
  static final double LONGEST_MINUTES = 12 * 60;

  final String id;

  /**
   * The durations by the ordinal of their {@link CallInterval}, with NaN for those that the log
   * lacks.
   */
  final double[] minutes = new double[CallInterval.values().length];

  LoggedTime received;
  String priority = "";
  @Nullable Boolean transported;
  String district = "";
  int rows = 1;

  /** The wait in the queue, where a simulated log gives it apart from the delay. */
  double queueMinutes;

  /** From receipt until the unit of the call's first row was free, or NaN. */
  double clearedMinutes = Double.NaN;

  final List<LoggedUnit> units = new ArrayList<>(1);

  /** The call that was last read with the same id, since some systems reuse their ids. */
  @Nullable LoggedCall namesake;

  private final PlaceReference reference;

  LoggedCall(String id, LoggedTime received, PlaceReference reference) {
    this.id = id;
    this.received = received;
    // All calls share one subject, because a million of them would take too much memory.
    this.reference =
        reference instanceof PlaceReference.At at
            ? new PlaceReference.At(ANY_CALL, at.location())
            : reference;
    Arrays.fill(minutes, Double.NaN);
  }

  public LoggedTime received() {
    return received;
  }

  public PlaceReference reference() {
    return reference;
  }

  /** The name of the call's priority, or empty text if the log gives none. */
  public String priority() {
    return priority;
  }

  /** The part of the region that the log puts the call in, or empty text. */
  public String district() {
    return district;
  }

  /** A unit for each of the call's rows. */
  public List<LoggedUnit> units() {
    return units;
  }

  /**
   * The call as it would be if the log had only the rows of some units. If none of those arrived,
   * it does not say whether the patient needed transport.
   */
  public LoggedCall seenBy(Predicate<LoggedUnit> chosen) {
    if (units.stream().allMatch(chosen.and(LoggedUnit::arrived))) {
      return this;
    }
    LoggedCall seen = new LoggedCall(id, received, reference);
    seen.priority = priority;
    for (LoggedUnit unit : units.stream().filter(chosen).toList()) {
      LoggedCall row = new LoggedCall(id, received, reference);
      Stream.of(CallInterval.values())
          .forEach(interval -> row.minutes[interval.ordinal()] = unit.minutes(interval));
      row.transported = unit.arrived() ? unit.transported() : null;
      row.units.add(unit);
      if (seen.transported == null) {
        seen.transported = row.transported;
        seen.copy(row, CallInterval.SCENE, CallInterval.TRANSPORT, CallInterval.HANDOVER);
      }
      seen.addUnit(row);
    }
    return seen;
  }

  /** Whether the patient was taken to hospital, or null if the log does not say. */
  public @Nullable Boolean transported() {
    return transported;
  }

  /** The length of one of the call's intervals, or NaN if the log does not give it. */
  public double minutes(CallInterval interval) {
    return minutes[interval.ordinal()];
  }

  /**
   * Merges the row of another unit into this call. The first unit to be assigned gives the delay.
   * The first to arrive gives the turnout, the drive and the response. The unit that transports the
   * patient gives the times from the scene onwards; if both or neither do, the first to arrive
   * gives them.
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
    district = district.isEmpty() ? unit.district : district;
    units.addAll(unit.units);
  }

  private void countFrom(LoggedTime earlier) {
    if (received.minutesSince(earlier) > 0) {
      units.forEach(unit -> unit.countFromEarlier(received.minutesSince(earlier)));
    }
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
