package org.ambit.runner;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.DataFile;
import org.ambit.importer.calls.Interval;
import org.ambit.model.ScenarioFile;
import org.ambit.model.Scenarios;
import org.ambit.network.Location;
import org.ambit.network.road.RoadClass;
import org.ambit.network.road.RoadNetwork;
import org.ambit.policy.Region;
import org.ambit.results.Annex;
import org.ambit.results.Atlas;
import org.ambit.results.Results;
import org.ambit.simulation.Outcome;
import org.ambit.simulation.Problem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Adds to results what lets them be shown and repeated later. */
public final class Annexes {
  private static final int MOST_ROADS = 2500;

  /** Roads are kept to this share of the region's width. */
  private static final double TOLERANCE = 1.0 / 1200;

  private Annexes() {}

  /** The inputs are those of a comparison that gave the results. */
  public static Results add(Results results, Study study, List<DataFile> inputs) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(Annex.SCENARIO, absolute(study.file()));
    // Data that this run did not read is listed too, so that its folders are not saved either.
    for (String path : Scenarios.paths(study.scenario())) {
      files.put(
          DataFile.Kind.SCENARIO.key(path), absolute(ScenarioFile.resolve(study.file(), path)));
    }
    inputs.forEach(input -> files.put(input.key(), absolute(input.path())));
    return results.with(
        new Annex(files, atlas(study), recorded(study, results.curveStepMinutes())));
  }

  private static String absolute(Path file) {
    return file.toAbsolutePath().normalize().toString();
  }

  private static List<Long> recorded(Study study, double step) {
    double[] minutes =
        study.trace().stream()
            .flatMap(replay -> replay.logged().stream())
            .mapToDouble(call -> call.minutes(Interval.RESPONSE))
            .filter(Double::isFinite)
            .toArray();
    return minutes.length == 0
        ? List.of()
        : IntStream.rangeClosed(0, Outcome.CURVE_POINTS)
            .mapToLong(
                i ->
                    Arrays.stream(minutes)
                        .filter(
                            each ->
                                i == Outcome.CURVE_POINTS
                                    || each <= i * step + Region.ROUNDING_MINUTES)
                        .count())
            .boxed()
            .toList();
  }

  private static Atlas atlas(Study study) {
    Geography geography = study.geography();
    Problem problem = study.problem();
    Areas areas = Areas.of(study);
    if (areas.origin().isEmpty()) {
      return new Atlas(geography.surface(), null, areas.areas(), List.of(), List.of(), "");
    }
    Location origin = areas.origin().get();
    UnaryOperator<Location> flat = location -> geography.surface().flatten(location, origin);
    List<Atlas.Site> sites =
        Stream.concat(
                IntStream.range(0, problem.stations().size())
                    .mapToObj(
                        i ->
                            new Atlas.Site(
                                problem.stations().get(i).name(),
                                false,
                                (int)
                                    problem.ambulances().stream()
                                        .filter(each -> each.home() == i)
                                        .count(),
                                flat.apply(
                                    geography.locations().get(problem.stations().get(i).place())))),
                problem.hospitals().stream()
                    .map(
                        each ->
                            new Atlas.Site(
                                each.name(),
                                true,
                                0,
                                flat.apply(geography.locations().get(each.place())))))
            .toList();
    Envelope extent = new Envelope();
    areas.areas().stream()
        .flatMap(area -> area.outline().stream())
        .forEach(corner -> extent.expandToInclude(corner.x(), corner.y()));
    return new Atlas(
        geography.surface(),
        origin,
        areas.areas(),
        sites,
        geography.roads().map(roads -> mainRoads(roads, flat, extent)).orElse(List.of()),
        geography.roads().map(RoadNetwork::credit).orElse(""));
  }

  private static List<List<Integer>> mainRoads(
      RoadNetwork roads, UnaryOperator<Location> flat, Envelope extent) {
    GeometryFactory factory = new GeometryFactory();
    LineMerger merger = new LineMerger();
    IntStream.range(0, roads.edgeCount())
        .filter(edge -> roads.roadClass(edge).compareTo(RoadClass.SECONDARY) <= 0)
        .mapToObj(
            edge ->
                factory.createLineString(
                    roads.shape(edge).stream()
                        .map(flat)
                        .map(at -> new Coordinate(at.x(), at.y()))
                        .toArray(Coordinate[]::new)))
        .filter(line -> extent.intersects(line.getEnvelopeInternal()))
        .forEach(merger::add);
    Collection<?> merged = merger.getMergedLineStrings();
    return merged.stream()
        .map(Geometry.class::cast)
        .sorted(Comparator.comparingDouble(line -> -line.getLength()))
        .limit(MOST_ROADS)
        .map(
            line ->
                Stream.of(
                        DouglasPeuckerSimplifier.simplify(line, TOLERANCE * extent.maxExtent())
                            .getCoordinates())
                    .flatMapToInt(at -> IntStream.of((int) at.x, (int) at.y))
                    .boxed()
                    .toList())
        .toList();
  }
}
