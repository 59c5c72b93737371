package org.ambit.examples;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioParts;
import org.ambit.model.Setting;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.MatrixTravel;
import org.ambit.model.scenario.Sampling;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.Station;

/** A small synthetic region whose places lie on a plane, with city-block driving times. */
final class ToyRegion {
  /** A place whose coordinates are in minutes of driving. The map draws a minute as a kilometre. */
  record Place(String id, double x, double y, double weight) {}

  final Scenario scenario;
  private final String stem;
  private final List<Place> places;

  ToyRegion(String name, String stem, String description, List<Place> places) {
    this.stem = stem;
    this.places = places;
    MatrixTravel travel = ScenarioFactory.eINSTANCE.createMatrixTravel();
    travel.setFile(stem + "-minutes.csv");
    travel.setPlacesFile(stem + "-places.csv");
    scenario = ScenarioParts.create(name, travel);
    // The manual's figures for the papers were measured with this sampling.
    scenario.getRules().setSampling(Sampling.ORIGINAL);
    scenario.setSynthetic(true);
    scenario.setDescription(description);
    scenario.setCrs("metres");
    scenario.getDemand().setFile(travel.getPlacesFile());
    scenario.getDemand().setWeightColumn("weight");
  }

  Station addStation(String place) {
    Station station =
        ScenarioParts.add(scenario.getStations(), ScenarioFactory.eINSTANCE.createStation(), place);
    station.setPlace(place);
    return station;
  }

  void addStationWithAmbulance(String place) {
    ScenarioParts.addAmbulance(
        scenario, "Ambulance " + (scenario.getAmbulances().size() + 1), addStation(place));
  }

  void set(String... settings) {
    Stream.of(settings).forEach(setting -> Setting.apply(setting, scenario));
  }

  /** Sets the policies that the scenario's experiment compares, and returns the experiment. */
  Experiment compare(String... policies) {
    Experiment experiment = scenario.getExperiments().getFirst();
    experiment.getPolicies().clear();
    experiment.getPolicies().addAll(List.of(policies));
    return experiment;
  }

  Path writeTo(Path folder) {
    StringBuilder table = new StringBuilder("place,x,y,weight\n");
    StringBuilder matrix = new StringBuilder("place");
    places.forEach(place -> matrix.append(',').append(place.id));
    for (Place from : places) {
      table.append(
          Text.format(
              "%s,%.0f,%.0f,%s\n", from.id, 1000 * from.x, 1000 * from.y, Text.plain(from.weight)));
      matrix.append('\n').append(from.id);
      places.forEach(
          to ->
              matrix
                  .append(',')
                  .append(Text.plain(Math.abs(from.x - to.x) + Math.abs(from.y - to.y))));
    }
    Example.writeIfAbsent(
        folder.resolve(stem + "-places.csv"),
        file -> OutputFiles.writeText(file, table.toString()));
    Example.writeIfAbsent(
        folder.resolve(stem + "-minutes.csv"), file -> OutputFiles.writeText(file, matrix + "\n"));
    Path file = folder.resolve(stem + ".ambit");
    Example.writeIfAbsent(file, target -> ScenarioFile.write(scenario, target));
    return file;
  }
}
