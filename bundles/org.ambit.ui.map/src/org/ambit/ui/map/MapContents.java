package org.ambit.ui.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.network.road.RoadNetwork;
import org.ambit.results.ResultsMap;
import org.ambit.simulation.SimulationInput;
import org.ambit.study.places.Geography;

/**
 * The demand and roads that a map shows, in metres on a flat map. It uses no widgets, so it can be
 * built on any thread.
 */
public final class MapContents {

  /** A point of demand. Its weight is relative to the 98th percentile of all weights. */
  record Dot(Location position, double weight) {}

  /**
   * A road, with its points as east, north, east, north and so on, and the rectangle around them.
   */
  record Line(float[] points, Bounds bounds) {}

  /** A rectangle in metres. */
  record Bounds(double west, double south, double east, double north) {
    static Bounds around(List<Location> points) {
      DoubleSummaryStatistics x = points.stream().mapToDouble(Location::x).summaryStatistics();
      DoubleSummaryStatistics y = points.stream().mapToDouble(Location::y).summaryStatistics();
      return new Bounds(x.getMin(), y.getMin(), x.getMax(), y.getMax());
    }

    boolean meets(Bounds other) {
      return west <= other.east
          && other.west <= east
          && south <= other.north
          && other.south <= north;
    }
  }

  private final Surface surface;
  private final Location origin;
  final List<Dot> demand = new ArrayList<>();
  final Map<RoadStyle, List<Line>> roads = new EnumMap<>(RoadStyle.class);
  final Bounds bounds;
  final String credit;
  final boolean synthetic;

  private MapContents(Geography geography, SimulationInput input, boolean synthetic) {
    this.synthetic = synthetic;
    this.credit = geography.roads().map(RoadNetwork::credit).orElse("");
    surface = geography.surface();
    // The origin is a point of demand and not a station, so that the map stays put when a station
    // moves.
    origin = geography.locations().get(input.demand().places()[0]);
    List<Location> places = geography.locations().stream().map(this::flatten).toList();
    this.bounds = Bounds.around(places);
    double[] weights = input.demand().weights();
    double heavy = Arrays.stream(weights).sorted().toArray()[(int) (0.98 * weights.length)];
    for (int i = 0; i < weights.length; i++) {
      demand.add(new Dot(places.get(input.demand().places()[i]), weights[i] / heavy));
    }
    geography.roads().ifPresent(this::addRoads);
  }

  private MapContents(ResultsMap resultsMap, boolean synthetic) {
    this.synthetic = synthetic;
    credit = resultsMap.credit();
    surface = resultsMap.surface();
    origin = Objects.requireNonNull(resultsMap.origin());
    bounds = Bounds.around(resultsMap.extent());
    for (List<Integer> road : resultsMap.roads()) {
      List<Location> shape = new ArrayList<>();
      for (int i = 0; i < road.size() / 2; i++) {
        shape.add(new Location(road.get(2 * i), road.get(2 * i + 1)));
      }
      addRoad(RoadStyle.MAIN, shape);
    }
  }

  /**
   * The main roads of saved results. Positions in the results can be used on this map as they are.
   */
  public static MapContents of(ResultsMap resultsMap, boolean synthetic) {
    return new MapContents(resultsMap, synthetic);
  }

  /** Where a location of the scenario lies on the flat map. */
  public Location flatten(Location location) {
    return surface.flatten(location, origin);
  }

  Location unflatten(Location position) {
    return surface.unflatten(position, origin);
  }

  boolean isSameRegionAs(MapContents other) {
    return origin.equals(other.origin);
  }

  /** The demand and roads of a scenario. The result is empty if its places have no coordinates. */
  public static Optional<MapContents> of(
      Geography geography, SimulationInput input, boolean synthetic) {
    return geography.locations().isEmpty()
        ? Optional.empty()
        : Optional.of(new MapContents(geography, input, synthetic));
  }

  private void addRoads(RoadNetwork network) {
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      addRoad(
          RoadStyle.of(network, edge), network.shape(edge).stream().map(this::flatten).toList());
    }
  }

  private void addRoad(RoadStyle style, List<Location> shape) {
    float[] points = new float[2 * shape.size()];
    for (int i = 0; i < shape.size(); i++) {
      points[2 * i] = (float) shape.get(i).x();
      points[2 * i + 1] = (float) shape.get(i).y();
    }
    roads
        .computeIfAbsent(style, any -> new ArrayList<>())
        .add(new Line(points, Bounds.around(shape)));
  }
}
