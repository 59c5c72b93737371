package org.ambit.ui.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.network.road.RoadNetwork;
import org.ambit.results.ResultsMap;
import org.ambit.simulation.SimulationInput;
import org.ambit.study.places.Geography;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What the map shows, in metres on a flat map. It can be made on any thread. */
@NonNullByDefault
public final class MapContents {

  /** A point of demand, with its weight relative to that of a heavy one. */
  record Dot(Location position, double weight) {}

  /** A road's points as east and north in turn, with their bounds. */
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
    // Not a station, so that the map stays put when one is moved.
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
    resultsMap
        .roads()
        .forEach(
            road ->
                addRoad(
                    RoadStyle.MAIN,
                    IntStream.range(0, road.size() / 2)
                        .mapToObj(i -> new Location(road.get(2 * i), road.get(2 * i + 1)))
                        .toList()));
  }

  /** The main roads of saved results, whose flat map this shares. */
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

  /** Empty if the places have no coordinates. */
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
