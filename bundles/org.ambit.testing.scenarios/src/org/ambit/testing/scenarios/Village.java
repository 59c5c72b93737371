package org.ambit.testing.scenarios;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ambit.authoring.NewScenario;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.model.ScenarioFile;
import org.ambit.model.scenario.MatrixTravel;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.TravelModel;
import org.ambit.study.LoadedScenario;
import org.ambit.testing.TestFiles;

/**
 * The files of a small scenario: places A, B and C on a line, 5 minutes apart, with stations at A
 * and C.
 */
public final class Village {
  final Path folder;
  public final Path file;
  public String stations = "name,place,capacity\nWest,A,2\nEast,C,2\n";
  public String matrix = ",A,B,C\nA,0,5,10\nB,5,0,5\nC,10,5,0\n";
  public String hospitals = "place\nB\n";
  public String fleet = "ambulance,station\nOne,West\nTwo,West\n";
  public String demand = "place,weight\nA,1\nB,1\nC,6\n";
  public int fleetSize;
  NewScenario.Imports imports = new NewScenario.Imports();
  public TravelModel travel;
  public List<String> settings = List.of();
  public final Map<NewScenario.Extra, String> extras = new HashMap<>();

  public Village(Path folder) {
    this.folder = folder;
    this.file = folder.resolve("study/village.ambit");
  }

  public NewScenario.Made create() {
    MatrixTravel table = ScenarioFactory.eINSTANCE.createMatrixTravel();
    table.setFile(TestFiles.write(folder, "matrix.csv", matrix).toString());
    return NewScenario.create(
        file,
        new NewScenario.Sources(
            travel == null ? table : travel,
            null,
            TestFiles.write(folder, "stations.csv", stations),
            TestFiles.write(folder, "hospitals.csv", hospitals),
            fleetSize > 0 ? null : TestFiles.write(folder, "fleet.csv", fleet),
            fleetSize,
            TestFiles.write(folder, "demand.csv", demand),
            null,
            1.0,
            settings,
            extras.entrySet().stream()
                .collect(
                    Collectors.toMap(
                        Map.Entry::getKey,
                        extra ->
                            TestFiles.write(
                                folder,
                                Text.lower(extra.getKey().name()) + ".csv",
                                extra.getValue()))),
            imports),
        Progress.NONE);
  }

  public LoadedScenario load(Path trace) {
    return LoadedScenario.load(ScenarioFile.read(file), file, trace, Progress.NONE);
  }

  public List<String> homes() {
    return ScenarioFile.read(file).getAmbulances().stream()
        .map(ambulance -> ambulance.getHome().getName())
        .toList();
  }
}
