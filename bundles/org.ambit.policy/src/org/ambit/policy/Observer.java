package org.ambit.policy;

/** Implemented by a policy that learns from the calls of a trial. */
@FunctionalInterface
public interface Observer {
  /**
   * Told each time a call gets its ambulance, also from the queue, with that ambulance's response
   * time and the fleet as it then stands. A call whose ambulance is diverted is assigned again. An
   * ambulance that will be stood down has no response time, and is not told of.
   */
  void assigned(Call call, double responseMinutes, Fleet fleet);

  /**
   * Told when the last unit has left a call, with the response time that counts in the results.
   * That may be a first responder's. It is NaN for a call that was cancelled.
   *
   * @since 0.2
   */
  default void finished(Call call, double responseMinutes, Fleet fleet) {}
}
