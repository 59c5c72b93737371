package org.ambit.runner.policies;

import org.ambit.foundation.Text;

/** The two extension points. */
public enum PolicyKind {
  DISPATCH,
  REDEPLOYMENT;

  /** Its name in messages and JSON, and the last part of the extension point's id. */
  public String key() {
    return Text.lower(name());
  }
}
