package org.ambit.simulation.engine;

import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.ambit.policy.Ambulances;
import org.ambit.policy.Call;
import org.ambit.simulation.IllegalDecision;
import org.ambit.simulation.calls.CallRecord;

/**
 * A selection of ambulances that is handed to a policy. {@link FleetView} reuses these lists, so
 * each is valid for one decision only.
 */
final class AmbulanceList implements Ambulances {
  private final FleetView fleet;
  private final int[] members;
  private int size;

  AmbulanceList(FleetView fleet, int fleetSize) {
    this.fleet = fleet;
    this.members = new int[fleetSize];
  }

  AmbulanceList cleared() {
    size = 0;
    return this;
  }

  /**
   * Appends the ambulance if it is wanted. It always writes the slot, so that the hot loop has no
   * branch to mispredict.
   */
  void addIf(boolean wanted, int ambulance) {
    members[size] = ambulance;
    size += wanted ? 1 : 0;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int get(int index) {
    return members[Objects.checkIndex(index, size)];
  }

  @Override
  public Ambulances filter(IntPredicate keep) {
    AmbulanceList kept = fleet.emptySelection();
    for (int i = 0; i < size; i++) {
      kept.addIf(keep.test(members[i]), members[i]);
    }
    return kept;
  }

  @Override
  public Ambulances within(double minutes, int place) {
    return filter(
        ambulance -> fleet.sirenMinutes(ambulance, place) <= minutes + CallRecord.ROUNDING_MINUTES);
  }

  @Override
  public int closestTo(int place) {
    return minimizing(ambulance -> fleet.sirenMinutes(ambulance, place));
  }

  @Override
  public Ambulances inTimeFor(Call call) {
    double limit = call.thresholdMinutes() + CallRecord.ROUNDING_MINUTES;
    return filter(unit -> fleet.expectedResponseMinutes(unit, call) <= limit);
  }

  @Override
  public int closestTo(Call call) {
    return minimizing(unit -> fleet.expectedResponseMinutes(unit, call));
  }

  @Override
  public int minimizing(IntToDoubleFunction score) {
    if (size == 0) {
      throw new NoSuchElementException("there is no ambulance to choose from");
    }
    int best = members[0];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      double value = score.applyAsDouble(members[i]);
      if (value < least) {
        least = value;
        best = members[i];
      } else if (Double.isNaN(value)) {
        throw new IllegalDecision(
            "gave ambulance number " + members[i] + " a score that is not a number",
            fleet.minute());
      }
    }
    return best;
  }
}
