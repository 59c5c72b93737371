package org.ambit.network;

import java.util.List;
import java.util.Optional;
import org.ambit.foundation.Timetable;

/** Driving times between places, which are numbered from 0. Safe to share between threads. */
public interface Travel {
  /** The usual time, which holds outside any period of other speeds. */
  double minutes(int from, int to, Pace pace);

  /** When the speeds change. */
  default Timetable timetable() {
    return Timetable.CONSTANT;
  }

  /** The time of a trip that lies wholly within a period of the timetable. */
  default double minutesIn(int period, int from, int to, Pace pace) {
    return minutes(from, to, pace);
  }

  /** The time of a trip that starts at a minute. Leaving later never arrives earlier. */
  default double minutesFrom(double minute, int from, int to, Pace pace) {
    return minutes(from, to, pace);
  }

  /** Where a place lies, in metres east and north on a flat map, if that is known. */
  Optional<Location> position(int place);

  /**
   * New vehicles for one replication. They may share working memory, so they belong to one thread.
   */
  List<Vehicle> vehicles(int count);
}
