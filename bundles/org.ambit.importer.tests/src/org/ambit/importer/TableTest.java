package org.ambit.importer;

import static org.ambit.testing.Messages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ambit.foundation.Diagnostic;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.InputPosition;
import org.ambit.importer.geo.CoordinateSystem;
import org.ambit.importer.geo.PlaceColumns;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.importer.geo.Subject;
import org.ambit.importer.table.ColumnMapping;
import org.ambit.importer.table.NameIndex;
import org.ambit.importer.table.Table;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final Subject POINT = new Subject(InputPosition.NOWHERE, "the point");
  private static final String CLEAN =
      "name,lon,lat,weight\nZoë,4.5,52.125,1200\n\"East, old\",-4.2515,51,0.5\n";
  private static final List<String> MEANING =
      List.of("Zoë 4.5 52.125 1200.0", "East, old -4.2515 51.0 0.5");

  @TempDir Path folder;

  private static List<String> read(Path file, CoordinateSystem system) {
    Diagnostics diagnostics = new Diagnostics();
    Table table = Table.open(file, diagnostics);
    PlaceColumns columns = PlaceColumns.coordinates(table, "", system);
    List<String> rows = new ArrayList<>();
    int name = table.require("name");
    int weight = table.require("weight");
    table.forEach(
        row -> {
          Location at = ((PlaceReference.At) columns.read(row, "it")).location();
          rows.add(row.text(name) + " " + at.x() + " " + at.y() + " " + row.amount(weight));
        });
    diagnostics.requireNoErrors();
    return rows;
  }

  private List<String> read(String content) {
    return read(TestFiles.write(folder, "t.csv", content), CoordinateSystem.DEGREES);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void encodingDoesNotMatter(String charset, boolean marked) {
    byte[] bytes = ((marked ? "\ufeff" : "") + CLEAN).getBytes(Charset.forName(charset));
    assertEquals(MEANING, read(TestFiles.write(folder, "t.csv", bytes), CoordinateSystem.DEGREES));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name;lon;lat;weight\r\nZoë;4,5;52,125;1.200\r\nEast, old;-4,2515;51;0,5",
        "sep=;\nname;lon;lat;weight\nZoë;4.5;52.125;1 200\nEast, old;-4.2515;51;.5\n",
        "NAME\tLongitude\t Latitude \tWeight\n"
            + "Zoë\t4.5\t52.125\t1,200\n"
            + "East, old\t−4.2515\t51\t5e-1\n",
        "Our stations,,,,,\n\n"
            + ",name,lat,lng,weight,\n"
            + ",Zoë,52.125,4.5,1200,\n"
            + ",,,,,\n"
            + ",\"East, old\",51,-4.2515,0.5,\n\n",
        "name,location,weight\nZoë,\"(52.125, 4.5)\",1200\n\"East, old\",\"(51, -4.2515)\",0.5\n",
        "name|WKT|weight\rZoë|POINT (4.5 52.125)|1200\rEast, old|POINT(-4.2515 51)|0.5\r"
      })
  void otherWaysOfSavingGiveTheCleanFilesRows(String content) {
    assertEquals(MEANING, read(content));
  }

  @Test
  void everyBadRowIsNamedAtOnce() {
    InputException refusal =
        assertRefused(
            () ->
                read(
                    CLEAN
                        + "A,x,1,1\n\n"
                        + "B,1,,1\n"
                        + "C,1,1,-2\n"
                        + "D,53,-113,1\n"
                        + "E, F,1,1,1\n"
                        + "G,136000,455000,1\n"),
            "t.csv, row 4: column \"lon\" holds \"x\"",
            "row 6: column \"lat\" is empty",
            "row 7: column \"weight\" holds \"-2\"",
            "row 8: it has latitude -113",
            "swapped",
            "row 9: it has 5 cells",
            "row 10",
            "--crs");
    assertEquals(6, refusal.problems().size());
  }

  @Test
  void faultsOfTheWholeFileAreExplained() {
    assertRefused(
        () -> read("name;lon;lat;weight\nA;4;52;1.200\n"), "row 2", "decimals or thousands");
    assertRefused(() -> read("name,lon,lat,weight\n"), "no rows");
    assertRefused(() -> read("name,east,up,weight\nA,1,2,3\n"), "lon and lat", "\"east\"");
    assertRefused(() -> read("name,lon,lat,Lat,weight\nA,1,2,2,3\n"), "two columns");
    assertRefused(
        () -> read("name,lon,lat,weight,note\nA,1,2,3,x\nB,1,2,3"), "row 3", "ends in the middle");
    assertRefused(() -> read(CLEAN + "\"open,1,2,3\nB,1,2,3\n"), "row 4", "quotation mark");
    assertRefused(() -> read("PK\3\4zip"), "save the table as CSV");
    assertRefused(() -> read("\1\2\3 binary"), "not a text table");
  }

  @Test
  void damagedTablesGiveMessages() throws IOException {
    TestFiles.assertDamageGivesMessages(
        TestFiles.write(folder, "t.csv", CLEAN), file -> read(file, CoordinateSystem.DEGREES));
  }

  @Test
  void projectedCoordinatesLandWhereTheGridIsDefined() {
    // UTM zone 31 has its false origin on the equator at 3° east.
    Location degrees = CoordinateSystem.of("epsg:32631", true).locate(POINT, 500_000, 0, false);
    assertEquals(0, Surface.GLOBE.metres(new Location(3, 0), degrees), 0.01);
    Location metres = CoordinateSystem.of("32631", false).locate(POINT, 3, 0, true);
    assertEquals(0, Surface.PLANE.metres(new Location(500_000, 0), metres), 0.01);
  }

  @Test
  void distancesAreTrueInFeetAndInWebMercator() {
    CoordinateSystem feet = CoordinateSystem.of("EPSG:2263", false);
    assertEquals(
        1200,
        feet.surface()
            .metres(
                feet.locate(POINT, 1e6, 2e5, false), feet.locate(POINT, 1e6 + 3937, 2e5, false)),
        1e-3);
    // At 60° north, Mercator doubles lengths.
    CoordinateSystem web = CoordinateSystem.of("EPSG:3857", false);
    assertEquals(
        500,
        web.surface()
            .metres(
                web.locate(POINT, 0, 8_399_738, false), web.locate(POINT, 1000, 8_399_738, false)),
        1);
    assertRefused(() -> CoordinateSystem.of("EPSG:1", false), "not known");
    assertRefused(() -> CoordinateSystem.of("dutch", false), "not known");
  }

  @Test
  void placeInAColumnWithoutANameIsRead() {
    Path file = TestFiles.write(folder, "sites.csv", "name,kind,\nWest,2,A\n");
    Table table =
        new ColumnMapping().add("stations.place=#3").open("stations", file, new Diagnostics());

    PlaceReference reference =
        PlaceColumns.ids(table, new NameIndex()).read(table.firstRow(), "it");

    assertEquals("A", ((PlaceReference.Id) reference).place());
  }

  @Test
  void countOfFurtherErrorsIsListedOnceEvenIfItsRefusalIsRecorded() {
    Path file = Path.of("rows.csv");
    Diagnostics diagnostics = new Diagnostics();
    for (int row = 1; row <= 30; row++) {
      diagnostics.rowError(
          file,
          Diagnostic.error(InputPosition.of(file, InputPosition.Unit.ROW, row), "it is wrong."));
    }

    diagnostics.check(diagnostics::requireNoErrors);

    assertEquals(25 + 1, diagnostics.all().size());
  }
}
