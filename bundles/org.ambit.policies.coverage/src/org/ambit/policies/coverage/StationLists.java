package org.ambit.policies.coverage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.policy.Fleet;
import org.ambit.policy.Preparation;
import org.ambit.policy.Refusal;
import org.ambit.policy.Region;
import org.ambit.policy.TableRow;

/**
 * Makes ordered lists of stations, either computed or from the user's names. A station appears once
 * for each ambulance that it should hold.
 */
final class StationLists {
  private StationLists() {}

  /**
   * Computes a list for each period, with an entry for every ambulance as long as the stations have
   * room. Each entry is the station that adds the most expected coverage to the entries before it,
   * so the first k entries are a good deployment of k ambulances.
   */
  static List<int[]> byCoverage(Preparation preparation) {
    Region region = preparation.region();
    double busy = BusyFraction.of(preparation);
    return StationReach.inTime(preparation, new VehicleGroups(region)).stream()
        .map(reach -> byCoverage(region, reach, busy))
        .toList();
  }

  private static int[] byCoverage(Region region, StationReach reach, double busy) {
    int[][] cells = new int[region.stationCount()][];
    Arrays.setAll(
        cells,
        station ->
            Stream.of(reach.cells())
                .flatMapToInt(type -> Arrays.stream(type[station]))
                .distinct()
                .toArray());
    IdleCoverage coverage = new IdleCoverage(reach.shares().length, busy, region.ambulanceCount());
    int[] used = new int[cells.length];
    int[] list = new int[region.ambulanceCount()];
    Comparator<Integer> byGain =
        Comparator.comparingDouble(station -> coverage.gainWith(cells[station], reach.shares()));
    for (int rank = 0; rank < list.length; rank++) {
      Optional<Integer> best =
          IntStream.range(0, cells.length)
              .filter(station -> used[station] < region.capacity(station))
              .boxed()
              .max(byGain.thenComparingInt(station -> -used[station]));
      if (best.isEmpty()) {
        return Arrays.copyOf(list, rank);
      }
      list[rank] = best.get();
      used[list[rank]]++;
      coverage.set(rank, cells[list[rank]]);
    }
    return list;
  }

  /**
   * Looks up the station that the last cell of each row names. It refuses a name that does not
   * match exactly one station, and a station that is named more often than its capacity allows.
   */
  static int[] named(Region region, List<TableRow> rows) {
    int[] used = new int[region.stationCount()];
    int[] list = new int[rows.size()];
    for (int i = 0; i < list.length; i++) {
      TableRow row = rows.get(i);
      String name = row.cells().getLast().strip();
      int[] matches =
          IntStream.range(0, used.length)
              .filter(station -> region.stationName(station).equalsIgnoreCase(name))
              .toArray();
      if (matches.length != 1) {
        throw new Refusal(
            row.where()
                + ": "
                + matches.length
                + " stations are called \""
                + name
                + "\". Name exactly one, such as \""
                + region.stationName(0)
                + "\".");
      }
      list[i] = matches[0];
      if (++used[list[i]] > region.capacity(list[i])) {
        throw new Refusal(
            row.where()
                + ": \""
                + name
                + "\" is named more often than its capacity allows. Choose another station.");
      }
    }
    return list;
  }

  /**
   * The ending of an exported table's name, such as "-period-2". It is empty if there is only one
   * period.
   */
  static String suffix(int period, int periods) {
    return periods == 1 ? "" : "-period-" + (period + 1);
  }

  /**
   * Fills {@code present} with the number of ambulances at or heading for each station, and returns
   * their total.
   */
  static int count(Fleet fleet, int fleetSize, int[] present) {
    Arrays.fill(present, 0);
    int sum = 0;
    for (int ambulance = 0; ambulance < fleetSize; ambulance++) {
      if (fleet.station(ambulance) >= 0) {
        present[fleet.station(ambulance)]++;
        sum++;
      }
    }
    return sum;
  }
}
