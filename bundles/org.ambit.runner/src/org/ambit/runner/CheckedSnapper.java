package org.ambit.runner;

import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.importer.Spot;
import org.ambit.network.road.RoadNetwork;
import org.ambit.network.road.RoadPoint;
import org.ambit.network.road.Snapper;

/** Snaps spots to roads, and refuses those that are too far from any with the likely cause. */
final class CheckedSnapper {
  private final Snapper snapper;
  private final double mostMetres;

  CheckedSnapper(RoadNetwork roads, double mostKm) {
    this.snapper = new Snapper(roads);
    this.mostMetres = mostKm * 1000;
  }

  RoadPoint site(Spot.At spot) {
    return checked(spot, snapper.site(spot.location()));
  }

  RoadPoint call(Spot.At spot) {
    return checked(spot, snapper.call(spot.location()));
  }

  private RoadPoint checked(Spot.At spot, RoadPoint point) {
    if (point.offRoadMetres() <= mostMetres) {
      return point;
    }
    String otherwise =
        point.offRoadMetres() < 100_000
            ? "Move it, use roads that cover it, or raise the limit max-off-road from "
                + Text.plain(mostMetres / 1000)
                + " km."
            : "Check its coordinates, the coordinate system, and that the roads are of this"
                + " region.";
    throw new InputException(
        FarPoints.message(
            spot,
            point.offRoadMetres(),
            "the nearest road",
            guess -> snapper.call(guess).offRoadMetres() <= mostMetres,
            otherwise));
  }
}
