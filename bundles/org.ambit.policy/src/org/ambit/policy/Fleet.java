package org.ambit.policy;

import java.util.random.RandomGenerator;

/** The ambulances at the moment of a decision. It is read-only and shows nothing of the future. */
public interface Fleet {
  /** The time since the replication began, warm-up included. */
  double minute();

  /** The ambulances that can take a call now. */
  Ambulances available();

  Status status(int ambulance);

  /**
   * Where a free ambulance is: while it moves, the nearest place, which on roads is a junction. For
   * a busy one, the scene or, once it has left that, the hospital.
   */
  int place(int ambulance);

  /** The station that the ambulance is at or heading for, or -1. */
  int station(int ambulance);

  /** The place of that station, or else {@link #place}. */
  int destination(int ambulance);

  /** The driving time with siren from exactly where the ambulance is, without any turnout time. */
  double sirenMinutes(int ambulance, int place);

  /** Whether the station can take one more, counting those at it and those heading for it. */
  boolean hasRoom(int station);

  /** The number of calls that wait for an ambulance. */
  int queuedCalls();

  /** Random numbers for this replication's decisions. Drawing them changes no call. */
  RandomGenerator random();
}
