package org.ambit.ui.scenario.pages;

import java.nio.file.Path;
import java.util.List;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.model.ScenarioValidator;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.Station;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.policy.Region;
import org.ambit.simulation.SimulatedRegion;
import org.ambit.study.LoadedScenario;

/** Tells which of a scenario's stations are near each other. */
interface StationDistances {
  /**
   * The distance between the stations with these indices, in minutes or in metres. It serves only
   * to compare stations.
   */
  double between(int from, int to);

  /** By driving time or, while the scenario cannot be loaded, in straight lines. */
  static StationDistances of(Scenario scenario, Path file, Progress progress) {
    try {
      Region region =
          new SimulatedRegion(LoadedScenario.load(scenario, file, null, progress).input());
      return (from, to) ->
          region.driveMinutes(region.stationPlace(from), region.stationPlace(to), 0);
    } catch (InputException e) {
      List<Station> stations = scenario.getStations();
      return (from, to) -> metres(stations.get(from), stations.get(to));
    }
  }

  private static double metres(Station from, Station to) {
    if (!ScenarioValidator.hasCoordinates(from) || !ScenarioValidator.hasCoordinates(to)) {
      return Double.POSITIVE_INFINITY;
    }
    boolean inDegrees = Math.abs(from.getX()) <= 180 && Math.abs(from.getY()) <= 90;
    return (inDegrees ? Surface.GLOBE : Surface.PLANE)
        .metres(new Location(from.getX(), from.getY()), new Location(to.getX(), to.getY()));
  }
}
