package org.ambit.simulation;

import java.util.List;
import org.ambit.foundation.Distribution;
import org.ambit.network.Pace;
import org.ambit.network.Travel;

/** A scenario made ready to simulate. It is immutable, and its maker has checked it. */
public record Problem(
    Travel travel,
    Demand demand,
    List<Priority> priorities,
    Rules rules,
    List<Station> stations,
    List<Hospital> hospitals,
    List<Ambulance> ambulances) {

  /** Poisson arrivals, spread over places in proportion to positive weights. */
  public record Demand(int[] places, double[] weights, double callsPerHour) {}

  /** A class of calls. The most urgent is listed first, and shares are relative. */
  public record Priority(
      String name,
      double share,
      double thresholdMinutes,
      Distribution scene,
      double transportProbability,
      Distribution handover) {}

  /** How the service operates, whatever the policy. */
  public record Rules(
      Distribution dispatchDelay,
      Distribution turnout,
      Pace hospitalTrip,
      QueueRule queue,
      boolean dispatchReturning) {}

  /** Which queued call a freed ambulance takes. Among equals it is the oldest. */
  public enum QueueRule {
    FIFO,
    CLOSEST,
    PRIORITY
  }

  /** Where ambulances wait. */
  public record Station(String name, int place, int capacity) {}

  /** Shares are relative. If all are 0, patients go to the nearest hospital. */
  public record Hospital(String name, int place, double share) {}

  /** A vehicle and the index of its own station. */
  public record Ambulance(String name, int home) {}

  /** Whether replaying a trace involves no random number, unless a policy draws one. */
  public boolean replaysExactly() {
    return rules.dispatchDelay().isFixed()
        && rules.turnout().isFixed()
        && priorities.size() == 1
        && hospitals.stream().filter(hospital -> hospital.share() > 0).count() <= 1;
  }
}
