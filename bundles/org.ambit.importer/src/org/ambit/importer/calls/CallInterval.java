package org.ambit.importer.calls;

import org.ambit.foundation.Text;

/** The durations within a call that a log may record. */
public enum CallInterval {
  /** From receipt until a unit is assigned, with any wait for one. */
  DELAY,
  TURNOUT,
  DRIVE,
  RESPONSE,
  SCENE,
  TRANSPORT,
  HANDOVER;

  /**
   * The name of this duration's column in the clean table, and in the output of {@code ambit run
   * --calls-csv}.
   */
  public String column() {
    return Text.lower(name()) + "_minutes";
  }
}
