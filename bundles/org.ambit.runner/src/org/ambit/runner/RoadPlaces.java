package org.ambit.runner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Cache;
import org.ambit.foundation.Findings;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.importer.CoordinateSystem;
import org.ambit.importer.LinkTable;
import org.ambit.importer.Spot;
import org.ambit.model.Scenarios;
import org.ambit.model.scenario.ClassSpeed;
import org.ambit.model.scenario.Period;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.RoadTravel;
import org.ambit.model.scenario.Scenario;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.network.Travel;
import org.ambit.network.road.RoadClass;
import org.ambit.network.road.RoadNetwork;
import org.ambit.network.road.RoadPoint;
import org.ambit.network.road.TravelByRoad;
import org.eclipse.jdt.annotation.Nullable;

/** Places snapped to roads. */
final class RoadPlaces implements Places {
  private static final int MOST_NAMED = 25;

  private final RoadTravel settings;
  private final RoadNetwork roads;
  private final CoordinateSystem system;
  private final CheckedSnapper snapper;
  private final List<TravelByRoad.Place> places = new ArrayList<>();
  private final Map<Location, Integer> callPlaces = new HashMap<>();

  /** By place, its spot. They are snapped all at once, so that the cache can stand in for that. */
  private final List<Spot.At> spots = new ArrayList<>();

  private int siteCount;

  RoadPlaces(RoadTravel settings, RoadNetwork roads, CoordinateSystem system) {
    this.settings = settings;
    this.roads = roads;
    this.system = system;
    this.snapper = new CheckedSnapper(roads, settings.getMaxOffRoadKm());
  }

  @Override
  public CoordinateSystem system() {
    return system;
  }

  @Override
  public void check(Spot spot) {
    snapper.call(Spot.requireCoordinates(spot));
  }

  @Override
  public int sitePlace(Spot spot) {
    Spot.At at = (Spot.At) spot;
    spots.add(at);
    return siteCount++;
  }

  @Override
  public int callPlace(Spot spot) {
    Spot.At at = (Spot.At) spot;
    return callPlaces.computeIfAbsent(
        at.location(),
        location -> {
          spots.add(at);
          return spots.size() - 1;
        });
  }

  @Override
  public void checkTogether(Findings findings) {
    // Apart, so that moving a station leaves the calls' entry as it is.
    List<RoadPoint> points = new ArrayList<>(snapper.all(spots.subList(0, siteCount), true));
    points.addAll(snapper.all(spots.subList(siteCount, spots.size()), false));
    places.clear();
    IntStream.range(0, spots.size())
        .forEach(i -> places.add(new TravelByRoad.Place(spots.get(i).location(), points.get(i))));
    int[] far =
        IntStream.range(0, spots.size()).filter(i -> snapper.isTooFar(points.get(i))).toArray();
    Arrays.stream(far)
        .limit(MOST_NAMED)
        .forEach(i -> findings.check(() -> snapper.checked(spots.get(i), points.get(i))));
    if (far.length > MOST_NAMED) {
      findings.error(
          Text.format("%,d more places are too far from a road.", far.length - MOST_NAMED));
    }
  }

  @Override
  public Geography geography() {
    return new Geography(
        Surface.GLOBE,
        spots.stream().map(Spot.At::location).toList(),
        List.of(),
        Optional.of(roads));
  }

  @Override
  public TravelSource during(Period period, Function<String, Path> data, Findings findings) {
    Map<RoadClass, Double> byClass = new EnumMap<>(RoadClass.class);
    for (ClassSpeed speed : period.getClassSpeeds()) {
      byClass.put(roadClass(speed.getRoadClass(), period), speed.getSpeed());
    }
    Map<Integer, Double> byArc =
        period.getLinksFile() == null
            ? Map.of()
            : LinkTable.read(data.apply(period.getLinksFile()), roads, system, findings);
    return (cache, progress) ->
        travel(
            arc -> byArc.getOrDefault(arc, byClass.getOrDefault(roads.roadClass(arc / 2), 1.0)),
            cache,
            progress);
  }

  private static RoadClass roadClass(@Nullable String name, Period period) {
    return Stream.of(RoadClass.values())
        .filter(each -> each.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Text.format(
                        "period %s: %s is not a class of road. Use one of %s.",
                        Text.quote(Scenarios.label(period)),
                        Text.quote(name),
                        Text.lower(List.of(RoadClass.values()).toString()))));
  }

  @Override
  public Travel travel(Cache cache, Progress progress) {
    return travel(arc -> 1, cache, progress);
  }

  private Travel travel(IntToDoubleFunction speedOfArc, Cache cache, Progress progress) {
    List<Priority> priorities = ((Scenario) settings.eContainer()).getPriorities();
    Double factor = settings.getNoSirenSpeed();
    TravelByRoad.Driving driving =
        new TravelByRoad.Driving(
            settings.getOffRoadKmh(),
            factor == null ? OptionalDouble.empty() : OptionalDouble.of(factor),
            speedOfArc,
            !priorities.stream().allMatch(Priority::isSiren));
    return new TravelByRoad(roads, places, siteCount, driving, cache, progress);
  }
}
