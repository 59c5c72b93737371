package org.ambit.policies.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ambit.policy.PerPlace;
import org.ambit.policy.Region;
import org.ambit.policy.Zones;

/**
 * Finds the {@link DemandCells} that an ambulance can reach in time from any place, in each period.
 */
final class CellReach {
  /** Each cell's share of a period's calls, indexed as [period][cell]. */
  final double[][] shares;

  private final Region region;
  private final DemandCells cells;
  private final VehicleGroups types;

  /**
   * Two tables for each period and type of vehicle: one for an ambulance on the road, then one for
   * an ambulance that must turn out.
   */
  private final List<PerPlace<int[]>> tables = new ArrayList<>();

  CellReach(Region region, Zones zones) {
    this.region = region;
    cells = new DemandCells(region, zones);
    types = new VehicleGroups(region);
    shares =
        IntStream.range(0, region.periodCount()).mapToObj(cells::shares).toArray(double[][]::new);
    for (int period = 0; period < shares.length; period++) {
      for (int type = 0; type < types.count(); type++) {
        PerPlace<int[]> fromRoad = table(period, types.example(type), 0);
        tables.add(fromRoad);
        double turnout = region.during(period).turnoutMinutes(types.example(type));
        tables.add(turnout == 0 ? fromRoad : table(period, types.example(type), turnout));
      }
    }
  }

  private PerPlace<int[]> table(int period, int ambulance, double turnoutMinutes) {
    double[] lost = new double[region.priorityCount()];
    Arrays.setAll(
        lost,
        priority ->
            region.dispatchDelayMinutes(priority) + turnoutMinutes - Region.ROUNDING_MINUTES);
    return new PerPlace<>(
        cells.count() / 4 * region.periodCount() * types.count(),
        place -> cellsInTime(place, period, ambulance, lost));
  }

  private int[] cellsInTime(int place, int period, int ambulance, double[] lostMinutes) {
    IntPredicate inTime =
        cell ->
            lostMinutes[cells.priority(cell)] + cells.minutes(ambulance, place, cell, period)
                <= region.thresholdMinutes(cells.priority(cell));
    return IntStream.range(0, cells.count())
        .filter(cell -> region.mayTake(ambulance, cells.priority(cell)))
        .filter(inTime)
        .toArray();
  }

  /**
   * The cells that an ambulance reaches in time from a place. If it is at a station, it must first
   * turn out.
   */
  int[] from(int place, int ambulance, boolean atStation, int period) {
    return tables
        .get(2 * (period * types.count() + types.of(ambulance)) + (atStation ? 1 : 0))
        .at(place);
  }
}
