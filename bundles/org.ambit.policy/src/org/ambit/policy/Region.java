package org.ambit.policy;

/** What stays the same throughout a scenario. Safe to keep and to use from any thread. */
public interface Region {
  /** A response that exceeds its threshold by no more than this is in time. */
  double ROUNDING_MINUTES = 1e-9;

  int ambulanceCount();

  String ambulanceName(int ambulance);

  /** The station that the ambulance starts at. */
  int home(int ambulance);

  int stationCount();

  String stationName(int station);

  int stationPlace(int station);

  /** How many ambulances it holds; {@link Integer#MAX_VALUE} if there is no limit. */
  int capacity(int station);

  /** The number of points that calls come from. Each has a share above 0. */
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
}
