package org.ambit.simulation.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ambit.foundation.Progress;
import org.ambit.policy.Region;
import org.ambit.policy.Zones;
import org.ambit.simulation.DemandZones;
import org.ambit.simulation.SimulatedRegion;
import org.ambit.simulation.SimulationInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DemandZonesTest {
  private static Region region(int[] places, double[] weights) {
    Town town = new Town();
    town.demand = new SimulationInput.Demand(places, weights, 1);
    return new SimulatedRegion(town.problem());
  }

  @Test
  void twoVillagesBecomeTwoZonesAtTheirCentres() {
    Zones zones =
        new DemandZones(
            region(new int[] {0, 1, 2, 17, 18, 20}, new double[] {1, 1, 1, 1, 1, 5}),
            2,
            Progress.NONE);
    assertEquals(
        List.of(1, 1, 1, 20, 20, 20),
        IntStream.range(0, 6).mapToObj(point -> zones.place(zones.of(point))).toList());
    assertEquals(0.3, zones.share(zones.of(0)), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 8, 13, 21, 34})
  void zonesHoldAllDemandAndAreUnbrokenStretchesOfTheLine(int most) {
    Random random = new Random(most);
    int[] places = random.ints(40, 0, 21).sorted().toArray();
    Region region = region(places, random.doubles(40, 0.1, 9).toArray());
    Zones zones = new DemandZones(region, most, Progress.NONE);

    assertEquals(Math.min(most, Arrays.stream(places).distinct().count()), zones.count());
    assertEquals(
        zones.count() - 1,
        IntStream.range(1, 40).filter(point -> zones.of(point) != zones.of(point - 1)).count());
    double[] shares = new double[zones.count()];
    IntStream.range(0, 40).forEach(point -> shares[zones.of(point)] += region.demandShare(point));
    for (int zone = 0; zone < shares.length; zone++) {
      assertEquals(shares[zone], zones.share(zone), 1e-12);
      assertEquals(zone, zones.of(Arrays.binarySearch(places, zones.place(zone))));
    }
  }
}
