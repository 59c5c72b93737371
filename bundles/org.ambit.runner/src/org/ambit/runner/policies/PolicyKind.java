package org.ambit.runner.policies;

import org.ambit.foundation.Text;
import org.ambit.policy.DispatchPolicy;
import org.ambit.policy.RedeploymentPolicy;

/** The two extension points. */
public enum PolicyKind {
  DISPATCH(DispatchPolicy.class),
  REDEPLOYMENT(RedeploymentPolicy.class);

  private final Class<?> type;

  PolicyKind(Class<?> type) {
    this.type = type;
  }

  /** Its name in messages and JSON. */
  public String key() {
    return Text.lower(name());
  }

  String extensionPoint() {
    return PluginManifest.API + "." + key();
  }

  /** What its policies implement. */
  Class<?> type() {
    return type;
  }
}
