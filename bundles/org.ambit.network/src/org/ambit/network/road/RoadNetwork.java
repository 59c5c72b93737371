package org.ambit.network.road;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.files.Fingerprint;
import org.ambit.network.Location;
import org.ambit.network.Pace;
import org.ambit.network.Surface;

/**
 * A road network, stored as columns of integers. An edge runs between two junctions along a line of
 * points, its shape. Its two directions are the arcs {@code 2 * edge} (forward) and {@code 2 * edge
 * + 1} (backward). An arc starts at its tail and ends at its head.
 */
public final class RoadNetwork {
  static final double UNITS_PER_DEGREE = 1e7;
  static final double UNITS_PER_KMH = 100;
  static final int CLASS_BITS = 8;

  /** The columns, in the order in which a road file holds them. */
  enum Column {
    /** For each arc, the junction at which it starts. */
    TAIL,
    /** For each arc, its speed with siren in hundredths of a km/h, or 0 if it is closed. */
    SIREN_SPEED,
    /** For each arc, its speed without siren, in the same unit. */
    NORMAL_SPEED,
    /** For each edge, its length. */
    CENTIMETRES,
    /**
     * For each edge, the ordinal of its class in the low {@code CLASS_BITS} bits, and above them
     * one bit for each trait.
     */
    KIND,
    /** For each edge, the index of its first point. A last entry holds the number of points. */
    FIRST_POINT,
    /** For each point, in ten-millionths of a degree, as is the latitude. */
    LONGITUDE,
    LATITUDE,
    /** The text of {@link RoadNetwork#credit}, as Unicode code points. */
    CREDIT
  }

  private static final List<RoadClass> CLASSES = List.of(RoadClass.values());

  private final int[][] columns;
  private final int junctionCount;
  private final Connectivity connectivity;
  private String fingerprint = "";

  RoadNetwork(int[][] columns) {
    this.columns = columns;
    this.junctionCount = Arrays.stream(column(Column.TAIL)).max().orElse(-1) + 1;
    this.connectivity = new Connectivity(this);
  }

  int[][] columns() {
    return columns;
  }

  private int[] column(Column column) {
    return columns[column.ordinal()];
  }

  /** A digest of all the columns, which identifies the network in caches. */
  public synchronized String fingerprint() {
    if (fingerprint.isEmpty()) {
      Fingerprint digest = new Fingerprint();
      Stream.of(columns).forEach(digest::add);
      fingerprint = digest.finish();
    }
    return fingerprint;
  }

  public int junctionCount() {
    return junctionCount;
  }

  public int edgeCount() {
    return column(Column.KIND).length;
  }

  public int tail(int arc) {
    return column(Column.TAIL)[arc];
  }

  public int head(int arc) {
    return tail(arc ^ 1);
  }

  public boolean isOpen(int arc) {
    return column(Column.SIREN_SPEED)[arc] > 0;
  }

  /** The speed along an arc, or 0 if it is closed. */
  public double kmh(int arc, Pace pace) {
    return column(pace == Pace.SIREN ? Column.SIREN_SPEED : Column.NORMAL_SPEED)[arc]
        / UNITS_PER_KMH;
  }

  public double metres(int edge) {
    return column(Column.CENTIMETRES)[edge] / 100.0;
  }

  public RoadClass roadClass(int edge) {
    return CLASSES.get(column(Column.KIND)[edge] & ((1 << CLASS_BITS) - 1));
  }

  public boolean has(int edge, Road.Trait trait) {
    return (column(Column.KIND)[edge] >> (CLASS_BITS + trait.ordinal()) & 1) != 0;
  }

  public EdgeAccess reach(int edge) {
    return connectivity.reach(edge);
  }

  boolean isOnThroughRoad(int junction) {
    return connectivity.isOnThroughRoad(junction);
  }

  /** The edge's points in longitude and latitude, including the junctions at both ends. */
  public List<Location> shape(int edge) {
    List<Location> shape = new ArrayList<>();
    int[] first = column(Column.FIRST_POINT);
    for (int point = first[edge]; point < first[edge + 1]; point++) {
      shape.add(
          new Location(
              column(Column.LONGITUDE)[point] / UNITS_PER_DEGREE,
              column(Column.LATITUDE)[point] / UNITS_PER_DEGREE));
    }
    return shape;
  }

  /** The point at a fraction of an edge's length. */
  Location along(int edge, double fraction) {
    List<Location> shape = shape(edge);
    double rest = fraction * metres(edge);
    for (int i = 1; i < shape.size(); i++) {
      double metres = Surface.GLOBE.metres(shape.get(i - 1), shape.get(i));
      if (rest < metres) {
        return shape.get(i - 1).towards(shape.get(i), rest / metres);
      }
      rest -= metres;
    }
    return shape.getLast();
  }

  /** Returns a new network with only the edges that pass the test. */
  public RoadNetwork only(IntPredicate kept) {
    RoadNetworkBuilder builder = new RoadNetworkBuilder(credit());
    for (int edge = 0; edge < edgeCount(); edge++) {
      if (kept.test(edge)) {
        builder.add(tail(2 * edge), head(2 * edge), shape(edge), road(edge));
      }
    }
    return builder.build();
  }

  private Road road(int edge) {
    Set<Road.Trait> traits =
        Stream.of(Road.Trait.values())
            .filter(trait -> has(edge, trait))
            .collect(Collectors.toSet());
    return new Road(roadClass(edge), traits, speeds(2 * edge), speeds(2 * edge + 1));
  }

  private Road.Speeds speeds(int arc) {
    return new Road.Speeds(kmh(arc, Pace.SIREN), kmh(arc, Pace.NORMAL));
  }

  /** Whom to credit wherever these roads are shown. */
  public String credit() {
    return new String(column(Column.CREDIT), 0, column(Column.CREDIT).length);
  }
}
