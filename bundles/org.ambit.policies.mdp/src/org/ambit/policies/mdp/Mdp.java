package org.ambit.policies.mdp;

import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ambit.policy.Ambulances;
import org.ambit.policy.DispatchPolicy;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Parameters;
import org.ambit.policy.Preparation;
import org.ambit.policy.Refusal;
import org.ambit.policy.Region;
import org.ambit.policy.Status;

/**
 * Sends the ambulance that is best in the long run in a simplified model of the service (Jagtenberg
 * et al. 2016, section 3).
 *
 * <p>The model is a Markov decision problem whose state is the set of idle ambulances. Idle
 * ambulances stand at their homes. In each short step of time a call may arrive, and each busy
 * ambulance may come free with a fixed chance. A call that finds none idle is lost. These
 * simplifications leave 2^n states for n ambulances, few enough for {@link ValueIteration} to find
 * each one's future cost exactly.
 *
 * <p>In the simulation, the policy sends the ambulance that minimises the cost of the call at hand
 * plus the future cost of the set that stays idle. So it may pass over the closest ambulance to
 * keep it for a busy area that no other reaches in time.
 */
public final class Mdp implements DispatchPolicy {
  /** The largest fleet that is accepted. Time and memory double with each further ambulance. */
  private static final int MOST_AMBULANCES = 22;

  /**
   * The smallest chance of coming free in one step. Below it, rounding errors would keep the
   * iteration from converging.
   */
  private static final double LEAST_FREE_CHANCE = 0.001;

  @Override
  public Supplier<Dispatcher> prepare(Preparation preparation) {
    Region region = preparation.region();
    if (region.ambulanceCount() > MOST_AMBULANCES) {
      throw new Refusal(
          "the MDP can be solved for at most "
              + MOST_AMBULANCES
              + " ambulances, and this fleet has "
              + region.ambulanceCount()
              + ". Use mexclp (MEXCLP dispatch), which decides much alike for any fleet.");
    }
    if (!isSimple(region)) {
      preparation.note(
          "Its model has every ambulance always on duty and able to take any call, which this scenario does not.");
    }
    if (region.periodCount() > 1) {
      preparation.note(
          "Its model has no periods. Only the call at hand is timed by the period's speeds and turnout.");
    }
    if (IntStream.range(0, region.priorityCount()).anyMatch(each -> region.roleCount(each) > 1)) {
      preparation.note("Its model has one ambulance for each call, and no other units.");
    }
    Parameters parameters = preparation.parameters();
    boolean late = parameters.text("objective").equals("late");
    CallKinds kinds = new CallKinds(region, preparation.zones(parameters.integer("zones")), late);
    double callRate = region.callsPerHour() / 60;
    double freeRate = parameters.optionalNumber("r").orElseGet(() -> estimateFreeRate(preparation));
    // The paper's steps last a minute. Shorten them if needed, so that neither the chance of a call
    // nor that of coming free exceeds one half.
    double stepMinutes = Math.min(1, 0.5 / Math.max(callRate, freeRate));
    if (freeRate * stepMinutes < LEAST_FREE_CHANCE) {
      throw new Refusal(
          "calls come far faster than ambulances come free. Lower calls-per-hour, or raise r.");
    }
    MdpModel model =
        new MdpModel(
            kinds.costsByAmbulance(),
            kinds.shares,
            callRate * stepMinutes,
            freeRate * stepMinutes,
            parameters.number(late ? "N" : "M"));
    MdpSolution solution =
        new MdpSolution(
            model,
            preparation.cached("values", () -> ValueIteration.solve(model, preparation::progress)));
    preparation.figure("gain", 0 - solution.costPerStep() / stepMinutes);
    new DecisionReport(kinds, solution, preparation::placeName).reportTo(preparation);
    boolean real = parameters.text("position").equals("real");
    return () -> dispatcher(kinds, solution, real);
  }

  private static boolean isSimple(Region region) {
    return IntStream.range(0, region.ambulanceCount())
        .allMatch(
            ambulance -> takesAllCalls(region, ambulance) && isAlwaysOnDuty(region, ambulance));
  }

  private static boolean takesAllCalls(Region region, int ambulance) {
    return IntStream.range(0, region.priorityCount())
        .allMatch(priority -> region.mayTake(ambulance, priority));
  }

  private static boolean isAlwaysOnDuty(Region region, int ambulance) {
    return IntStream.range(0, 7 * 24 * 60).allMatch(minute -> region.isRostered(ambulance, minute));
  }

  private static double estimateFreeRate(Preparation preparation) {
    double busyMinutes =
        Math.clamp(preparation.pilot().meanBusyMinutes(), 1, 1 / LEAST_FREE_CHANCE);
    preparation.figure("r", 1 / busyMinutes);
    preparation.note(String.format(Locale.ROOT, "A pilot run gave r = 1/%.1f.", busyMinutes));
    return 1 / busyMinutes;
  }

  /**
   * Makes the dispatcher. The future costs were computed for zones, but the call at hand is costed
   * at its own place.
   *
   * @param real whether an ambulance's drive starts from where it is, rather than from the station
   *     that it is heading for
   */
  private static Dispatcher dispatcher(CallKinds kinds, MdpSolution solution, boolean real) {
    double[] driveMinutes = new double[solution.model.fleetSize()];
    double[] costs = new double[driveMinutes.length];
    return (call, fleet) -> {
      Region region = kinds.region.during(kinds.region.periodAt(fleet.minute()));
      Ambulances free = fleet.idle();
      int idle = 0;
      for (int i = 0; i < free.size(); i++) {
        int ambulance = free.get(i);
        idle |= 1 << ambulance;
        driveMinutes[ambulance] =
            real
                ? fleet.driveMinutes(ambulance, call)
                : region.driveMinutes(
                    ambulance, fleet.destination(ambulance), call.place(), call.priority());
        boolean turnsOut = !real || fleet.status(ambulance) == Status.AT_STATION;
        double turnout =
            turnsOut ? CallKinds.turnoutMinutes(region, ambulance, fleet.station(ambulance)) : 0;
        costs[ambulance] =
            region.mayTake(ambulance, call.priority())
                ? kinds.cost(turnout + driveMinutes[ambulance], call.minutesLeft(fleet.minute()))
                : Double.MAX_VALUE;
      }
      return solution.best(idle, costs, driveMinutes);
    };
  }
}
