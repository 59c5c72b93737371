package org.ambit.papers;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.ambit.authoring.NewScenario;
import org.ambit.examples.TwoTowns;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.model.scenario.MatrixTravel;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.study.LoadedScenario;

/** The scenarios of Jagtenberg et al. (2016), made from a folder with the province's data. */
record UtrechtScenarios(ReproductionRunner runner, Path data) {
  /** The homes of the eight ambulances in the paper's Table 3, as a CSV table of postcodes. */
  private static final String EIGHT = "station\n3582\n3645\n3958\n3582\n3991\n3447\n3811\n3417\n";

  /**
   * Makes the scenario for a size of fleet. With 8 ambulances their homes are those of Table 3,
   * with 20 they come from the data, and any other number is placed by coverage.
   */
  LoadedScenario with(int ambulances) {
    Path folder = runner.newFolder();
    Path stations = data.resolve("stations.csv");
    Path fleet = ambulances == 20 ? data.resolve("fleet-20.csv") : null;
    if (ambulances == 8) {
      stations = folder.resolve("eight.csv");
      fleet = stations;
      OutputFiles.writeText(stations, EIGHT);
    }
    MatrixTravel travel = ScenarioFactory.eINSTANCE.createMatrixTravel();
    travel.setFile(data.resolve("siren-minutes.csv").toString());
    travel.setPlacesFile(data.resolve("postcodes.csv").toString());
    Path file = folder.resolve("utrecht.ambit");
    NewScenario.create(
        file,
        new NewScenario.Sources(
            travel,
            "EPSG:28992",
            stations,
            data.resolve("hospitals.csv"),
            fleet,
            ambulances,
            data.resolve("postcodes.csv"),
            "inhabitants",
            ambulances == 8 ? 4.0 : 6.0,
            Stream.concat(TwoTowns.SETTINGS.stream(), Stream.of("sampling=original")).toList(),
            Map.of(),
            new NewScenario.Imports()),
        runner.progress());
    LoadedScenario loaded = runner.load(file, null);
    loaded.scenario().getExperiments().getFirst().setDays(TwoTowns.DAYS);
    return loaded;
  }
}
