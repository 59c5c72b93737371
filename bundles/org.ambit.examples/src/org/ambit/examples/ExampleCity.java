package org.ambit.examples;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioParts;
import org.ambit.model.Setting;
import org.ambit.model.scenario.RoadTravel;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.Site;
import org.ambit.model.scenario.Station;
import org.ambit.network.Location;
import org.ambit.network.road.RoadClass;
import org.ambit.network.road.RoadFile;
import org.ambit.network.road.RoadNetwork;
import org.locationtech.jts.geom.Coordinate;

/** Ambleford, a synthetic city with its ambulance service. It is the same every time. */
public final class ExampleCity {
  private static final String ROADS = "ambleford.roads";
  private static final String DEMAND = "ambleford-demand.csv";
  private static final double CELL_METRES = 250;

  /**
   * A station or hospital: its direction and distance from the centre, and the number of ambulances
   * whose home it is.
   */
  private record Building(String name, double degrees, double metres, int ambulances) {}

  private static final List<Building> STATIONS =
      List.of(
          new Building("Central", 80, 450, 2),
          new Building("Westgate", 160, 2900, 1),
          new Building("Eastgate", 27, 2900, 1),
          new Building("South Bank", 225, 2700, 2),
          new Building("Millbrook", 294, 4100, 1),
          new Building("Highfield", 24, 6600, 1),
          new Building("Northwood", 84, 4700, 1),
          new Building("Larkhill", 140, 6000, 1),
          new Building("Fernside", 222, 6200, 1));
  private static final List<Building> HOSPITALS =
      List.of(
          new Building("General Hospital", 125, 1700, 0),
          new Building("Riverside Hospital", 297, 2300, 0));

  private ExampleCity() {}

  /**
   * Returns the path of the scenario in a folder. It writes any of the scenario's files that are
   * missing, and leaves existing ones alone.
   */
  public static Path in(Path folder) {
    Path file = folder.resolve("ambleford.ambit");
    if (Stream.of(file, folder.resolve(ROADS), folder.resolve(DEMAND)).allMatch(Files::exists)) {
      return file;
    }
    RoadNetwork roads = CityRoads.of(new CityPlan());
    Example.writeIfAbsent(folder.resolve(ROADS), target -> RoadFile.write(roads, target));
    Example.writeIfAbsent(
        folder.resolve(DEMAND), target -> OutputFiles.writeText(target, demand(roads)));
    Example.writeIfAbsent(file, target -> ScenarioFile.write(scenario(), target));
    return file;
  }

  /**
   * Returns the demand table as CSV, with one point for each inhabited cell of a grid. People live
   * along the residential streets, more densely towards the centre.
   */
  private static String demand(RoadNetwork roads) {
    Map<Coordinate, Location> points = new TreeMap<>();
    Map<Coordinate, Double> people = new HashMap<>();
    for (int edge = 0; edge < roads.edgeCount(); edge++) {
      if (roads.roadClass(edge) == RoadClass.RESIDENTIAL) {
        Location location = roads.shape(edge).get(0).towards(roads.shape(edge).get(1), 0.5);
        Coordinate at = CityRoads.inMetres(location);
        Coordinate cell =
            new Coordinate(Math.round(at.x / CELL_METRES), Math.round(at.y / CELL_METRES));
        points.putIfAbsent(cell, location);
        people.merge(
            cell,
            roads.metres(edge)
                * (0.17 + 0.5 * StrictMath.exp(-at.distance(new Coordinate()) / 1800)),
            Double::sum);
      }
    }
    StringBuilder table = new StringBuilder("lon,lat,population\n");
    points.forEach(
        (cell, point) ->
            table.append(
                Text.format(
                    "%.6f,%.6f,%.0f\n", point.x(), point.y(), Math.ceil(people.get(cell)))));
    return table.toString();
  }

  private static Scenario scenario() {
    ScenarioFactory factory = ScenarioFactory.eINSTANCE;
    RoadTravel travel = factory.createRoadTravel();
    travel.setFile(ROADS);
    Scenario scenario = ScenarioParts.create("Ambleford", travel);
    scenario.setSynthetic(true);
    scenario.setDescription(
        "A synthetic city: its roads, people and ambulance service are all made up.");
    scenario.getDemand().setFile(DEMAND);
    scenario.getDemand().setWeightColumn("population");
    for (Building building : STATIONS) {
      Station station = place(scenario.getStations(), factory.createStation(), building);
      station.setCapacity(3);
      for (int i = 1; i <= building.ambulances; i++) {
        ScenarioParts.addAmbulance(scenario, building.name + " " + i, station);
      }
    }
    HOSPITALS.forEach(
        building -> place(scenario.getHospitals(), factory.createHospital(), building));
    Stream.of(
            "calls-per-hour=4.5",
            "threshold=8",
            "dispatch-delay=1",
            "turnout=0.75",
            "scene=gamma(3,5)")
        .forEach(setting -> Setting.apply(setting, scenario));
    scenario
        .getExperiments()
        .getFirst()
        .getPolicies()
        .addAll(List.of("mexclp+home", "closest+dmexclp"));
    return scenario;
  }

  private static <T extends Site> T place(List<T> sites, T site, Building building) {
    Location location = CityRoads.inDegrees(CityPlan.polar(building.degrees, building.metres));
    site.setX(location.x());
    site.setY(location.y());
    return ScenarioParts.add(sites, site, building.name);
  }
}
