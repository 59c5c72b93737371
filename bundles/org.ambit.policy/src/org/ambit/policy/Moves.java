package org.ambit.policy;

/** Takes a redeployer's orders for idle ambulances. Valid only during the decision. */
public interface Moves {
  /**
   * Sends an {@linkplain Fleet#available available} ambulance to a station. All moves take effect
   * together, so two may swap between full stations. A station that is then over its capacity fails
   * the policy's runs.
   */
  void send(int ambulance, int station);
}
