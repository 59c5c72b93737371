package org.ambit.importer.calls;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** What one row of a log says of the unit that it is about. */
public final class LoggedUnit {
  private static final int CLEARED = CallInterval.values().length;

  private final String name;
  private final String type;
  private final String hospital;
  private final @Nullable Boolean transported;

  /**
   * The durations by the ordinal of their {@link CallInterval}, and then the minutes until it was
   * free.
   */
  private final float[] minutes = new float[CLEARED + 1];

  LoggedUnit(String name, String type, String hospital, LoggedCall row) {
    this.name = name;
    this.type = type;
    this.hospital = hospital;
    transported = row.transported;
    for (int interval = 0; interval < CLEARED; interval++) {
      minutes[interval] = (float) row.minutes[interval];
    }
    minutes[CallInterval.DELAY.ordinal()] += (float) row.queueMinutes;
    minutes[CLEARED] = (float) row.clearedMinutes;
  }

  /** Its name, or empty text if the log gives none. */
  public String name() {
    return name;
  }

  /** Its type as the log has it, or empty text. */
  public String type() {
    return type;
  }

  /** The hospital that it went to as the log has it, or empty text. */
  public String hospital() {
    return hospital;
  }

  /** Whether it took the patient to hospital, or null if the log does not say. */
  public @Nullable Boolean transported() {
    return transported;
  }

  public boolean carried() {
    return Boolean.TRUE.equals(transported);
  }

  /** Whether the log shows that it reached the scene. */
  public boolean arrived() {
    return carried()
        || !Double.isNaN(minutes(CallInterval.RESPONSE))
        || !Double.isNaN(minutes(CallInterval.SCENE));
  }

  /** The length of one of its intervals, or NaN if the log does not give it. */
  public double minutes(CallInterval interval) {
    return minutes[interval.ordinal()];
  }

  /** The minutes from the call's receipt until it was free again, or NaN. */
  public double clearedMinutes() {
    return minutes[CLEARED];
  }

  /** Moves the call's receipt this many minutes earlier. */
  void countFromEarlier(double shift) {
    for (int index :
        List.of(CallInterval.DELAY.ordinal(), CallInterval.RESPONSE.ordinal(), CLEARED)) {
      minutes[index] += (float) shift;
    }
  }
}
