package org.ambit.simulation;

import java.util.List;

/**
 * The breaks of one unit's crews.
 *
 * @param protectedMinutes how much of a break, from its start, no call may interrupt
 * @param windows one for each shift of the week, in order of time
 */
public record BreakRule(
    double minutes, double protectedMinutes, Place place, List<Window> windows) {
  /** Where a break is taken. */
  public enum Place {
    /** Where the unit waits or comes free. */
    HERE,
    /** At the nearest station or depot that is not a post. */
    STATION,
    /** Where the unit's shift starts. */
    HOME
  }

  /**
   * When the break of one shift can be taken.
   *
   * @param dueMinute the minute of the week from which the crew is owed its break
   * @param lateAfterMinutes a break that starts longer than this after falling due is late
   * @param missedAfterMinutes a break that has not ended this long after falling due is missed. By
   *     then the crew has stopped taking calls.
   */
  public record Window(double dueMinute, double lateAfterMinutes, double missedAfterMinutes) {}
}
