package org.ambit.policies.coverage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ambit.policy.Preparation;
import org.ambit.policy.Region;
import org.ambit.policy.Zones;

/**
 * The demand within reach of each station during one period. {@link DemandCells} of the same
 * priority that the same types reach from the same stations are merged into one, which loses
 * nothing and leaves far fewer cells.
 *
 * @param shares each merged cell's share of the calls
 * @param cells the merged cells that an ambulance reaches and may serve, indexed as [type of
 *     vehicle][station]
 */
record StationReach(double[] shares, int[][][] cells) {
  /** Its bits are the stations that reach it for the first type, then for the second, and so on. */
  private record Cell(int priority, BitSet reachedFrom) {}

  /** Gives the longest drive that counts as within reach. */
  interface DriveLimit {
    double minutes(int priority, double turnoutMinutes);
  }

  /** Returns, for each period, the demand that each station reaches in time. */
  static List<StationReach> inTime(Preparation preparation, VehicleGroups types) {
    return within(
        timeToDrive(preparation.region()),
        preparation.zones(Integer.MAX_VALUE),
        preparation,
        types);
  }

  /**
   * The minutes of a priority's threshold that are left after the mean dispatch delay and the mean
   * turnout.
   */
  static DriveLimit timeToDrive(Region region) {
    return (priority, turnoutMinutes) ->
        region.thresholdMinutes(priority) - region.dispatchDelayMinutes(priority) - turnoutMinutes;
  }

  /** Returns, for each period, the demand within a limited drive of each station. */
  static List<StationReach> within(
      DriveLimit limit, Zones zones, Preparation preparation, VehicleGroups types) {
    Region region = preparation.region();

    return IntStream.range(0, region.periodCount())
        .mapToObj(
            period -> {
              preparation.progress(0);
              return of(new DemandCells(region, zones), period, limit, types);
            })
        .toList();
  }

  private static StationReach of(
      DemandCells demand, int period, DriveLimit limit, VehicleGroups types) {
    Region region = demand.region();
    double[] shares = demand.shares(period);
    Map<Cell, Double> found = new LinkedHashMap<>();
    for (int cell = 0; cell < shares.length; cell++) {
      BitSet stations = new BitSet();
      for (int type = 0; type < types.count(); type++) {
        int ambulance = types.example(type);
        double turnout = region.during(period).turnoutMinutes(ambulance);
        for (int station = 0; station < region.stationCount(); station++) {
          double drive = demand.minutes(ambulance, region.stationPlace(station), cell, period);
          double most = limit.minutes(demand.priority(cell), region.isPost(station) ? 0 : turnout);
          stations.set(
              type * region.stationCount() + station, drive <= most + Region.ROUNDING_MINUTES);
        }
      }
      found.merge(new Cell(demand.priority(cell), stations), shares[cell], Double::sum);
    }
    List<Cell> all = List.copyOf(found.keySet());
    int[][][] cells = new int[types.count()][region.stationCount()][];
    for (int type = 0; type < cells.length; type++) {
      int ambulance = types.example(type);
      int firstBit = type * region.stationCount();
      Arrays.setAll(cells[type], station -> served(all, firstBit + station, ambulance, region));
    }
    return new StationReach(
        found.values().stream().mapToDouble(Double::doubleValue).toArray(), cells);
  }

  /** The indices of the cells that have this bit set, and whose priority the ambulance may take. */
  private static int[] served(List<Cell> all, int bit, int ambulance, Region region) {
    return IntStream.range(0, all.size())
        .filter(cell -> all.get(cell).reachedFrom.get(bit))
        .filter(cell -> region.mayTake(ambulance, all.get(cell).priority))
        .toArray();
  }
}
