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
   * The number of periods in the week. Within one, speeds, turnout and the pattern of demand are
   * constant.
   */
  int periodCount();

  int periodAt(double minute);

  /** The region with a period's driving times, shares of demand and mean call rate. */
  Region during(int period);

  /** The number of units that can transport a patient. First responders are not among them. */
  int ambulanceCount();

  String ambulanceName(int ambulance);

  /** The station that the ambulance starts at. */
  int home(int ambulance);

  /** Whether {@link Dispatcher#select} may choose the ambulance for calls of this priority. */
  boolean mayTake(int ambulance, int priority);

  /** Whether the minute lies within one of the ambulance's shifts. */
  boolean isRostered(int ambulance, double minute);

  int stationCount();

  String stationName(int station);

  int stationPlace(int station);

  /**
   * How many ambulances it holds; {@link Integer#MAX_VALUE} if there is no limit, 0 for a depot.
   */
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

  /** The mean time from receiving a call until an ambulance is chosen for it, over all calls. */
  double dispatchDelayMinutes();

  /** The mean time that an ambulance at a station needs before it drives, over all ambulances. */
  double turnoutMinutes();

  /**
   * The expected drive with siren, with the fixed time that each trip of a call takes. Where types
   * of ambulance differ in speed, this and the next two methods give the fleet's mean.
   */
  double sirenMinutes(int fromPlace, int toPlace);

  double normalMinutes(int fromPlace, int toPlace);

  /** The drive to a call of this priority, which may or may not use the siren. */
  double driveMinutes(int fromPlace, int toPlace, int priority);

  /** Empty for a matrix without coordinates. */
  Optional<Position> position(int place);

  /**
   * The number of ambulances and first responders together. The ambulances come first, so the units
   * from {@link #ambulanceCount} on are first responders. Those never transport, and always return
   * to their homes. A method that takes an ambulance takes any unit.
   *
   * @since 0.2
   */
  int unitCount();

  /**
   * The name of the unit's type, or the empty text if it has none.
   *
   * @since 0.2
   */
  String vehicleType(int unit);

  /**
   * The number of roles in the priority's response plan, at least 1. Roles that transport come
   * first, so role 0 is the call's ambulance, if the priority gets one.
   *
   * @since 0.2
   */
  int roleCount(int priority);

  /**
   * The name that the user gave a role.
   *
   * @since 0.2
   */
  String roleName(int priority, int role);

  /**
   * Whether the unit's type allows it to fill the role.
   *
   * @since 0.2
   */
  boolean mayFill(int unit, int priority, int role);

  /**
   * Whether the station is a waiting place in the street, from which there is no turnout.
   *
   * @since 0.2
   */
  boolean isPost(int station);

  /**
   * The number of hospitals.
   *
   * @since 0.2
   */
  int hospitalCount();

  /**
   * Where the hospital is.
   *
   * @since 0.2
   */
  int hospitalPlace(int hospital);

  /**
   * How many patients can be handed over at once; {@link Integer#MAX_VALUE} if there is no limit.
   *
   * @since 0.2
   */
  int hospitalBays(int hospital);

  /**
   * The mean dispatch delay of one priority.
   *
   * @since 0.2
   */
  double dispatchDelayMinutes(int priority);

  /**
   * The mean turnout of one unit from a station that is not a post.
   *
   * @since 0.2
   */
  double turnoutMinutes(int unit);

  /**
   * The factor on the speed of the unit's type. Its {@link #driveMinutes(int, int, int, int)}
   * allows for this.
   *
   * @since 0.2
   */
  double speedFactor(int unit);

  /**
   * The fixed time that each trip of a call takes the unit, which its drives include too.
   *
   * @since 0.2
   */
  double tripOverheadMinutes(int unit);

  /**
   * The expected drive of one unit to a call of this priority.
   *
   * @since 0.2
   */
  double driveMinutes(int unit, int fromPlace, int toPlace, int priority);

  /**
   * The chance that a trip of a call, expected to take so many minutes, takes no longer than the
   * limit. It is 0 or 1 unless travel is random.
   *
   * @since 0.2
   */
  double chanceWithin(double expectedMinutes, double limitMinutes);
}
