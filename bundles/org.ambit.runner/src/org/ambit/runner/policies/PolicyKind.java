package org.ambit.runner.policies;

import org.ambit.foundation.Text;
import org.ambit.policy.DispatchPolicy;
import org.ambit.policy.RedeploymentPolicy;

/** The two kinds of policy, each of which has an extension point. */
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

  /** The interface that policies of this kind implement. */
  Class<?> type() {
    return type;
  }
}
