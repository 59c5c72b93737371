package org.ambit.policy;

/** Implemented by a policy: makes the redeployment decisions of one replication, on one thread. */
@FunctionalInterface
public interface Redeployer {
  /** The ambulance waits where it finished its call, and needs no turnout time there. */
  int STAY = -1;

  /**
   * Chooses where an ambulance goes that has come free while no call that it may take is queued, or
   * that starts a shift while its home is full. The ambulance is already among {@link
   * Fleet#available()}, standing at {@link Fleet#place}.
   *
   * @return a station that {@linkplain Fleet#hasRoom has room}, or {@link #STAY}; anything else
   *     fails the policy's runs
   */
  int stationFor(int ambulance, Fleet fleet);

  /**
   * May move idle ambulances to other stations. If the scenario {@linkplain Region#movesIdle allows
   * that}, it is asked after every dispatch, freeing, change of shift and change of period.
   */
  default void rebalance(Fleet fleet, Moves moves) {}
}
