package org.ambit.authoring.inference;

import org.ambit.importer.calls.CallInterval;
import org.ambit.importer.calls.LoggedUnit;
import org.ambit.importer.calls.UnitKinds;

/**
 * One row of a log: a unit's part in a call. Times are minutes on the replay's clock.
 *
 * @param call the call's index in its {@link ServiceRecord}
 * @param idleMinutes since the unit's previous job ended; infinite if it had none or has no name
 */
record Job(
    int call,
    LoggedUnit unit,
    UnitKinds.Kind kind,
    double sent,
    double cleared,
    double idleMinutes) {
  /** After this long without a call, a unit has usually got back to where it waits. */
  private static final double SETTLED_MINUTES = 25;

  boolean startsFromRest() {
    return idleMinutes >= SETTLED_MINUTES;
  }

  /** Whether the unit went straight on from another call, as it does to one that was waiting. */
  boolean followsAtOnce() {
    return idleMinutes < 1;
  }

  /** The drive to the scene or, if the log does not tell that, the nearest thing that it does. */
  double driveMinutes() {
    double drive = unit.minutes(CallInterval.DRIVE);
    double response = unit.minutes(CallInterval.RESPONSE);
    double delay = unit.minutes(CallInterval.DELAY);
    return Double.isNaN(drive) ? response - (Double.isNaN(delay) ? 0 : delay) : drive;
  }
}
