package org.ambit.network.road;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ambit.foundation.IntList;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.network.road.RoadNetwork.Column;

/** Collects roads edge by edge. */
public final class RoadNetworkBuilder {
  private final List<IntList> columns =
      Stream.generate(IntList::new).limit(Column.values().length).toList();
  private final Map<Long, Integer> junctions = new HashMap<>();

  public RoadNetworkBuilder(String credit) {
    credit.codePoints().forEach(column(Column.CREDIT)::add);
    column(Column.FIRST_POINT).add(0);
  }

  /**
   * Adds an edge. Edges meet where they name the same junction.
   *
   * @param shape longitude and latitude of at least two points, from one junction to the other
   */
  public void add(long fromJunction, long toJunction, List<Location> shape, Road road) {
    addArc(fromJunction, road.forward());
    addArc(toJunction, road.backward());
    double metres = 0;
    Location previous = shape.getFirst();
    for (Location point : shape) {
      metres += Surface.GLOBE.metres(previous, point);
      previous = point;
      column(Column.LONGITUDE).add((int) Math.round(point.x() * RoadNetwork.UNITS_PER_DEGREE));
      column(Column.LATITUDE).add((int) Math.round(point.y() * RoadNetwork.UNITS_PER_DEGREE));
    }
    column(Column.FIRST_POINT).add(column(Column.LATITUDE).size());
    column(Column.CENTIMETRES).add((int) Math.rint(metres * 100));
    int kind = road.roadClass().ordinal();
    for (Road.Trait trait : road.traits()) {
      kind |= 1 << (RoadNetwork.CLASS_BITS + trait.ordinal());
    }
    column(Column.KIND).add(kind);
  }

  private void addArc(long tail, Road.Speeds speeds) {
    column(Column.TAIL).add(junctions.computeIfAbsent(tail, id -> junctions.size()));
    column(Column.SIREN_SPEED).add((int) Math.round(speeds.sirenKmh() * RoadNetwork.UNITS_PER_KMH));
    column(Column.NORMAL_SPEED)
        .add((int) Math.round(speeds.normalKmh() * RoadNetwork.UNITS_PER_KMH));
  }

  private IntList column(Column column) {
    return columns.get(column.ordinal());
  }

  public RoadNetwork build() {
    return new RoadNetwork(columns.stream().map(IntList::toArray).toArray(int[][]::new));
  }
}
