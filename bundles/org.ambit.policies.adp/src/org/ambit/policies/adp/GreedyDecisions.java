package org.ambit.policies.adp;

import org.ambit.policy.Call;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Fleet;
import org.ambit.policy.Redeployer;
import org.ambit.policy.Region;

/**
 * Takes the decision that minimises its immediate cost plus the learned value of the state that it
 * leaves (Schmid 2012, equation 17). Among stations of equal value, such as those of one cell, it
 * takes the nearest.
 */
final class GreedyDecisions implements Dispatcher, Redeployer {
  /**
   * The value of an unseen state, if those are avoided. It is above any learned value, yet small
   * enough that adding a drive's minutes to it is not lost in rounding.
   */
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
