package org.ambit.runner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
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
import org.ambit.network.road.TravelByRoad;
import org.eclipse.jdt.annotation.Nullable;

/** Places snapped to roads. */
final class RoadPlaces implements Places {
  private final RoadTravel settings;
  private final RoadNetwork roads;
  private final CoordinateSystem system;
  private final CheckedSnapper snapper;
  private final List<TravelByRoad.Place> places = new ArrayList<>();
  private final Map<Location, Integer> callPlaces = new HashMap<>();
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
    places.add(new TravelByRoad.Place(at.location(), snapper.site(at)));
    return siteCount++;
  }

  @Override
  public int callPlace(Spot spot) {
    Spot.At at = (Spot.At) spot;
    return callPlaces.computeIfAbsent(
        at.location(),
        location -> {
          places.add(new TravelByRoad.Place(location, snapper.call(at)));
          return places.size() - 1;
        });
  }

  @Override
  public Geography geography() {
    return new Geography(
        Surface.GLOBE,
        places.stream().map(TravelByRoad.Place::location).toList(),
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
