package org.ambit.runner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ambit.foundation.Cache;
import org.ambit.foundation.Progress;
import org.ambit.importer.CoordinateSystem;
import org.ambit.importer.Spot;
import org.ambit.importer.SpotColumns;
import org.ambit.importer.table.Table;
import org.ambit.model.scenario.RoadTravel;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.network.Travel;
import org.ambit.network.road.RoadNetwork;
import org.ambit.network.road.TravelByRoad;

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
  public SpotColumns columnsOf(Table table) {
    return SpotColumns.coordinates(table, "", system);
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
  public Travel travel(Cache cache, Progress progress) {
    Double factor = settings.getNoSirenSpeed();
    TravelByRoad.Driving driving =
        new TravelByRoad.Driving(
            settings.getOffRoadKmh(),
            factor == null ? OptionalDouble.empty() : OptionalDouble.of(factor));
    return new TravelByRoad(roads, places, siteCount, driving, cache, progress);
  }
}
