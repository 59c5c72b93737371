package org.ambit.study.places;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Progress;
import org.ambit.foundation.files.Cache;
import org.ambit.importer.geo.CoordinateSystem;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.network.Travel;
import org.ambit.network.TravelByStraightLine;

/** The places of a scenario that travels in straight lines. */
public final class StraightLinePlaces implements PlaceIndex {
  /** No ambulance service is this wide, so a point beyond it is a slip. */
  private static final double MOST_METRES_FROM_MIDDLE = 1_000_000;

  private final CoordinateSystem system;
  private final double sirenKmh;
  private final double noSirenSpeed;
  private final List<PlaceReference.At> references = new ArrayList<>();
  private final Map<Location, Integer> places = new HashMap<>();

  public StraightLinePlaces(CoordinateSystem system, double sirenKmh, double noSirenSpeed) {
    this.system = system;
    this.sirenKmh = sirenKmh;
    this.noSirenSpeed = noSirenSpeed;
  }

  @Override
  public CoordinateSystem system() {
    return system;
  }

  @Override
  public void check(PlaceReference reference) {
    PlaceReference.requireCoordinates(reference);
  }

  @Override
  public int sitePlace(PlaceReference reference) {
    return callPlace(reference);
  }

  @Override
  public int callPlace(PlaceReference reference) {
    PlaceReference.At at = (PlaceReference.At) reference;
    return places.computeIfAbsent(
        at.location(),
        location -> {
          references.add(at);
          return references.size() - 1;
        });
  }

  @Override
  public void checkTogether(Diagnostics diagnostics) {
    if (references.isEmpty()) {
      return;
    }
    Location middle = new Location(median(Location::x), median(Location::y));
    Surface surface = system.surface();
    Predicate<Location> fits =
        location -> surface.metres(middle, location) <= MOST_METRES_FROM_MIDDLE;
    List<PlaceReference.At> far =
        references.stream().filter(reference -> !fits.test(reference.location())).toList();
    FarPointAdvice.report(
        far,
        reference ->
            FarPointAdvice.refusal(
                reference,
                surface.metres(middle, reference.location()),
                "the middle of the other places",
                fits,
                "Check its coordinates. If they are not degrees, give --crs."),
        "the others",
        diagnostics);
  }

  private double median(ToDoubleFunction<Location> coordinate) {
    return references.stream()
        .map(PlaceReference.At::location)
        .mapToDouble(coordinate)
        .sorted()
        .toArray()[references.size() / 2];
  }

  @Override
  public Geography geography() {
    return new Geography(
        system.surface(),
        references.stream().map(PlaceReference.At::location).toList(),
        List.of(),
        Optional.empty());
  }

  @Override
  public Travel travel(Cache cache, Progress progress) {
    return new TravelByStraightLine(
        system.surface(), geography().locations(), sirenKmh, noSirenSpeed);
  }
}
