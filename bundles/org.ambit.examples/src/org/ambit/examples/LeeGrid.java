package org.ambit.examples;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ambit.foundation.Text;
import org.ambit.model.scenario.Experiment;

/**
 * The test conditions of Lee (2011): a grid of 5 × 5 zones, with a minute's drive between
 * neighbours, and one call a minute on average.
 */
public final class LeeGrid {
  private static final int SIDE = 5;

  /**
   * The patterns of demand. Each listed zone gets the given share of the calls, and the other zones
   * share the rest equally. The paper's text defines only the first two patterns; the others were
   * chosen to resemble its results.
   */
  public enum Demand {
    UNIFORM(0),
    CENTRED(0.4, 12),
    CORNERED(0.1, 0, 4, 20, 24),
    BIPARTITE(0.385, 6, 18);

    private final double rate;
    private final List<Integer> zones;

    Demand(double rate, Integer... zones) {
      this.rate = rate;
      this.zones = List.of(zones);
    }

    public boolean isFitted() {
      return this == CORNERED || this == BIPARTITE;
    }

    public String key() {
      return Text.lower(name());
    }

    private double rate(int zone) {
      return zones.contains(zone) ? rate : (1 - rate * zones.size()) / (SIDE * SIDE - zones.size());
    }
  }

  private LeeGrid() {}

  static Path in(Path folder) {
    return in(folder, Demand.UNIFORM, 8);
  }

  public static Path in(Path folder, Demand demand, int ambulances) {
    List<ToyRegion.Place> zones = new ArrayList<>();
    for (int zone = 0; zone < SIDE * SIDE; zone++) {
      int east = zone % SIDE;
      int north = SIDE - 1 - zone / SIDE;
      zones.add(new ToyRegion.Place("Zone " + zone, east, north, demand.rate(zone)));
    }
    ToyRegion grid =
        new ToyRegion(
            "Lee's grid",
            "lee-grid",
            "The synthetic grid of Lee (2011), with "
                + demand.key()
                + " demand. The threshold is not the paper's.",
            zones);
    zones.stream()
        .limit(ambulances)
        .map(ToyRegion.Place::id)
        .forEach(grid::addStationWithAmbulance);
    grid.set(
        "calls-per-hour=60", "threshold=2", "scene=exponential(1)", "transport=0", "queue=closest");
    Experiment experiment =
        grid.compare("closest+stay", "preparedness+stay", "preparedness:aggregate=dagum+stay");
    experiment.setMaxCalls(1000L);
    experiment.setWarmUpDays(0);
    experiment.setReplications(100);
    return grid.writeTo(folder);
  }
}
