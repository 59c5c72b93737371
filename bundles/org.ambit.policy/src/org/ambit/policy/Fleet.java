package org.ambit.policy;

import java.util.random.RandomGenerator;

/**
 * The ambulances at the moment of a decision. It is read-only and shows nothing of the future, so
 * all driving times are expected ones. A method that takes an ambulance takes any {@linkplain
 * Region#unitCount unit}.
 */
public interface Fleet {
  /** The time since the replication began, warm-up included. Minute 0 is the start of a Monday. */
  double minute();

  /**
   * The ambulances that can take a call now. In a dispatch they are those that may take that call,
   * which includes any on its way to a less urgent one if there is diversion, and any on a break
   * that the call may interrupt. First responders appear only in {@link Dispatcher#selectFor}.
   */
  Ambulances available();

  /** The available ambulances, and any that are free but may not take the call being dispatched. */
  Ambulances idle();

  Status status(int ambulance);

  /**
   * Where an idle ambulance is: while it moves, the nearest place, which on roads is a junction.
   * For a busy one, the scene or, once it has left that, the hospital.
   */
  int place(int ambulance);

  /** The station that the ambulance is at or heading for, or -1. */
  int station(int ambulance);

  /** The place of that station, or else {@link #place}. */
  int destination(int ambulance);

  /**
   * The driving time with siren from exactly where the ambulance is, leaving now, without any
   * turnout time.
   */
  double sirenMinutes(int ambulance, int place);

  /** The drive without siren and without a call, as to a station. */
  double normalMinutes(int ambulance, int place);

  /** The drive to a call, with siren or without as its priority has it. */
  double driveMinutes(int ambulance, Call call);

  /** Whether the station can take one more, counting those at it and those heading for it. */
  boolean hasRoom(int station);

  /**
   * The station with room that the ambulance can reach soonest, or else {@link Redeployer#STAY}.
   */
  int nearestStation(int ambulance);

  /** The number of calls that wait for an ambulance. */
  int queuedCalls();

  /** Random numbers for this replication's decisions. Drawing them changes no call. */
  RandomGenerator random();

  /**
   * The minutes from the call's receipt until the unit is expected on scene if it is sent now: the
   * time that has passed, its mean turnout if it needs one, and its drive.
   *
   * @since 0.2
   */
  double expectedResponseMinutes(int unit, Call call);

  /**
   * The number of ambulances that are waiting for a bay at the hospital.
   *
   * @since 0.2
   */
  int waitingAt(int hospital);

  /**
   * When the unit's present or most recent shift ends. It is infinite for a unit that is always on
   * duty.
   *
   * @since 0.2
   */
  double shiftEndsMinute(int unit);

  /**
   * Whether the unit's crew is owed a break that it is not now taking.
   *
   * @since 0.2
   */
  boolean isBreakDue(int unit);

  /**
   * When the unit was sent to the call that it has, or NaN if it has none.
   *
   * @since 0.2
   */
  double busySinceMinute(int unit);
}
