package org.ambit.study.places;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.Cache;
import org.ambit.foundation.files.Fingerprint;
import org.ambit.foundation.files.PackedDoubles;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.network.Location;
import org.ambit.network.road.RoadNetwork;
import org.ambit.network.road.RoadPoint;
import org.ambit.network.road.Snapper;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Moves points to the nearest road. A point that is too far from any road is refused, with the
 * likely cause.
 */
final class CheckedSnapper {
  private final RoadNetwork roads;
  private @Nullable Snapper snapper;
  private final double mostMetres;

  CheckedSnapper(RoadNetwork roads, double mostKm) {
    this.roads = roads;
    this.mostMetres = mostKm * 1000;
  }

  private Snapper snapper() {
    Snapper built = snapper instanceof Snapper known ? known : new Snapper(roads);
    snapper = built;
    return built;
  }

  /** Snaps sites or calls, from the cache if it has them, without checking how far they moved. */
  List<RoadPoint> all(List<PlaceReference.At> references, boolean sites) {
    List<Location> locations = references.stream().map(PlaceReference.At::location).toList();
    double[] coordinates =
        locations.stream().flatMapToDouble(at -> DoubleStream.of(at.x(), at.y())).toArray();
    String digest =
        new Fingerprint().add(roads.fingerprint()).add(PackedDoubles.toInts(coordinates)).finish();
    String key = (sites ? "sites-1-" : "calls-1-") + digest;
    int[][] packed = Cache.ofUser().get(key, () -> snapAndPack(locations, sites));
    double[] values = PackedDoubles.fromInts(packed[0]);
    return IntStream.range(0, references.size())
        .mapToObj(i -> new RoadPoint((int) values[3 * i], values[3 * i + 1], values[3 * i + 2]))
        .toList();
  }

  /**
   * Makes the cache's entry, which has the edge, the fraction and the off-road metres of each
   * point.
   */
  private int[][] snapAndPack(List<Location> locations, boolean sites) {
    Function<Location, RoadPoint> snap = sites ? snapper()::site : snapper()::call;
    double[] values =
        locations.parallelStream()
            .map(snap)
            .flatMapToDouble(
                point -> DoubleStream.of(point.edge(), point.fraction(), point.offRoadMetres()))
            .toArray();
    return new int[][] {PackedDoubles.toInts(values)};
  }

  /** Snaps one call, and refuses it if it is too far from any road. */
  RoadPoint call(PlaceReference.At reference) {
    RoadPoint point = snapper().call(reference.location());
    if (isTooFar(point)) {
      throw refusal(reference, point);
    }
    return point;
  }

  boolean isTooFar(RoadPoint point) {
    return point.offRoadMetres() > mostMetres;
  }

  InputException refusal(PlaceReference.At reference, RoadPoint point) {
    String otherwise =
        point.offRoadMetres() < 100_000
            ? "Move it, use roads that cover it, or raise the limit max-off-road from "
                + Text.plain(mostMetres / 1000)
                + " km."
            : "Check its coordinates, the coordinate system, and that the roads are of this"
                + " region.";
    return FarPointAdvice.refusal(
        reference,
        point.offRoadMetres(),
        "the nearest road",
        guess -> snapper().call(guess).offRoadMetres() <= mostMetres,
        otherwise);
  }
}
