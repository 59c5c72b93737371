package org.ambit.policy;

import java.util.Optional;

/**
 * A scenario's fixed facts. Demand is that of the whole week and driving times are the usual ones,
 * except in the view of a {@linkplain #during period}. Safe to keep and to use from any thread.
 */
public interface Region {
  /** A response that exceeds its threshold by no more than this is in time. */
  double ROUNDING_MINUTES = 1e-9;

  /**
   * The number of periods in the week. Within one, speeds and the pattern of demand are constant.
   */
  int periodCount();

  int periodAt(double minute);

  /** The region with a period's driving times, shares of demand and mean call rate. */
  Region during(int period);

  int ambulanceCount();

  String ambulanceName(int ambulance);

  /** The station that the ambulance starts at. */
  int home(int ambulance);

  /** Whether the ambulance's type allows it to take calls of this priority. */
  boolean mayTake(int ambulance, int priority);

  /** Whether the minute lies within one of the ambulance's shifts. */
  boolean isRostered(int ambulance, double minute);

  int stationCount();

  String stationName(int station);

  int stationPlace(int station);

  /** How many ambulances it holds; {@link Integer#MAX_VALUE} if there is no limit. */
  int capacity(int station);

  /** Whether idle ambulances may be moved between stations. */
  boolean movesIdle();

  /** The number of points that calls come from. Over the whole week, each has a share above 0. */
  int demandPointCount();

  int demandPlace(int point);

  /** The point's share of all calls. The shares add up to 1. */
  double demandShare(int point);

  double callsPerHour();

  int priorityCount();

  /** The priority's share of all calls. The shares add up to 1. */
  double priorityShare(int priority);

  double thresholdMinutes(int priority);

  /** The mean time from receiving a call until an ambulance is chosen for it. */
  double dispatchDelayMinutes();

  /** The mean time that an ambulance at a station needs before it drives. */
  double turnoutMinutes();

  double sirenMinutes(int fromPlace, int toPlace);

  double normalMinutes(int fromPlace, int toPlace);

  /** The drive to a call of this priority, which may or may not use the siren. */
  double driveMinutes(int fromPlace, int toPlace, int priority);

  /** Empty for a matrix without coordinates. */
  Optional<Position> position(int place);
}
