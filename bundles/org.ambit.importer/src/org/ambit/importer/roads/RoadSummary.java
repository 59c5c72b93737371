package org.ambit.importer.roads;

import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ambit.network.Location;
import org.ambit.network.road.EdgeAccess;
import org.ambit.network.road.RoadClass;
import org.ambit.network.road.RoadNetwork;

/**
 * What a network holds, for the user to check.
 *
 * @param km usable road; the one-way and access-only figures are parts of it
 * @param dropped the groups of roads that cannot be both reached and left, longest first
 */
public record RoadSummary(
    int junctions,
    int edges,
    double km,
    double oneWayKm,
    double accessOnlyKm,
    Map<RoadClass, Double> kmByClass,
    List<Piece> dropped) {
  /** Dropped roads that hang together, and a point on them. */
  public record Piece(double km, Location location) {}

  public static RoadSummary of(RoadNetwork roads) {
    Map<RoadClass, Double> byClass = new EnumMap<>(RoadClass.class);
    BitSet junctions = new BitSet();
    int edges = 0;
    double oneWay = 0;
    double accessOnly = 0;
    for (int edge = 0; edge < roads.edgeCount(); edge++) {
      if (roads.reach(edge) != EdgeAccess.DROPPED) {
        double km = roads.metres(edge) / 1000;
        edges++;
        junctions.set(roads.tail(2 * edge));
        junctions.set(roads.head(2 * edge));
        byClass.merge(roads.roadClass(edge), km, Double::sum);
        oneWay += roads.isOpen(2 * edge) && roads.isOpen(2 * edge + 1) ? 0 : km;
        accessOnly += roads.reach(edge) == EdgeAccess.ACCESS ? km : 0;
      }
    }
    double km = byClass.values().stream().mapToDouble(Double::doubleValue).sum();
    return new RoadSummary(
        junctions.cardinality(), edges, km, oneWay, accessOnly, byClass, droppedPieces(roads));
  }

  public double droppedKm() {
    return dropped.stream().mapToDouble(Piece::km).sum();
  }

  private static List<Piece> droppedPieces(RoadNetwork roads) {
    int[] edges =
        IntStream.range(0, roads.edgeCount())
            .filter(edge -> roads.reach(edge) == EdgeAccess.DROPPED)
            .toArray();
    int[] parent = IntStream.range(0, roads.junctionCount()).toArray();
    for (int edge : edges) {
      int root = root(parent, roads.head(2 * edge));
      parent[root(parent, roads.tail(2 * edge))] = root;
    }
    Map<Integer, Piece> pieces = new LinkedHashMap<>();
    for (int edge : edges) {
      pieces.merge(
          root(parent, roads.tail(2 * edge)),
          new Piece(roads.metres(edge) / 1000, roads.shape(edge).getFirst()),
          (a, b) -> new Piece(a.km + b.km, a.location));
    }
    return pieces.values().stream()
        .sorted(Comparator.comparingDouble(Piece::km).reversed())
        .toList();
  }

  private static int root(int[] parent, int junction) {
    int at = junction;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
