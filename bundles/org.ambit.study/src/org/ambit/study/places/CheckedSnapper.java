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

/** Snaps spots to roads, and refuses those that are too far from any with the likely cause. */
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
  List<RoadPoint> all(List<PlaceReference.At> spots, boolean sites) {
    List<Location> locations = spots.stream().map(PlaceReference.At::location).toList();
    String key =
        new Fingerprint()
            .add(roads.fingerprint())
            .add(
                PackedDoubles.toInts(
                    locations.stream()
                        .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))
                        .toArray()))
            .finish();
    double[] values =
        PackedDoubles.fromInts(
            Cache.ofUser()
                .get(
                    (sites ? "sites-1-" : "calls-1-") + key,
                    () -> {
                      Function<Location, RoadPoint> snap =
                          sites ? snapper()::site : snapper()::call;
                      return new int[][] {
                        PackedDoubles.toInts(
                            locations.parallelStream()
                                .map(snap)
                                .flatMapToDouble(
                                    point ->
                                        DoubleStream.of(
                                            point.edge(), point.fraction(), point.offRoadMetres()))
                                .toArray())
                      };
                    })[0]);
    return IntStream.range(0, spots.size())
        .mapToObj(i -> new RoadPoint((int) values[3 * i], values[3 * i + 1], values[3 * i + 2]))
        .toList();
  }

  /** Snaps one call, and refuses it if it is too far from any road. */
  RoadPoint call(PlaceReference.At spot) {
    RoadPoint point = snapper().call(spot.location());
    if (isTooFar(point)) {
      throw refusal(spot, point);
    }
    return point;
  }

  boolean isTooFar(RoadPoint point) {
    return point.offRoadMetres() > mostMetres;
  }

  InputException refusal(PlaceReference.At spot, RoadPoint point) {
    String otherwise =
        point.offRoadMetres() < 100_000
            ? "Move it, use roads that cover it, or raise the limit max-off-road from "
                + Text.plain(mostMetres / 1000)
                + " km."
            : "Check its coordinates, the coordinate system, and that the roads are of this"
                + " region.";
    return FarPointAdvice.refusal(
        spot,
        point.offRoadMetres(),
        "the nearest road",
        guess -> snapper().call(guess).offRoadMetres() <= mostMetres,
        otherwise);
  }
}
