package org.ambit.study.places;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.InputPosition;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.Cache;
import org.ambit.importer.geo.CoordinateSystem;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.importer.travel.LinkTable;
import org.ambit.model.ScenarioDiagnostic;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.ClassSpeed;
import org.ambit.model.scenario.Period;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.RoadTravel;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.network.Surface;
import org.ambit.network.Travel;
import org.ambit.network.road.RoadClass;
import org.ambit.network.road.RoadNetwork;
import org.ambit.network.road.RoadPoint;
import org.ambit.network.road.TravelByRoad;
import org.eclipse.jdt.annotation.Nullable;

/** The places of a scenario that travels by road, each snapped to a point on a road. */
public final class RoadPlaces implements PlaceIndex {

  private final RoadTravel settings;
  private final RoadNetwork roads;
  private final CoordinateSystem system;
  private final CheckedSnapper snapper;
  private final List<TravelByRoad.Place> places = new ArrayList<>();

  /**
   * For each place, where the user said that it is. Places are snapped together in {@link
   * #checkTogether}, so that the result can be cached.
   */
  private final PlaceList given = new PlaceList();

  private int siteCount;

  public RoadPlaces(RoadTravel settings, RoadNetwork roads, CoordinateSystem system) {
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
  public void check(PlaceReference reference) {
    snapper.call(PlaceReference.requireCoordinates(reference));
  }

  @Override
  public int sitePlace(PlaceReference reference) {
    given.add(reference);
    return siteCount++;
  }

  @Override
  public int callPlace(PlaceReference reference) {
    return given.share(reference);
  }

  @Override
  public void checkTogether(Diagnostics diagnostics) {
    List<PlaceReference.At> references = given.references();
    // Sites and calls are cached apart, so that moving a station does not snap all calls again.
    List<RoadPoint> points = new ArrayList<>(snapper.all(references.subList(0, siteCount), true));
    points.addAll(snapper.all(references.subList(siteCount, references.size()), false));
    places.clear();
    List<Integer> far = new ArrayList<>();
    for (int place = 0; place < references.size(); place++) {
      places.add(new TravelByRoad.Place(references.get(place).location(), points.get(place)));
      if (snapper.isTooFar(points.get(place))) {
        far.add(place);
      }
    }
    FarPointAdvice.report(
        far,
        place -> snapper.refusal(references.get(place), points.get(place)),
        "a road",
        diagnostics);
  }

  @Override
  public Geography geography() {
    return new Geography(Surface.GLOBE, given.locations(), List.of(), Optional.of(roads));
  }

  @Override
  public TravelSource during(Period period, Function<String, Path> data, Diagnostics diagnostics) {
    Map<RoadClass, Double> byClass = new EnumMap<>(RoadClass.class);
    for (ClassSpeed speed : period.getClassSpeeds()) {
      byClass.put(roadClass(speed.getRoadClass(), period), speed.getSpeed());
    }
    Map<Integer, Double> byArc =
        period.getLinksFile() == null
            ? Map.of()
            : LinkTable.read(data.apply(period.getLinksFile()), roads, system, diagnostics);
    return (cache, progress) ->
        travel(
            arc -> byArc.getOrDefault(arc, byClass.getOrDefault(roads.roadClass(arc / 2), 1.0)),
            cache,
            progress);
  }

  private static RoadClass roadClass(@Nullable String name, Period period) {
    for (RoadClass each : RoadClass.values()) {
      if (each.name().equalsIgnoreCase(name)) {
        return each;
      }
    }
    throw new InputException(
        ScenarioDiagnostic.position(InputPosition.NOWHERE, period, Literals.PERIOD__CLASS_SPEEDS),
        Text.format(
            "period %s: %s is not a class of road. Use one of %s.",
            Text.quote(ScenarioParts.label(period)),
            Text.quote(name),
            Text.lower(List.of(RoadClass.values()).toString())));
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
