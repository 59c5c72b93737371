package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What saved results, and the reports and exports of them, hold. */
class ResultsFilesTest {
  private static final String NEW =
      "new ? --roads city.osm --stations stations.csv --hospitals hospitals.csv --fleet fleet.csv --demand census.csv --calls-per-hour 2 --set threshold=3";

  @TempDir Path folder;
  private Ambit ambit;

  @BeforeEach
  void copyTheData() throws IOException {
    ambit = Ambit.brief(Fixtures.copy(Ambit.ROOT.resolve("examples/own-data"), folder));
  }

  @Test
  void areasHaveTheSameIntervalsInCsvAndGeoJsonAndNoneExceedsAllCalls() throws IOException {
    ambit.run(NEW, "city.ambit").text();
    ambit.run("run city.ambit --days 3 --replications 3 -o city.results").text();
    ambit.run("export city.results -o city.csv").text();
    ambit.run("export city.results -o city.geojson").text();

    List<Double> inCsv = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve("city.csv"))) {
      Matcher late = Pattern.compile("(areas|hours),.*,late,[^,]+,[^,]+,([^,]+),.*").matcher(line);
      if (late.matches()) {
        double high = Double.parseDouble(late.group(2));
        assertTrue(high <= 1, line);
        inCsv.addAll(late.group(1).equals("areas") ? List.of(high) : List.of());
      }
    }
    List<Double> inGeoJson =
        Pattern.compile("\"lateHigh\":([^,}]+)")
            .matcher(Files.readString(folder.resolve("city.geojson")))
            .results()
            .map(found -> Double.valueOf(found.group(1)))
            .toList();
    assertTrue(inCsv.contains(1.0));
    assertEquals(inGeoJson, inCsv);
  }

  /** The second format has each priority's totals, but not its curve of response times. */
  @Test
  void reportOfOnePriorityInTheSecondFormatShowsOnlyWhatIsKnown() throws IOException {
    ambit
        .run(
            "report ? --priority Red -o red.html",
            Ambit.ROOT.resolve("releng/formats/2/service.results"))
        .text();

    String page = Files.readString(folder.resolve("red.html"));
    assertMentions(page, "Red calls", "Red: mean response", "Run the scenario again");
    assertFalse(page.contains("Red calls reached within each time"));
    assertFalse(page.contains("NaN"));
  }

  @Test
  void resultsAndReportsNameNoFolderOfTheirAuthor() throws IOException {
    Path scenario = folder.resolve("secret-client/city.ambit");
    Path table = Files.createDirectory(folder.resolve("secret & private")).resolve("list.csv");
    Files.writeString(table, "station\nCentral\nNorth\nWest\nEast\n");
    Path census = Files.copy(folder.resolve("census.csv"), table.resolveSibling("census.csv"));
    ambit.run(NEW, scenario).text();
    Files.writeString(
        scenario,
        Files.readString(scenario)
            .replace("city-data/census.csv", census.toString().replace("&", "&amp;")));

    ambit
        .run(
            "run ? --days 2 --policy ? -o runs/city.results",
            scenario,
            "closest+priority-list:table=" + table)
        .text();
    ambit.run("report runs/city.results -o city.html").text();

    for (String file : List.of("runs/city.results", "city.html")) {
      String content = Files.readString(folder.resolve(file));
      assertMentions(content, "census.csv", "list.csv");
      assertFalse(
          content.contains("secret") || content.contains(folder.getFileName().toString()), file);
    }
  }
}
