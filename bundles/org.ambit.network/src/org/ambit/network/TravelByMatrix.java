package org.ambit.network;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Travel by a table of driving minutes with siren. A table has no routes, so a moving vehicle is
 * taken to be at the place nearest to its point on the straight line of its trip. Without
 * coordinates, it is at its origin for the first half of the trip and at its destination for the
 * second.
 */
public final class TravelByMatrix implements Travel {
  private final double[][] byDestination;
  private final double noSirenSpeed;
  private final @Nullable PlaceGrid grid;

  /**
   * Keeps the given table, without copying it.
   *
   * @param byDestination minutes with siren, indexed as [to][from] because a dispatch compares many
   *     origins for one destination
   * @param noSirenSpeed the speed without siren, as a fraction of the speed with it
   * @param locations one for each place, or empty if the places have no coordinates
   */
  public TravelByMatrix(
      double[][] byDestination, double noSirenSpeed, Surface surface, List<Location> locations) {
    this.byDestination = byDestination;
    this.noSirenSpeed = noSirenSpeed;
    this.grid = locations.isEmpty() ? null : new PlaceGrid(surface, locations);
  }

  @Override
  public double minutes(int from, int to, Pace pace) {
    double siren = byDestination[to][from];
    return pace == Pace.SIREN ? siren : siren / noSirenSpeed;
  }

  @Override
  public Optional<Location> position(int place) {
    PlaceGrid known = grid;
    return known == null ? Optional.empty() : Optional.of(known.position(place));
  }

  @Override
  public List<Vehicle> vehicles(int count) {
    return Stream.<Vehicle>generate(Trip::new).limit(count).toList();
  }

  private final class Trip extends DirectTrip {
    private int origin;

    Trip() {
      super(TravelByMatrix.this);
    }

    @Override
    double setOff(double fractionDone, int place) {
      origin = fractionDone == 1 ? destination : placeOnTheWay(fractionDone);
      PlaceGrid known = grid;
      return known == null ? Double.NaN : known.metres(origin, place);
    }

    @Override
    Location start() {
      return TravelByMatrix.this.position(origin).orElseThrow();
    }

    @Override
    int placeOnTheWay(double fractionDone) {
      PlaceGrid known = grid;
      if (known == null) {
        return fractionDone < 0.5 ? origin : destination;
      }
      return fractionDone == 0 ? origin : known.nearestBetween(origin, destination, fractionDone);
    }

    @Override
    double minutesOnTheWay(int place, Pace pace, double fractionDone) {
      return minutes(placeOnTheWay(fractionDone), place, pace);
    }
  }
}
