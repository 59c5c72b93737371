package org.ambit.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DirectTravelTest {
  @Test
  void degreeOfLongitudeShrinksWithTheCosineOfLatitude() {
    double degree = 2 * Math.PI * 6_371_008.8 / 360;
    assertEquals(degree, Surface.GLOBE.metres(new Location(7, 10), new Location(7, 11)), 1e-6);
    assertEquals(
        degree / 200, Surface.GLOBE.metres(new Location(7, 60), new Location(7.01, 60)), 1e-3);
  }

  @Test
  void straightLineFollowsTheGreatCircle() {
    Random random = new Random(1);
    List<Location> places =
        Stream.generate(
                () -> new Location(random.nextDouble(170, 179), random.nextDouble(-50, -40)))
            .limit(50)
            .toList();
    Travel travel = new TravelByStraightLine(Surface.GLOBE, places, 60, 0.5);
    for (int place = 0; place < places.size(); place++) {
      double km = Surface.GLOBE.metres(places.get(0), places.get(place)) / 1000;
      assertEquals(km, travel.minutes(0, place, Pace.SIREN), 1e-3);
      assertEquals(2 * km, travel.minutes(place, 0, Pace.NORMAL), 2e-3);
    }
  }

  @Test
  void straightLineVehicleIsExactlyPartOfTheWay() {
    List<Location> places =
        List.of(new Location(0, 0), new Location(12_000, 0), new Location(3000, 4000));
    Vehicle vehicle =
        new TravelByStraightLine(Surface.PLANE, places, 60, 0.5).vehicles(1).getFirst();
    vehicle.standAt(0);
    assertEquals(124, vehicle.driveTo(1, Pace.NORMAL, 100), 1e-9);
    assertEquals(4, vehicle.minutesTo(2, Pace.SIREN, 106), 1e-9);
    assertEquals(5, vehicle.minutesTo(2, Pace.SIREN, 112), 1e-9);
    assertEquals(1, vehicle.place(124));
  }

  @Test
  void withoutCoordinatesAVehicleIsAtTheNearerEndInTime() {
    double[][] byDestination = {{0, 3}, {9, 0}};
    Vehicle vehicle =
        new TravelByMatrix(byDestination, 0.9, Surface.PLANE, List.of()).vehicles(1).getFirst();
    vehicle.standAt(0);
    assertEquals(10, vehicle.driveTo(1, Pace.NORMAL, 0), 1e-9);
    assertEquals(0, vehicle.minutesTo(0, Pace.SIREN, 4.9));
    assertEquals(3, vehicle.minutesTo(0, Pace.SIREN, 5.1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 300})
  void gridFindsWhatAFullSearchFinds(int count) {
    Random random = new Random(count);
    List<Location> places =
        Stream.generate(
                () -> new Location(random.nextGaussian() * 9000, random.nextExponential() * 500))
            .limit(count)
            .toList();
    PlaceGrid grid = new PlaceGrid(Surface.PLANE, places);
    for (int trial = 0; trial < 3000; trial++) {
      int from = random.nextInt(count);
      int to = random.nextInt(count);
      double fraction = random.nextDouble();
      Location point = places.get(from).towards(places.get(to), fraction);
      Location nearest =
          Collections.min(
              places, Comparator.comparingDouble(place -> Surface.PLANE.metres(place, point)));
      assertEquals(places.indexOf(nearest), grid.nearestBetween(from, to, fraction));
    }
  }
}
