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
import org.ambit.foundation.files.DataFile;
import org.ambit.importer.calls.CallInterval;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioParts;
import org.ambit.network.Location;
import org.ambit.network.road.RoadClass;
import org.ambit.network.road.RoadNetwork;
import org.ambit.policy.Region;
import org.ambit.results.Results;
import org.ambit.results.ResultsContext;
import org.ambit.results.ResultsMap;
import org.ambit.simulation.Outcome;
import org.ambit.simulation.SimulationInput;
import org.ambit.study.LoadedScenario;
import org.ambit.study.places.Geography;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Adds to results what lets them be shown and repeated later. */
public final class ResultsContextBuilder {
  private static final int MOST_ROADS = 2500;

  /** Roads are kept to this share of the region's width. */
  private static final double TOLERANCE = 1.0 / 1200;

  private ResultsContextBuilder() {}

  /** The inputs are those of a comparison that gave the results. */
  public static Results add(Results results, LoadedScenario loaded, List<DataFile> inputs) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(ResultsContext.SCENARIO, absolute(loaded.file()));
    // Data that this run did not read is listed too, so that its folders are not saved either.
    for (String path : ScenarioParts.paths(loaded.scenario())) {
      files.put(
          DataFile.Kind.SCENARIO.key(path), absolute(ScenarioFile.resolve(loaded.file(), path)));
    }
    inputs.forEach(input -> files.put(input.key(), absolute(input.path())));
    return results.with(
        new ResultsContext(files, atlas(loaded), recorded(loaded, results.curveStepMinutes())));
  }

  private static String absolute(Path file) {
    return file.toAbsolutePath().normalize().toString();
  }

  private static List<Long> recorded(LoadedScenario loaded, double step) {
    double[] minutes =
        loaded.trace().stream()
            .flatMap(replay -> replay.logged().stream())
            .mapToDouble(call -> call.minutes(CallInterval.RESPONSE))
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

  private static ResultsMap atlas(LoadedScenario loaded) {
    Geography geography = loaded.geography();
    SimulationInput input = loaded.input();
    ResultAreas areas = ResultAreas.of(loaded);
    if (areas.origin().isEmpty()) {
      return new ResultsMap(geography.surface(), null, areas.areas(), List.of(), List.of(), "");
    }
    Location origin = areas.origin().get();
    UnaryOperator<Location> flat = location -> geography.surface().flatten(location, origin);
    List<ResultsMap.Site> sites =
        Stream.concat(
                IntStream.range(0, input.stations().size())
                    .mapToObj(
                        i ->
                            new ResultsMap.Site(
                                input.stations().get(i).name(),
                                false,
                                (int)
                                    input.ambulances().stream()
                                        .filter(each -> each.home() == i)
                                        .count(),
                                flat.apply(
                                    geography.locations().get(input.stations().get(i).place())))),
                input.hospitals().stream()
                    .map(
                        each ->
                            new ResultsMap.Site(
                                each.name(),
                                true,
                                0,
                                flat.apply(geography.locations().get(each.place())))))
            .toList();
    Envelope extent = new Envelope();
    areas.areas().stream()
        .flatMap(area -> area.outline().stream())
        .forEach(corner -> extent.expandToInclude(corner.x(), corner.y()));
    return new ResultsMap(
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
