package org.ambit.policy;

/** Implemented by a policy: makes the dispatch decisions of one replication, on one thread. */
@FunctionalInterface
public interface Dispatcher {
  /**
   * Chooses the ambulance for a call. It is asked only when one is available. Otherwise the call
   * queues, and the scenario's queue rule gives it to an ambulance that comes free.
   *
   * <p>A decision that takes over 10 seconds fails the policy's runs.
   *
   * @return a member of {@link Fleet#available()}; anything else fails the policy's runs
   */
  int select(Call call, Fleet fleet);
}
