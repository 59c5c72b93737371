package org.ambit.policies.coverage;

import java.util.Arrays;
import java.util.function.Supplier;
import org.ambit.policy.Ambulances;
import org.ambit.policy.Call;
import org.ambit.policy.DispatchPolicy;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Fleet;
import org.ambit.policy.Parameters;
import org.ambit.policy.Preparation;
import org.ambit.policy.Region;
import org.ambit.policy.Status;

/**
 * Of the ambulances that can arrive in time, sends the one whose absence costs the least expected
 * coverage. If none can, it chooses among all available ones in the same way (Jagtenberg et al.
 * 2016, equations 7 and 8). The parameter {@code max-extra} rules out ambulances that are much
 * farther away than the closest.
 */
public final class Mexclp implements DispatchPolicy {
  @Override
  public Supplier<Dispatcher> prepare(Preparation preparation) {
    Region region = preparation.region();
    Parameters parameters = preparation.parameters();
    CellReach reach = new CellReach(region, preparation.zones(parameters.integer("zones")));
    double busy = BusyFraction.of(preparation);
    boolean real = parameters.text("position").equals("real");
    double extraMinutes = parameters.number("max-extra");
    return () -> new Chooser(region, reach, busy, real, extraMinutes);
  }

  private static final class Chooser implements Dispatcher {
    private final Region region;
    private final CellReach reach;
    private final IdleCoverage coverage;
    private final boolean real;
    private final double extraMinutes;

    private final double[] driveMinutes;
    private final double[] losses;
    private final int[][] cells;

    Chooser(Region region, CellReach reach, double busy, boolean real, double extraMinutes) {
      this.region = region;
      this.reach = reach;
      this.real = real;
      this.extraMinutes = extraMinutes;

      coverage = new IdleCoverage(reach.shares[0].length, busy, region.ambulanceCount());
      driveMinutes = new double[region.ambulanceCount()];
      losses = new double[driveMinutes.length];
      cells = new int[driveMinutes.length][];
    }

    @Override
    public int select(Call call, Fleet fleet) {
      int closest =
          fleet.available().minimizing(each -> driveMinutes[each] = drive(each, call, fleet));
      double longest = driveMinutes[closest] + extraMinutes + Region.ROUNDING_MINUTES;
      double left = call.minutesLeft(fleet.minute());
      int period = region.periodAt(fleet.minute());
      Region now = region.during(period);
      Ambulances allowed = fleet.available().filter(each -> driveMinutes[each] <= longest);
      Ambulances inTime =
          allowed.filter(
              each ->
                  driveMinutes[each] + (turnsOut(each, fleet) ? now.turnoutMinutes(each) : 0)
                      <= left);
      Ambulances candidates = inTime.isEmpty() ? allowed : inTime;
      if (candidates.size() == 1) {
        return candidates.get(0);
      }
      updateCoverage(fleet, period);
      int leastMissed =
          candidates.minimizing(
              each -> losses[each] = coverage.lossWithout(each, reach.shares[period]));
      double least = losses[leastMissed];
      return candidates
          .filter(each -> losses[each] <= least * (1 + 1e-12))
          .minimizing(each -> driveMinutes[each]);
    }

    private double drive(int ambulance, Call call, Fleet fleet) {
      return real
          ? fleet.driveMinutes(ambulance, call)
          : region
              .during(region.periodAt(fleet.minute()))
              .driveMinutes(ambulance, fleet.destination(ambulance), call.place(), call.priority());
    }

    private boolean turnsOut(int ambulance, Fleet fleet) {
      if (real) {
        return fleet.status(ambulance) == Status.AT_STATION;
      }
      int station = fleet.station(ambulance);
      return station >= 0 && !region.isPost(station);
    }

    private void updateCoverage(Fleet fleet, int period) {
      Arrays.fill(cells, IdleCoverage.NOTHING);
      Ambulances idle = fleet.idle();
      for (int i = 0; i < idle.size(); i++) {
        int ambulance = idle.get(i);
        int place = real ? fleet.place(ambulance) : fleet.destination(ambulance);
        cells[ambulance] = reach.from(place, ambulance, turnsOut(ambulance, fleet), period);
      }
      for (int ambulance = 0; ambulance < cells.length; ambulance++) {
        coverage.set(ambulance, cells[ambulance]);
      }
    }
  }
}
