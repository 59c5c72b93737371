package org.ambit.examples;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Hospital;
import org.ambit.model.scenario.ScenarioFactory;

/**
 * The artificial cities of Maxwell et al. (2014): 5 × 5 cells of 3 miles, with 25 bases, 2
 * hospitals and 7 ambulances at 24 mph. The paper gives its weights and clustered bases only in
 * figures, so these are ours.
 *
 * @param peaks 1, 2 or 5
 * @param fall the factor by which demand falls with each cell's step from a peak
 * @param clustered whether bases follow the demand, or stand one in each cell
 */
public record MaxwellCity(int peaks, int fall, boolean clustered) {
  /** High, moderate and light concentration. */
  public static final List<Integer> FALLS = List.of(8, 4, 2);

  private static final int CELLS = 5;
  private static final int MILES = 3 * CELLS;
  private static final double MINUTES_PER_MILE = 2.5;
  private static final int AMBULANCES = 7;

  /** The miles east and north of a cell's centre at which its bases stand, in order. */
  private static final int[][] LOTS = {
    {0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}, {1, -1}, {-1, 1}
  };

  public static List<MaxwellCity> all() {
    return Stream.of(1, 2, 5)
        .flatMap(
            peaks ->
                FALLS.stream()
                    .flatMap(
                        fall ->
                            Stream.of(true, false)
                                .map(clustered -> new MaxwellCity(peaks, fall, clustered))))
        .toList();
  }

  /** As the paper names it, such as 2HC. */
  public String name() {
    return peaks
        + "HML".substring(FALLS.indexOf(fall), FALLS.indexOf(fall) + 1)
        + (clustered ? "C" : "U");
  }

  /**
   * Demand and bases at the cells' centres only, with weights of 16 in the middle, 4 around it and
   * 1 at the edge.
   */
  static Path reference(Path folder) {
    List<ToyRegion.Place> cells =
        IntStream.range(0, CELLS * CELLS)
            .mapToObj(
                cell ->
                    place(
                        centre(cell % CELLS),
                        centre(cell / CELLS),
                        16 >> 2 * Math.max(Math.abs(cell % CELLS - 2), Math.abs(cell / CELLS - 2))))
            .toList();
    return write(
        "A city after Maxwell et al.",
        cells,
        cells.stream()
            .sorted(Comparator.comparingDouble(cell -> -cell.weight()))
            .map(ToyRegion.Place::id)
            .toList(),
        folder);
  }

  /** Demand arises at the centre of each square mile. */
  public Path in(Path folder) {
    List<ToyRegion.Place> miles =
        IntStream.range(0, MILES * MILES)
            .mapToObj(
                mile ->
                    place(
                        mile % MILES,
                        mile / MILES,
                        weight(mile % MILES / 3 + mile / MILES / 3 * CELLS)))
            .toList();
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
   * Twin peaks lie on the hospitals. Four suburbs lie diagonally next to the centre, at half its
   * height.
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
