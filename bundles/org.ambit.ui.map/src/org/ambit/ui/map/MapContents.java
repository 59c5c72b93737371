package org.ambit.ui.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ambit.network.Location;
import org.ambit.network.road.RoadNetwork;
import org.ambit.runner.Geography;
import org.ambit.simulation.Problem;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What the map shows, in metres on a flat map. It can be made on any thread. */
@NonNullByDefault
public final class MapContents {
  /** A station, with the ambulances at home there, or a hospital. */
  record Marker(String name, Location position, boolean hospital, int ambulances) {}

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

  final List<Marker> markers = new ArrayList<>();
  final List<Dot> demand = new ArrayList<>();
  final Map<RoadStyle, List<Line>> roads = new EnumMap<>(RoadStyle.class);
  final Bounds bounds;
  final String credit;
  final boolean synthetic;

  private MapContents(Geography geography, Problem problem, boolean synthetic) {
    this.synthetic = synthetic;
    this.credit = geography.roads().map(RoadNetwork::credit).orElse("");
    Location origin = geography.locations().getFirst();
    UnaryOperator<Location> flat = location -> geography.surface().flatten(location, origin);
    List<Location> places = geography.locations().stream().map(flat).toList();
    this.bounds = Bounds.around(places);

    for (Problem.Hospital hospital : problem.hospitals()) {
      markers.add(new Marker(hospital.name(), places.get(hospital.place()), true, 0));
    }
    int[] housed = new int[problem.stations().size()];
    problem.ambulances().forEach(ambulance -> housed[ambulance.home()]++);
    for (int i = 0; i < housed.length; i++) {
      Problem.Station station = problem.stations().get(i);
      markers.add(new Marker(station.name(), places.get(station.place()), false, housed[i]));
    }
    double[] weights = problem.demand().weights();
    double heavy = Arrays.stream(weights).sorted().toArray()[(int) (0.98 * weights.length)];
    for (int i = 0; i < weights.length; i++) {
      demand.add(new Dot(places.get(problem.demand().places()[i]), weights[i] / heavy));
    }
    geography.roads().ifPresent(network -> addRoads(network, flat));
  }

  /** Empty if the places have no coordinates. */
  public static Optional<MapContents> of(Geography geography, Problem problem, boolean synthetic) {
    return geography.locations().isEmpty()
        ? Optional.empty()
        : Optional.of(new MapContents(geography, problem, synthetic));
  }

  private void addRoads(RoadNetwork network, UnaryOperator<Location> flat) {
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      List<Location> shape = network.shape(edge).stream().map(flat).toList();
      float[] points = new float[2 * shape.size()];
      for (int i = 0; i < shape.size(); i++) {
        points[2 * i] = (float) shape.get(i).x();
        points[2 * i + 1] = (float) shape.get(i).y();
      }
      roads
          .computeIfAbsent(RoadStyle.of(network, edge), any -> new ArrayList<>())
          .add(new Line(points, Bounds.around(shape)));
    }
  }
}
