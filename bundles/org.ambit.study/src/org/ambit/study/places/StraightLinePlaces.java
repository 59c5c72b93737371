package org.ambit.study.places;

import java.util.List;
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
  private final PlaceList places = new PlaceList();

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
    return places.share(reference);
  }

  @Override
  public void checkTogether(Diagnostics diagnostics) {
    List<PlaceReference.At> references = places.references();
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
    double[] sorted = places.locations().stream().mapToDouble(coordinate).sorted().toArray();
    return sorted[sorted.length / 2];
  }

  @Override
  public Geography geography() {
    return new Geography(system.surface(), places.locations(), List.of(), Optional.empty());
  }

  @Override
  public Travel travel(Cache cache, Progress progress) {
    return new TravelByStraightLine(
        system.surface(), geography().locations(), sirenKmh, noSirenSpeed);
  }
}
