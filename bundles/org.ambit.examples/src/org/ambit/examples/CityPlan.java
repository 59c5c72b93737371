package org.ambit.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.ambit.network.road.RoadClass;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;

/**
 * Draws the example city's streets, in metres from its centre: a river with four bridges, a ring
 * road, radial roads, and districts that each have a street grid of their own.
 */
final class CityPlan {
  /** A line that may cross others; a one-way street runs in the order of its points. */
  record Street(Coordinate[] points, RoadClass roadClass, double kmh, boolean oneWay) {}

  private static final GeometryFactory SHAPES = new GeometryFactory();
  private static final double RIVER_HALF_WIDTH = 190;

  /**
   * Streets run this many metres past the road that they end on, so that they are sure to cross it.
   */
  static final double OVERSHOOT = 4;

  /**
   * For each radial road, its direction in degrees anticlockwise from east, and its length in
   * metres.
   */
  private static final double[][] RADIALS = {
    {24, 8600}, {82, 6900}, {140, 7700}, {163, 5400}, {222, 8100}, {292, 7000}
  };

  /**
   * For each built-up area, its direction in degrees, its distance from the centre in metres, and
   * its radius in metres.
   */
  private static final double[][] AREAS = {
    {0, 0, 4500},
    {24, 7000, 1650},
    {82, 5700, 1250},
    {140, 6400, 1400},
    {222, 6600, 1550},
    {292, 5800, 1300}
  };

  private final Random random = new Random(7);
  private final List<Street> streets = new ArrayList<>();
  private final LineString river =
      curve(120, t -> new Coordinate(-11_000 + 22_000 * t, riverNorth(-11_000 + 22_000 * t)));

  CityPlan() {
    LineString ring = loop(new Coordinate(), 3300, 0.05);
    add(ring, RoadClass.TRUNK, 80, false);
    List<Geometry> mainRoads = new ArrayList<>();
    for (double[] radial : RADIALS) {
      mainRoads.add(curve(60, t -> alongRadial(radial[0], radial[1], t)));
    }
    mainRoads.add(
        curve(50, t -> polar(24 + 116 * t, 7000 - 600 * t - 1050 * StrictMath.sin(Math.PI * t))));
    mainRoads.add(
        curve(40, t -> polar(221 + 72 * t, 6600 - 800 * t - 300 * StrictMath.sin(Math.PI * t))));
    for (int i = 0; i < mainRoads.size(); i++) {
      add(
          mainRoads.get(i),
          i < RADIALS.length ? RoadClass.PRIMARY : RoadClass.SECONDARY,
          60,
          false);
    }
    List<Geometry> areas = new ArrayList<>();
    for (double[] area : AREAS) {
      LineString outline = loop(polar(area[0], area[1]), area[2], 0.11);
      areas.add(SHAPES.createPolygon(outline.getCoordinates()));
    }
    Geometry land =
        SHAPES
            .buildGeometry(areas)
            .union()
            .difference(river.buffer(RIVER_HALF_WIDTH))
            .difference(ring.buffer(70));
    addDistricts(land);
  }

  List<Street> streets() {
    return streets;
  }

  boolean isOverRiver(Coordinate point) {
    return river.isWithinDistance(SHAPES.createPoint(point), RIVER_HALF_WIDTH - 10);
  }

  static Coordinate polar(double degrees, double metres) {
    return new Coordinate(
        metres * StrictMath.cos(Math.toRadians(degrees)),
        metres * StrictMath.sin(Math.toRadians(degrees)));
  }

  /** The point at the fraction t of a radial road, which winds a little between its ends. */
  private static Coordinate alongRadial(double degrees, double metres, double t) {
    return polar(degrees + 4 * StrictMath.sin(7 * t + degrees) * t * (1 - t) * 4, t * metres);
  }

  private static double riverNorth(double east) {
    return -1050 + 520 * StrictMath.sin(east / 1350 + 0.6) - 0.06 * east;
  }

