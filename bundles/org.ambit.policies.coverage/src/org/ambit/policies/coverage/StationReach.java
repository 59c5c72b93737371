package org.ambit.policies.coverage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ambit.policy.Preparation;
import org.ambit.policy.Region;
import org.ambit.policy.Zones;

/**
 * The demand within reach of each station during one period. {@link DemandCells} of the same
 * priority that are reached by the same stations are merged into one, which loses nothing and
 * leaves far fewer cells.
 *
 * @param shares each merged cell's share of the calls
 * @param cells the merged cells that an ambulance reaches and may serve, indexed as [type of
 *     vehicle][station]
 */
record StationReach(double[] shares, int[][][] cells) {
  private record Cell(int priority, BitSet stations) {}

  /** Returns, for each period, the demand that each station reaches in time. */
  static List<StationReach> inTime(Preparation preparation, VehicleGroups types) {
    return within(
        priority -> timeToDrive(preparation.region(), priority),
        preparation.zones(Integer.MAX_VALUE),
        preparation,
        types);
  }

  /**
   * The minutes of a priority's threshold that are left after the mean dispatch delay and the mean
   * turnout.
   */
  static double timeToDrive(Region region, int priority) {
    return region.thresholdMinutes(priority)
        - region.dispatchDelayMinutes()
        - region.turnoutMinutes();
  }

  /**
   * Returns, for each period, the demand within a limited drive of each station.
   *
   * @param minutes gives the longest drive for a priority
   */
  static List<StationReach> within(
      IntToDoubleFunction minutes, Zones zones, Preparation preparation, VehicleGroups types) {
    Region region = preparation.region();
    double[] limits = IntStream.range(0, region.priorityCount()).mapToDouble(minutes).toArray();
    return IntStream.range(0, region.periodCount())
        .mapToObj(
            period -> {
              preparation.progress(0);
              return of(new DemandCells(region, zones), period, limits, types);
            })
        .toList();
  }

  private static StationReach of(
      DemandCells demand, int period, double[] limits, VehicleGroups types) {
    Region region = demand.region();
    double[] shares = demand.shares(period);
    Map<Cell, Double> found = new LinkedHashMap<>();
    for (int cell = 0; cell < shares.length; cell++) {
      BitSet stations = new BitSet();
      for (int station = 0; station < region.stationCount(); station++) {
        double drive = demand.minutes(region.stationPlace(station), cell, period);
        stations.set(station, drive <= limits[demand.priority(cell)] + Region.ROUNDING_MINUTES);
      }
      found.merge(new Cell(demand.priority(cell), stations), shares[cell], Double::sum);
    }
    List<Cell> all = List.copyOf(found.keySet());
    int[][][] cells = new int[types.count()][region.stationCount()][];
    for (int type = 0; type < cells.length; type++) {
      int ambulance = types.example(type);
      Arrays.setAll(cells[type], station -> served(all, station, ambulance, region));
    }
    return new StationReach(
        found.values().stream().mapToDouble(Double::doubleValue).toArray(), cells);
  }

  /**
   * The indices of the cells that the station reaches and whose priority the ambulance may take.
   */
  private static int[] served(List<Cell> all, int station, int ambulance, Region region) {
    return IntStream.range(0, all.size())
        .filter(cell -> all.get(cell).stations.get(station))
        .filter(cell -> region.mayTake(ambulance, all.get(cell).priority))
        .toArray();
  }
}
