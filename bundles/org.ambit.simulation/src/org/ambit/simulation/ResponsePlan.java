package org.ambit.simulation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ambit.foundation.distribution.Distribution;

/**
 * Who goes to the calls of one priority, and how.
 *
 * @param roles those that transport come first. The first that transports is not optional. Some
 *     role that is not optional either is always sent or does not transport.
 * @param dispatchDelay if present, it replaces that of the rules
 * @param speed a factor on the speed of the drive to the scene
 * @param extraMinutes a fixed time on that drive, on top of the unit's own
 * @param interruptsBreaks whether a crew can be called from its break
 * @param reserve a call is held back while this many ambulances or fewer are free; 0 for never
 * @param holdMinutes the longest that it is held back
 */
public record ResponsePlan(
    List<Role> roles,
    Optional<Distribution> dispatchDelay,
    double speed,
    double extraMinutes,
    boolean interruptsBreaks,
    int reserve,
    double holdMinutes) {
  public static final ResponsePlan ONE_AMBULANCE = of(List.of(Role.ambulance(0)));

  /** A plan with these roles, which is otherwise like any other. */
  public static ResponsePlan of(List<Role> roles) {
    return new ResponsePlan(roles, Optional.empty(), 1, 0, false, 0, 0);
  }

  /**
   * A part that one unit plays at a call.
   *
   * @param chance the share of the calls to which it is sent
   * @param stopsClock whether its arrival ends the response time
   * @param optional whether it is left out, rather than queued for, if no unit is free
   * @param standDown the chance that its unit is stood down before it arrives
   * @param scene its time on scene, unless it has the patient; if absent, the patient's time
   */
  public record Role(
      String name,
      double chance,
      boolean transports,
      boolean stopsClock,
      boolean optional,
      double standDown,
      Optional<Distribution> scene) {
    /** The only role of a priority that has no plan of its own. */
    public static Role ambulance(double standDown) {
      return new Role("ambulance", 1, true, true, false, standDown, Optional.empty());
    }

    boolean isCertain() {
      return (chance == 0 || chance == 1)
          && standDown == 0
          && scene.map(Distribution::isFixed).orElse(true);
    }
  }

  /** Whether each call gets exactly one ambulance, which always arrives. */
  public boolean isOneAmbulance() {
    return roles.size() == 1 && sendsAmbulance() && roles.getFirst().standDown == 0;
  }

  /**
   * The role that goes to a call for which chance has chosen no required role: the first required
   * one that does not transport. It is -1 if there is none.
   */
  public int lastResort() {
    return IntStream.range(0, roles.size())
        .filter(index -> !roles.get(index).transports && !roles.get(index).optional)
        .findFirst()
        .orElse(-1);
  }

  /** Whether role 0 transports. If not, no role does. */
  public boolean sendsAmbulance() {
    return roles.getFirst().transports;
  }

  /** Whether every call gets role 0, and that role transports. */
  public boolean alwaysSendsAmbulance() {
    return sendsAmbulance() && roles.getFirst().chance == 1;
  }
}
