package org.ambit.policies.adp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.policy.Fleet;
import org.ambit.policy.Position;
import org.ambit.policy.Preparation;
import org.ambit.policy.Region;
import org.ambit.policy.Zones;

/**
 * Reduces the situation of the fleet to a few numbers, so that the same state recurs often enough
 * for its value to be learned.
 *
 * <p>A state is an array: the part of the day, the number of queued calls, and then the number of
 * free ambulances in each cell of a square grid. An ambulance counts in the cell of the station
 * that it is at or heading for, so cells without a station are left out. For example, [2, 0, 1, 3]
 * is the third part of the day, with no queue, one ambulance in the first cell and three in the
 * second.
 */
final class StateAggregation {
  static final double DAY = 24 * 60;
  static final int FIRST_CELL = 2;

  private final int partsOfDay;
  private final int fleetSize;
  private final int[] indexOfStation;
  private final List<String> names = new ArrayList<>(List.of("part_of_day", "queued"));

  /**
   * A random multiplier for each number of a state. A state's key is the sum of the products, so
   * the key with one ambulance more or fewer takes a single addition to find.
   */
  private final long[] salts;

  StateAggregation(Preparation preparation, int cellsPerSide, int partsOfDay) {
    Region region = preparation.region();
    this.partsOfDay = partsOfDay;
    fleetSize = region.ambulanceCount();
    int[] cells =
        region.position(region.stationPlace(0)).isPresent()
            ? onGrid(region, cellsPerSide)
            : inZones(region, preparation.zones(cellsPerSide * cellsPerSide));
    int[] used = Arrays.stream(cells).distinct().sorted().toArray();
    indexOfStation =
        Arrays.stream(cells).map(cell -> FIRST_CELL + Arrays.binarySearch(used, cell)).toArray();
    for (int cell : used) {
      names.add(
          IntStream.range(0, cells.length)
              .filter(station -> cells[station] == cell)
              .mapToObj(region::stationName)
              .collect(Collectors.joining(" / ", "at ", "")));
    }
    salts = new Random(1).longs(names.size()).toArray();
  }

  private static int[] onGrid(Region region, int side) {
    List<Position> stations =
        IntStream.range(0, region.stationCount())
            .mapToObj(station -> region.position(region.stationPlace(station)).orElseThrow())
            .toList();
    List<Position> all =
        Stream.concat(
                stations.stream(),
                IntStream.range(0, region.demandPointCount())
                    .mapToObj(point -> region.position(region.demandPlace(point)).orElseThrow()))
            .toList();
    DoubleSummaryStatistics east = all.stream().mapToDouble(Position::east).summaryStatistics();
    DoubleSummaryStatistics north = all.stream().mapToDouble(Position::north).summaryStatistics();
    double cellMetres =
        (1 + Math.max(east.getMax() - east.getMin(), north.getMax() - north.getMin())) / side;
    return stations.stream()
        .mapToInt(
            at ->
                side * (int) ((at.north() - north.getMin()) / cellMetres)
                    + (int) ((at.east() - east.getMin()) / cellMetres))
        .toArray();
  }

  /**
   * Finds each station's cell when there are no coordinates: it is the zone that the station
   * reaches fastest.
   */
  private static int[] inZones(Region region, Zones zones) {
    return IntStream.range(0, region.stationCount())
        .map(region::stationPlace)
        .map(place -> nearestZone(region, zones, place))
        .toArray();
  }

  private static int nearestZone(Region region, Zones zones, int place) {
    return IntStream.range(0, zones.count())
        .boxed()
        .min(Comparator.comparingDouble(zone -> region.sirenMinutes(place, zones.place(zone))))
        .orElseThrow();
  }

  /** The name of each number of a state, for the columns of exports. */
  List<String> names() {
    return names;
  }

  /** An upper limit on every number of a state. */
  int largest() {
    return Math.max(fleetSize, partsOfDay);
  }

  /** Overwrites the array with the fleet's current state. */
  void observe(Fleet fleet, int[] state) {
    Arrays.fill(state, 0);
    state[0] = (int) ((long) fleet.minute() % (long) DAY * partsOfDay / (long) DAY);
    state[1] = Math.min(fleet.queuedCalls(), fleetSize);
    for (int ambulance = 0; ambulance < fleetSize; ambulance++) {
      int station = fleet.station(ambulance);
      if (station >= 0) {
        state[indexOfStation[station]]++;
      }
    }
  }

  /** The position in a state of the count for this station's cell. */
  int indexOf(int station) {
    return indexOfStation[station];
  }

  long key(int[] state) {
    long key = 0;
    for (int i = 0; i < state.length; i++) {
      key += state[i] * salts[i];
    }
    return key;
  }

  /**
   * What an ambulance at this station adds to a key. It is 0 for the station -1, which means none.
   */
  long keyOf(int station) {
    return station < 0 ? 0 : salts[indexOfStation[station]];
  }
}
