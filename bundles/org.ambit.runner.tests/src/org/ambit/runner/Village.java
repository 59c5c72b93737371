package org.ambit.runner;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.model.ScenarioFile;
import org.ambit.model.scenario.MatrixTravel;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.TravelModel;
import org.ambit.testing.TestFiles;

/**
 * The files of a small scenario: places A, B and C on a line, 5 minutes apart, with stations at A
 * and C.
 */
final class Village {
  final Path folder;
  final Path file;
  String stations = "name,place,capacity\nWest,A,2\nEast,C,2\n";
  String matrix = ",A,B,C\nA,0,5,10\nB,5,0,5\nC,10,5,0\n";
  String hospitals = "place\nB\n";
  String fleet = "ambulance,station\nOne,West\nTwo,West\n";
  String demand = "place,weight\nA,1\nB,1\nC,6\n";
  int fleetSize;
  NewScenario.Imports imports = new NewScenario.Imports();
  TravelModel travel;
  List<String> settings = List.of();
  final Map<NewScenario.Extra, String> extras = new HashMap<>();

  Village(Path folder) {
    this.folder = folder;
    this.file = folder.resolve("study/village.ambit");
  }

  NewScenario.Made create() {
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

  Study load(Path trace) {
    return Study.load(ScenarioFile.read(file), file, trace, Progress.NONE);
  }

  List<String> homes() {
    return ScenarioFile.read(file).getAmbulances().stream()
        .map(ambulance -> ambulance.getHome().getName())
        .toList();
  }
}
