package org.ambit.runner.policies;

/** A dispatch policy and a redeployment policy that are simulated together. */
public record PolicyPair(ConfiguredPolicy dispatch, ConfiguredPolicy redeployment) {
  public String label() {
    return dispatch.label() + "+" + redeployment.label();
  }
}
