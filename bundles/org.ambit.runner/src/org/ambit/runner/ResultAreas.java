package org.ambit.runner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambit.foundation.Text;
import org.ambit.network.Location;
import org.ambit.results.ResultsMap;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Workload;
import org.ambit.study.LoadedScenario;
import org.ambit.study.places.Geography;

/**
 * The areas for which a study's results are kept: a few places of a matrix each on their own, or
 * else hexagons. They follow from the demand alone, so moving a station leaves them as they are.
 *
 * @param ofPlace the index of each place's area, or -1
 * @param origin of the flat map, if the places have coordinates
 */
record ResultAreas(int[] ofPlace, List<ResultsMap.Area> areas, Optional<Location> origin) {
  private static final int ABOUT = 150;
  private static final int MOST_PLACES = 250;
  private static final double ROOT_3 = Math.sqrt(3);

  /** A hexagon with a corner at the top. Odd rows are shifted east by half a column. */
  private record Cell(long row, long column) {
    Location centre(double radius) {
      return new Location(ROOT_3 * radius * (column + (row & 1) / 2.0), 1.5 * radius * row);
    }

    static Cell around(Location point, double radius) {
      long below = (long) Math.floor(point.y() / (1.5 * radius));
      Cell first = inRow(below, point, radius);
      Cell second = inRow(below + 1, point, radius);
      return squared(first.centre(radius), point) <= squared(second.centre(radius), point)
          ? first
          : second;
    }

    private static Cell inRow(long row, Location point, double radius) {
      return new Cell(row, Math.round(point.x() / (ROOT_3 * radius) - (row & 1) / 2.0));
    }
  }

  private static double squared(Location a, Location b) {
    return (a.x() - b.x()) * (a.x() - b.x()) + (a.y() - b.y()) * (a.y() - b.y());
  }

  static ResultAreas of(LoadedScenario loaded) {
    Geography geography = loaded.geography();
    int[] demand = loaded.input().demand().places();
    int[] places =
        IntStream.concat(
                Arrays.stream(demand),
                loaded.trace().stream()
                    .flatMap(replay -> replay.calls().calls().stream())
                    .mapToInt(Workload.RecordedCall::place))
            .distinct()
            .toArray();
    int[] ofPlace = new int[Math.max(geography.ids().size(), geography.locations().size())];
    Arrays.fill(ofPlace, -1);
    if (geography.locations().isEmpty()) {
      int[] own = places.length <= MOST_PLACES ? places : new int[0];
      IntStream.range(0, own.length).forEach(i -> ofPlace[own[i]] = i);
      return new ResultAreas(
          ofPlace,
          Arrays.stream(own)
              .mapToObj(place -> new ResultsMap.Area(geography.ids().get(place), List.of()))
              .toList(),
          Optional.empty());
    }
    Location origin = geography.locations().get(demand[0]);
    IntFunction<Location> flat =
        place -> geography.surface().flatten(geography.locations().get(place), origin);
    double radius = radius(Arrays.stream(demand).mapToObj(flat).toList());
    Map<Cell, List<Integer>> cells =
        new TreeMap<>(
            Comparator.<Cell>comparingLong(cell -> -cell.row).thenComparingLong(Cell::column));
    for (int place : places) {
      cells
          .computeIfAbsent(Cell.around(flat.apply(place), radius), any -> new ArrayList<>())
          .add(place);
    }
    List<ResultsMap.Area> areas = new ArrayList<>();
    cells.forEach(
        (cell, members) -> {
          members.forEach(place -> ofPlace[place] = areas.size());
          Location centre = cell.centre(radius);
          String where =
              geography.ids().isEmpty()
                  ? whereabouts(centre, loaded.input(), flat)
                  : members.stream()
                          .limit(3)
                          .map(geography.ids()::get)
                          .collect(Collectors.joining(", "))
                      + (members.size() > 3 ? " and more" : "");
          areas.add(
              new ResultsMap.Area(
                  "Area " + (areas.size() + 1) + " (" + where + ")", outline(centre, radius)));
        });
    return new ResultAreas(ofPlace, areas, Optional.of(origin));
  }

  /** The largest that gives nearly as many hexagons as are wanted, or a hexagon to most points. */
  private static double radius(List<Location> points) {
    double radius =
        Math.max(
            100,
            Math.sqrt(
                    points.stream()
                        .mapToDouble(point -> squared(point, points.getFirst()))
                        .max()
                        .orElseThrow())
                / 4);
    double wanted = 0.7 * Math.min(ABOUT, points.size());
    for (; radius > 100; radius *= 0.85) {
      double tried = radius;
      if (points.stream()
              .map(point -> Cell.around(point, tried))
              .mapToLong(cell -> (cell.row << 32) + cell.column)
              .distinct()
              .count()
          >= wanted) {
        break;
      }
    }
    return Math.rint(radius);
  }

  /** Anticlockwise, as GeoJSON wants it. */
  private static List<Location> outline(Location centre, double radius) {
    return IntStream.range(0, 6)
        .mapToObj(
            corner ->
                new Location(
                    Math.rint(centre.x() + radius * StrictMath.cos(Math.PI * (corner + 0.5) / 3)),
                    Math.rint(centre.y() + radius * StrictMath.sin(Math.PI * (corner + 0.5) / 3))))
        .toList();
  }

  /** Such as "2.5 km NE of Central". */
  private static String whereabouts(
      Location centre, SimulationInput input, IntFunction<Location> flat) {
    SimulationInput.Station nearest =
        Collections.min(
            input.stations(),
            Comparator.comparingDouble(station -> squared(flat.apply(station.place()), centre)));
    Location at = flat.apply(nearest.place());
    double km = Math.sqrt(squared(at, centre)) / 1000;
    int eighth =
        Math.floorMod(
            Math.round(StrictMath.atan2(centre.x() - at.x(), centre.y() - at.y()) / (Math.PI / 4)),
            8);
    return (km < 0.5
            ? "at "
            : Text.format(
                "%.1f km %s of ",
                km, List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW").get(eighth)))
        + nearest.name();
  }
}