  private void addDistricts(Geometry land) {
    List<Coordinate> seeds = new ArrayList<>(List.of(new Coordinate(0, 250)));
    for (int attempt = 0; attempt < 3000; attempt++) {
      Coordinate seed =
          new Coordinate(random.nextDouble() * 18_000 - 9000, random.nextDouble() * 16_000 - 8000);
      if (seed.distance(seeds.getFirst()) > 1900
          && seeds.stream().allMatch(other -> other.distance(seed) > 1400)) {
        seeds.add(seed);
      }
    }
    VoronoiDiagramBuilder voronoi = new VoronoiDiagramBuilder();
    voronoi.setSites(seeds);
    voronoi.setClipEnvelope(new Envelope(-12_000, 12_000, -12_000, 12_000));
    Geometry cells = voronoi.getDiagram(SHAPES);
    List<Geometry> borders = new ArrayList<>();
    for (int i = 0; i < cells.getNumGeometries(); i++) {
      Geometry cell = cells.getGeometryN(i);
      borders.add(cell.getBoundary());
      Geometry district = cell.intersection(land);
      if (!district.isEmpty()) {
        addGrid(
            district.buffer(OVERSHOOT),
            (Coordinate) cell.getUserData(),
            seeds.getFirst().equals(cell.getUserData()));
      }
    }
    add(
        SHAPES.buildGeometry(borders).union().intersection(land.buffer(OVERSHOOT)),
        RoadClass.TERTIARY,
        45,
        false);
    add(land.getBoundary(), RoadClass.RESIDENTIAL, 40, false);
  }

  /**
   * Fills a district with a grid of streets. The central district has small blocks and alternating
   * one-way streets. Farther out, the streets bend and the blocks are longer.
   */
  private void addGrid(Geometry district, Coordinate seed, boolean centre) {
    double angle = centre ? 8 : random.nextDouble() * 90;
    double fromCentre = seed.distance(new Coordinate());
    double bend = fromCentre < 2800 ? 0 : 45;
    for (int family = 0; family < 2; family++) {
      Coordinate along = polar(angle + 90 * family, 1);
      double spacing = centre ? 115 : (135 + fromCentre / 110) * (family == 0 ? 1 : 1.55);
      for (int line = -16; line <= 16; line++) {
        double offset = (line + 0.5) * spacing;
        double direction = line % 2 == 0 ? 1 : -1;
        DoubleFunction<Coordinate> course =
            t -> {
              double run = direction * (t - 0.5) * 4400;
              double aside = offset + bend * StrictMath.sin(run / 260);
              return new Coordinate(
                  seed.x + along.x * run - along.y * aside,
                  seed.y + along.y * run + along.x * aside);
            };
        LineString street = curve(bend == 0 ? 1 : 50, course);
        add(street.intersection(district), RoadClass.RESIDENTIAL, 30, centre);
      }
    }
  }

  private void add(Geometry lines, RoadClass roadClass, double kmh, boolean oneWay) {
    for (Object part : LineStringExtracter.getLines(lines)) {
      if (part instanceof LineString line && !line.isEmpty()) {
        streets.add(new Street(line.getCoordinates(), roadClass, kmh, oneWay));
      }
    }
  }

  /** A closed curve around a centre, whose radius varies by about the fraction {@code wobble}. */
  private LineString loop(Coordinate centre, double radius, double wobble) {
    double phase = random.nextDouble() * 6;
    return curve(
        90,
        t -> {
          double turn = 2 * Math.PI * (t % 1);
          double stretch =
              1
                  + wobble * StrictMath.sin(3 * turn + phase)
                  + wobble / 2 * StrictMath.sin(5 * turn + 2 * phase);
          Coordinate out = polar(360 * (t % 1), radius * stretch);
          return new Coordinate(centre.x + out.x, centre.y + out.y);
        });
  }

  /** Samples a curve whose parameter runs from 0 to 1. */
  private static LineString curve(int segments, DoubleFunction<Coordinate> point) {
    return SHAPES.createLineString(
        IntStream.rangeClosed(0, segments)
            .mapToObj(i -> point.apply((double) i / segments))
            .toArray(Coordinate[]::new));
  }
}
