package org.ambit.network;

import java.util.List;
import java.util.Optional;
import org.ambit.foundation.Timetable;

/** Driving times between places, which are numbered from 0. Safe to share between threads. */
public interface Travel {
  /** The usual driving time in minutes, which applies outside any period with other speeds. */
  double minutes(int from, int to, Pace pace);

  /** The periods of the week between which the speeds change. */
  default Timetable timetable() {
    return Timetable.CONSTANT;
  }

  /** The minutes that a trip takes if it lies wholly within one period of the timetable. */
  default double minutesIn(int period, int from, int to, Pace pace) {
    return minutes(from, to, pace);
  }

  /**
   * The minutes that a trip takes if it starts at a given minute, allowing for changes of speed on
   * the way. A trip that leaves later never arrives earlier.
   */
  default double minutesFrom(double minute, int from, int to, Pace pace) {
    return minutes(from, to, pace);
  }

  /** Where a place lies, in metres east and north on a flat map, if that is known. */
  Optional<Location> position(int place);

  /**
   * Creates the vehicles for one replication. They may share working memory, so use them all on one
   * thread.
   */
  List<Vehicle> vehicles(int count);
}
