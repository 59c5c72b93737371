package org.ambit.importer;

import static org.ambit.importer.GisFiles.geoJson;
import static org.ambit.testing.Messages.assertMentions;
import static org.ambit.testing.Messages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Progress;
import org.ambit.importer.geo.Boundary;
import org.ambit.importer.geo.CoordinateSystem;
import org.ambit.importer.roads.RoadImporter;
import org.ambit.importer.roads.RoadSummary;
import org.ambit.importer.table.ColumnMapping;
import org.ambit.importer.table.Table;
import org.ambit.importer.ways.ImportedRoads;
import org.ambit.network.Pace;
import org.ambit.network.road.RoadNetwork;
import org.ambit.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On the equator, where 0.01° is 1,112 m either way. */
class LineImportTest {
  private static final String MAIN = line("[0,0],[0.01,0],[0.02,0]");

  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();
  private final ColumnMapping mapping = new ColumnMapping();

  private static String line(String points) {
    return "{'type':'LineString','coordinates':[" + points + "]}";
  }

  private RoadNetwork read(Path file) {
    return RoadImporter.read(
            file, new ImportedRoads.Options(null, null, mapping), diagnostics, Progress.NONE)
        .network();
  }

  private RoadNetwork read(String name, String content) {
    return read(TestFiles.write(folder, name, content));
  }

  @Test
  void linesMeetAtSharedPointsAndNearEndsButNotWhereTheyOnlyCross() {
    RoadSummary roads =
        RoadSummary.of(
            read(
                "roads.json",
                geoJson(
                    "",
                    MAIN,
                    "",
                    line("[0.01,-0.01],[0.01,0],[0.01,0.01]"),
                    "",
                    line("[0.015,0.00001],[0.015,0.01]"),
                    "",
                    line("[0.005,-0.005],[0.005,0.005]"),
                    "",
                    "null")));

    assertEquals(5 * 1.112, roads.km(), 0.01);
    assertEquals(1.112, roads.droppedKm(), 0.01);
    assertMentions(diagnostics.warnings().toString(), "two-way", "no column gives speeds");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'maxspeed':50,'oneway':'B' | 50 | 50",
        "'SPEED_MPH':25,'ONE_WAY':'FT' | 40.23 | 0",
        "'fclass':'primary','oneway':'T','maxspeed':0 | 0 | 60",
        "'MTFCC':'S1400' | 30 | 30",
        "'highway':'motorway' | 100 | 100",
        "'class':'gravel' | 40 | 40"
      })
  void fieldsGiveSpeedAndDirection(String fields, double forward, double backward) {
    RoadNetwork roads =
        read(
            "roads.json",
            geoJson(fields, line("[0,0],[0.02,0]"), "", line("[0,0],[0.01,0.01],[0.02,0]")));

    assertEquals(
        List.of(forward, backward), List.of(roads.kmh(0, Pace.NORMAL), roads.kmh(1, Pace.NORMAL)));
  }

  @Test
  void unclearFieldsAreRefusedOrFlagged() {
    assertRefused(
        () -> read("roads.json", geoJson("'oneway':'NB'", MAIN)),
        "feature 1",
        "\"NB\"",
        "roads.oneway=");
    assertEquals(30, read("roads.json", geoJson("'speed':30", MAIN)).kmh(0, Pace.NORMAL));
    assertMentions(diagnostics.warnings().toString(), "read as km/h");
    mapping.add("roads.mph=speed");
    assertEquals(48.28, read("roads.json", geoJson("'speed':30", MAIN)).kmh(0, Pace.NORMAL));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'u,v,minutes\n1,2,3\n2,1,4\n' | 3 | 0",
        "'from;to;length;kmh\n1;2;2000;60\n' | 2 | 2"
      })
  void edgeTakesTheTimeThatItsRowGives(String edges, double forward, double backward) {
    TestFiles.write(folder, "nodes.csv", "osmid,y,x\n1,0,0\n2,0,0.01\n");

    RoadNetwork roads = read("edges.csv", edges);

    assertArrayEquals(
        new double[] {forward, backward},
        IntStream.of(0, 1)
            .mapToDouble(
                arc -> roads.isOpen(arc) ? 0.06 * roads.metres(0) / roads.kmh(arc, Pace.NORMAL) : 0)
            .toArray(),
        0.002);
    assertRefused(() -> read("edges.csv", "u,v\n1,3\n"), "row 2", "id of a node");
    assertRefused(() -> read("roads.csv", edges), "--nodes");
  }

  @Test
  void boundaryKeepsTheRoadsInAndNearIt() {
    RoadNetwork roads =
        read(
            "roads.csv",
            "wkt\n\"LINESTRING (0 0, 0.02 0)\"\n\"LINESTRING (0.02 0, 0.1 0)\"\n\"LINESTRING (0.1 0, 0.2 0)\"\n");
    Boundary boundary =
        Boundary.read(
            Table.open(
                TestFiles.write(
                    folder,
                    "b.json",
                    geoJson(
                        "", "{'type':'Polygon','coordinates':[[[0,-1],[0.01,0],[0,1],[0,-1]]]}")),
                diagnostics),
            CoordinateSystem.DEGREES,
            diagnostics);

    assertEquals(11.12, RoadSummary.of(boundary.clip(roads)).km(), 0.01);
  }

  @Test
  void damagedLinesGiveMessages() throws IOException {
    TestFiles.assertDamageGivesMessages(
        TestFiles.write(
            folder,
            "whole.csv",
            "wkt,oneway,kmh\n\"LINESTRING (0 0, 0.02 0)\",no,50\n\"MULTILINESTRING ((0.02 0, 0.1 0))\",no,30\n"),
        this::read);
  }
}
