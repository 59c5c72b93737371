package org.ambit.policies.adp;

import org.ambit.policy.Call;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Fleet;
import org.ambit.policy.Redeployer;
import org.ambit.policy.Region;

/**
 * Takes the decision with the least cost now plus value of the state that it leaves (equation 17).
 * Among equals, such as the stations of one cell, it takes the shortest drive.
 */
final class GreedyDecisions implements Dispatcher, Redeployer {
  /** Above any value that is learned, and low enough that minutes still count beside it. */
  private static final double AVOIDED = 1e9;

  private final Region region;
  private final StateAggregation states;
  private final ValueTable values;
  private final double discount;
  private final double unseenValue;
  private final int[] state;

  GreedyDecisions(
      Region region, StateAggregation states, ValueTable values, AdpTraining.Settings settings) {
    this.region = region;
    this.states = states;
    this.values = values;
    discount = settings.discount();
    unseenValue = settings.avoidsUnseen() ? AVOIDED : 0;
    state = new int[states.names().size()];
  }

  private double value(long key) {
    int row = values.find(key);
    return row == ValueTable.ABSENT ? unseenValue : values.value(row);
  }

  @Override
  public int select(Call call, Fleet fleet) {
    states.observe(fleet, state);
    long key = states.key(state);
    return fleet
        .available()
        .minimizing(
            ambulance ->
                fleet.driveMinutes(ambulance, call)
                    + discount * value(key - states.keyOf(fleet.station(ambulance))));
  }

  @Override
  public int stationFor(int ambulance, Fleet fleet) {
    states.observe(fleet, state);
    long key = states.key(state);
    int best = STAY;
    double least = Double.POSITIVE_INFINITY;
    for (int station = 0; station < region.stationCount(); station++) {
      if (fleet.hasRoom(station)) {
        double value = value(key + states.keyOf(station));
        if (value < least
            || value == least
                && fleet.normalMinutes(ambulance, region.stationPlace(station))
                    < fleet.normalMinutes(ambulance, region.stationPlace(best))) {
          least = value;
          best = station;
        }
      }
    }
    return best;
  }
}
