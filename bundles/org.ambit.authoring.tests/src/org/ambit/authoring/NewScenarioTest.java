package org.ambit.authoring;

import static org.ambit.testing.Messages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.model.ScenarioFile;
import org.ambit.model.scenario.RoadTravel;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.StraightLineTravel;
import org.ambit.study.LoadedScenario;
import org.ambit.testing.TestFiles;
import org.ambit.testing.scenarios.Village;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NewScenarioTest {
  @TempDir Path folder;
  private Village village;

  @BeforeEach
  void setUp() {
    village = new Village(folder);
  }

  @Test
  void scenarioFolderCanBeMovedAwayFromItsSources() throws IOException {
    village.create();
    Files.delete(folder.resolve("matrix.csv"));
    Files.delete(folder.resolve("demand.csv"));
    Path moved =
        Files.move(village.file.getParent(), folder.resolve("else where")).resolve("village.ambit");
    assertArrayEquals(
        new double[] {1, 1, 6},
        LoadedScenario.load(ScenarioFile.read(moved), moved, null, Progress.NONE)
            .input()
            .demand()
            .weights());
  }

  @Test
  void makingItAgainLosesNeitherTheOldScenarioNorItsData() {
    village.create();
    village.demand = "place,weight\nA,1\n";
    village.create();
    Path old = village.file.resolveSibling("village.ambit.bak");
    assertEquals(
        3,
        LoadedScenario.load(ScenarioFile.read(old), old, null, Progress.NONE)
            .input()
            .demand()
            .places()
            .length);
    assertEquals(1, village.load(null).input().demand().places().length);
  }

  @Test
  void problemsOfAllFilesComeAtOnceAndNothingIsWritten() {
    village.hospitals = "place\nZ\n";
    village.fleet = "ambulance,station\nOne,Wets\n";
    village.demand = "place,weight\nA,many\nQ,1\n";
    village.settings = List.of("transport=2");
    InputException refusal =
        assertRefused(
            village::create,
            "hospitals.csv, row 2",
            "fleet.csv, row 2: there is no station \"Wets\"",
            "demand.csv, row 2",
            "demand.csv, row 3",
            "transport=2");
    assertEquals(5, refusal.problems().size());
    assertFalse(Files.exists(village.file.getParent()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "unit,base\n1,east\n2,EAST\n3,West\n",
        "station,ambulances\nEast,2\nWest,1\n",
        "base,count\nEast,2\nWest,1\n",
        "station\nC\nC\nA\n"
      })
  void fleetMayListAmbulancesOrCounts(String fleet) {
    village.fleet = fleet;
    village.create();
    assertEquals(List.of("East", "East", "West"), village.homes());
  }

  @Test
  void firstRowIsNotLostToAMissingHeader() {
    village.fleet = "One,West\nTwo,East\n";
    village.hospitals = "A\nB\n";
    assertRefused(
        village::create, "fleet.csv, row 1", "hospitals.csv, row 1", "Add a row of column names");
  }

  @Test
  void countedFleetGoesWhereTheDemandIsWithinCapacity() {
    village.fleetSize = 1;
    village.create();
    assertEquals(List.of("East"), village.homes());
    village.fleetSize = 4;
    village.create();
    assertEquals(List.of("West", "West", "East", "East"), village.homes());
    village.fleetSize = 5;
    assertRefused(village::create, "hold only 4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          52.0,5.0  | swapped
          -5.0,52.0 | minus sign
          0,0       | missing coordinates
          5.0,52.2  | 22.2 km from the nearest road. Move it
          """)
  void pointFarFromTheRoadsIsNamedWithTheLikelyCause(String coordinates, String cause) {
    RoadTravel roads = ScenarioFactory.eINSTANCE.createRoadTravel();
    roads.setFile(
        TestFiles.write(
                folder,
                "r.osm",
                """
                <osm><node id='1' lon='5' lat='52'/><node id='2' lon='5.1' lat='52'/>
                <way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='primary'/></way></osm>
                """)
            .toString());
    village.travel = roads;
    village.stations = "name,lon,lat\nWest,5,52\nGlenora," + coordinates + "\n";
    village.hospitals = "lon,lat\n5.1,52\n";
    village.demand = village.hospitals;
    assertRefused(village::create, "stations.csv, row 3: \"Glenora\" is ", cause);
  }

  @Test
  void swappedPointIsNoticedWithoutRoadsToo() {
    StraightLineTravel line = ScenarioFactory.eINSTANCE.createStraightLineTravel();
    line.setSirenKmh(50);
    village.travel = line;
    village.stations = "name,lon,lat\nWest,52,5\n";
    village.hospitals = "lon,lat\n5.1,52\n";
    village.demand = "lon,lat\n5,52\n5.2,52\n";
    assertRefused(village::create, "stations.csv, row 2", "swapped");
  }

  @Test
  void loadingReportsTheScenarioAndItsDataTogether() throws IOException {
    village.create();
    Files.delete(village.file.resolveSibling("village-data/demand.csv"));
    Files.writeString(
        village.file,
        Files.readString(village.file)
            .replace("place=\"C\"", "place=\"D\"")
            .replace("capacity=\"2\"", "capacity=\"1\""));
    assertRefused(
        () -> village.load(null),
        "capacity is 1",
        "station \"East\" is at \"D\"",
        "demand.csv: there is no such file");
  }
}
