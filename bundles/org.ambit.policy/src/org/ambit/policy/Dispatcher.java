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

  /**
   * Chooses the unit for any other {@linkplain Call#role role} of a call, such as a first responder
   * or a second ambulance. {@link Fleet#available()} then holds the units that may fill that role,
   * and there is at least one. By default, the one that is expected soonest goes.
   *
   * @since 0.2
   */
  default int selectFor(Call call, Fleet fleet) {
    return fleet.available().closestTo(call);
  }
}
