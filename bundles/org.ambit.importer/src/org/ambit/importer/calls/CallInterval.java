package org.ambit.importer.calls;

import org.ambit.foundation.Text;

/** The stretches of a call that a log may tell. */
public enum CallInterval {
  /** From receipt until a unit is assigned, with any wait for one. */
  DELAY,
  TURNOUT,
  DRIVE,
  RESPONSE,
  SCENE,
  TRANSPORT,
  HANDOVER;

  /** Its column in the clean table, and in that of {@code ambit run --calls-csv}. */
  public String column() {
    return Text.lower(name()) + "_minutes";
  }
}
