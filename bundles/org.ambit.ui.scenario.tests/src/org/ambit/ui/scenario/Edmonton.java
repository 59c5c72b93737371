package org.ambit.ui.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ambit.authoring.NewScenario;
import org.ambit.foundation.Progress;
import org.ambit.model.scenario.RoadTravel;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.testing.TestFiles;

/** The public data of Edmonton. */
final class Edmonton {
  private Edmonton() {}

  static Path file(String name) {
    return TestFiles.shared("edmonton").resolve(name);
  }

  /** The scenario that {@code ambit new} makes of it. */
  static Path in(Path folder) {
    RoadTravel roads = ScenarioFactory.eINSTANCE.createRoadTravel();
    roads.setFile(file("roads.osm.gz").toString());
    Path scenario = folder.resolve("edmonton.ambit");
    NewScenario.create(
        scenario,
        new NewScenario.Sources(
            roads,
            null,
            file("stations.csv"),
            file("hospitals.csv"),
            file("fleet.csv"),
            0,
            file("demand.csv"),
            "population",
            8.0,
            List.of("threshold=8"),
            Map.of(),
            new NewScenario.Imports()),
        Progress.NONE);
    return scenario;
  }
}
