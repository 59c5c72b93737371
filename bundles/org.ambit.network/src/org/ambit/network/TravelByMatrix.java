package org.ambit.network;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Travel by a table of siren minutes. A moving vehicle is at the place nearest to the straight line
 * of its trip or, without coordinates, at the nearer end in time.
 */
public final class TravelByMatrix implements Travel {
  private final double[][] byDestination;
  private final double noSirenSpeed;
  private final @Nullable PlaceGrid grid;

  /**
   * @param byDestination siren minutes as [to][from], since a dispatch compares many origins; kept,
   *     not copied
   * @param locations one for each place, or none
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
