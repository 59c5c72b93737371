package org.ambit.network;

import java.util.List;
import java.util.Optional;

/** Driving times between places, which are numbered from 0. Safe to share between threads. */
public interface Travel {
  double minutes(int from, int to, Pace pace);

  /** Where a place lies, in metres east and north on a flat map, if that is known. */
  Optional<Location> position(int place);

  /**
   * New vehicles for one replication. They may share working memory, so they belong to one thread.
   */
  List<Vehicle> vehicles(int count);
}
