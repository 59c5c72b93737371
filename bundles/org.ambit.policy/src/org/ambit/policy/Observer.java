package org.ambit.policy;

/** Implemented by a policy that learns from the calls of a trial. */
@FunctionalInterface
public interface Observer {
  /**
   * Told of each assignment, also of one from the queue, with the response time that it leads to
   * and the fleet as it then stands. A call whose ambulance is diverted is assigned again.
   */
  void assigned(Call call, double responseMinutes, Fleet fleet);
}
