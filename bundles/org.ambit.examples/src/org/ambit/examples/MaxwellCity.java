package org.ambit.examples;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Hospital;
import org.ambit.model.scenario.ScenarioFactory;

/**
 * The artificial cities of Maxwell et al. (2014). Each is a grid of 5 × 5 cells, 3 miles on a side,
 * with 25 bases, 2 hospitals and 7 ambulances that drive at 24 mph. The paper shows its demand
 * weights and clustered bases only in figures, so the ones here are Ambit's own.
 *
 * @param peaks the number of peaks of demand: 1, 2 or 5
 * @param fall the factor by which demand falls with each cell of distance from a peak
 * @param clustered whether the bases follow the demand; if not, each cell has one
 */
public record MaxwellCity(int peaks, int fall, boolean clustered) {
  /** The values of {@code fall} for high, moderate and light concentration of demand. */
  public static final List<Integer> FALLS = List.of(8, 4, 2);

  private static final int CELLS = 5;
  private static final int MILES = 3 * CELLS;
  private static final double MINUTES_PER_MILE = 2.5;
  private static final int AMBULANCES = 7;

  /**
   * Where the bases of a cell stand, in miles east and north of its centre, in the order in which
   * they are built.
   */
  private static final int[][] LOTS = {
    {0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}, {1, -1}, {-1, 1}
  };

  public static List<MaxwellCity> all() {
    List<MaxwellCity> cities = new ArrayList<>();
    for (int peaks : List.of(1, 2, 5)) {
      for (int fall : FALLS) {
        cities.add(new MaxwellCity(peaks, fall, true));
        cities.add(new MaxwellCity(peaks, fall, false));
      }
    }
    return List.copyOf(cities);
  }

  /**
   * The city's name in the paper. For example, 2HC has two peaks, high concentration and clustered
   * bases.
   */
  public String name() {
    return peaks
        + "HML".substring(FALLS.indexOf(fall), FALLS.indexOf(fall) + 1)
        + (clustered ? "C" : "U");
  }

  /**
   * Writes the simpler city that is offered as an example, and returns its scenario's path. Demand
   * and bases lie only at the cells' centres, with a weight of 16 in the middle, 4 around it and 1
   * at the edge.
   */
  static Path reference(Path folder) {
    List<ToyRegion.Place> cells = new ArrayList<>();
    for (int cell = 0; cell < CELLS * CELLS; cell++) {
      int east = cell % CELLS;
      int north = cell / CELLS;
      int ring = Math.max(Math.abs(east - 2), Math.abs(north - 2));
      cells.add(place(centre(east), centre(north), 16 >> 2 * ring));
    }
    return write(
        "A city after Maxwell et al.",
        cells,
        cells.stream()
            .sorted(Comparator.comparingDouble(cell -> -cell.weight()))
            .map(ToyRegion.Place::id)
            .toList(),
        folder);
  }

  /**
   * Writes this city into a folder, and returns its scenario's path. Demand arises at the centre of
   * each square mile.
   */
  public Path in(Path folder) {
    List<ToyRegion.Place> miles = new ArrayList<>();
    for (int mile = 0; mile < MILES * MILES; mile++) {
      int east = mile % MILES;
      int north = mile / MILES;
      miles.add(place(east, north, weight(east / 3 + north / 3 * CELLS)));
    }
    int[] built = new int[CELLS * CELLS];
    List<String> bases = new ArrayList<>();
    while (bases.size() < built.length) {
      int cell =
          IntStream.range(0, built.length)
              .filter(each -> built[each] < (clustered ? LOTS.length : 1))
              .boxed()
              .max(Comparator.comparingDouble(each -> weight(each) / (2 * built[each] + 1)))
              .orElseThrow();
      int[] lot = LOTS[built[cell]++];
      bases.add(id(centre(cell % CELLS) + lot[0], centre(cell / CELLS) + lot[1]));
    }
    return write("City " + name(), miles, bases, folder);
  }

  /**
   * The demand weight of a cell. One peak lies at the centre, and two lie on the hospitals. With
   * five, the central peak has four suburbs of half its height diagonally next to it.
   */
  private double weight(int cell) {
    int east = Math.abs(cell % CELLS - 2);
    int north = Math.abs(cell / CELLS - 2);
    double central = StrictMath.pow(fall, 4 - (peaks == 2 ? Math.abs(east - 1) : east) - north);
    return peaks == 5
        ? Math.max(central, StrictMath.pow(fall, 4 - Math.abs(east - 1) - Math.abs(north - 1)) / 2)
        : central;
  }

  private static int centre(int cell) {
    return 3 * cell + 1;
  }

  private static String id(int east, int north) {
    return (char) ('A' + east) + String.valueOf(north + 1);
  }

  private static ToyRegion.Place place(int east, int north, double weight) {
    return new ToyRegion.Place(
        id(east, north), (east + 0.5) * MINUTES_PER_MILE, (north + 0.5) * MINUTES_PER_MILE, weight);
  }

  private static Path write(
      String name, List<ToyRegion.Place> places, List<String> bases, Path folder) {
    ToyRegion city =
        new ToyRegion(
            name,
            "maxwell-city",
            "A synthetic city after Maxwell et al. (2014), with weights of our own.",
            places);
    bases.stream().limit(AMBULANCES).forEach(city::addStationWithAmbulance);
    bases.stream().skip(AMBULANCES).forEach(city::addStation);
    addHospital(city, "West", 1, 0.4);
    addHospital(city, "East", 3, 0.6);
    city.set(
        "calls-per-hour=3",
        "threshold=9",
        "scene=exponential(12)",
        "transport=0.75",
        "handover=weibull(2.5,34.3)",
        "no-siren-speed=1");
    city.compare("closest+home", "closest+dmexclp").setDays(200);
    return city.writeTo(folder);
  }

  private static void addHospital(ToyRegion city, String name, int cell, double share) {
    Hospital hospital =
        ScenarioParts.add(
            city.scenario.getHospitals(), ScenarioFactory.eINSTANCE.createHospital(), name);
    hospital.setPlace(id(centre(cell), centre(2)));
    hospital.setShare(share);
  }
}
