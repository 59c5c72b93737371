package org.ambit.importer;

import static org.ambit.importer.GisFiles.dbf;
import static org.ambit.importer.GisFiles.geoJson;
import static org.ambit.importer.GisFiles.shp;
import static org.ambit.importer.GisFiles.utf8;
import static org.ambit.importer.GisFiles.zip;
import static org.ambit.testing.Messages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ambit.foundation.Diagnostics;
import org.ambit.importer.demand.DemandPoints;
import org.ambit.importer.demand.DemandTable;
import org.ambit.importer.geo.Boundary;
import org.ambit.importer.geo.CoordinateSystem;
import org.ambit.importer.geo.PlaceColumns;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.importer.geo.PlaceResolver;
import org.ambit.importer.table.Table;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayerTest {
  /**
   * The Dutch grid as ESRI's programs write it, without a code and without the shift of its datum.
   */
  private static final String DUTCH =
      "PROJCS['RD_New',GEOGCS['GCS_Amersfoort',DATUM['D_Amersfoort',SPHEROID['Bessel_1841',6377397.155,299.1528128]],PRIMEM['Greenwich',0.0],UNIT['Degree',0.0174532925199433]],PROJECTION['Double_Stereographic'],"
          + "PARAMETER['False_Easting',155000.0],PARAMETER['False_Northing',463000.0],PARAMETER['Central_Meridian',5.38763888888889],PARAMETER['Scale_Factor',0.9999079],PARAMETER['Latitude_Of_Origin',52.15616055555555],UNIT['Meter',1.0]]";

  private static final String VIRGINIA =
      "PROJCS['NAD_1983_StatePlane_Virginia_South_FIPS_4502_Feet',GEOGCS['GCS_North_American_1983',DATUM['D_North_American_1983',SPHEROID['GRS_1980',6378137.0,298.257222101]],PRIMEM['Greenwich',0.0],UNIT['Degree',0.0174532925199433]],"
          + "PROJECTION['Lambert_Conformal_Conic'],PARAMETER['False_Easting',11482916.66666666],PARAMETER['False_Northing',3280833.333333333],PARAMETER['Central_Meridian',-78.5],PARAMETER['Standard_Parallel_1',36.76666666666667],PARAMETER['Standard_Parallel_2',37.96666666666667],"
          + "PARAMETER['Latitude_Of_Origin',36.33333333333334],UNIT['Foot_US',0.3048006096012192]]";
  private static final double[][] RING = {
    {0, 0, 0, 0.04, 0.04, 0.04, 0.04, 0, 0, 0},
    {0.01, 0.01, 0.03, 0.01, 0.03, 0.03, 0.01, 0.03, 0.01, 0.01}
  };

  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();

  private Map<String, Location> points(Path file) {
    Table table = Table.open(file, diagnostics);
    PlaceColumns spots = PlaceColumns.coordinates(table, "", CoordinateSystem.DEGREES);
    Map<String, Location> points = new HashMap<>();
    table.forEach(
        row -> points.put(row.text(0), ((PlaceReference.At) spots.read(row, "it")).location()),
        (row, fault) -> {});
    return points;
  }

  private Path shapefile(byte[] shapes, byte[] table, String prj) {
    TestFiles.write(folder, "layer.DBF", table);
    TestFiles.write(folder, "layer.prj", prj.replace('\'', '"'));
    return TestFiles.write(folder, "layer.shp", shapes);
  }

  @Test
  void everyWayToSaveAPointGivesTheSame() throws IOException {
    byte[] shapes = shp(11, new double[][] {{16.4, 48.2, 170, 0}});
    String json = geoJson("'name':'Süd'", "{'type':'Point','coordinates':[16.4,48.2,170]}");
    List<Path> files =
        List.of(
            shapefile(shapes, dbf("name", StandardCharsets.ISO_8859_1, "Süd"), ""),
            TestFiles.write(
                folder,
                "a.zip",
                zip(
                    Map.of(
                        "../../x/a.SHP",
                        shapes,
                        "../../x/a.dbf",
                        dbf("name", Charset.forName("IBM850"), "Süd"),
                        "../../x/a.cpg",
                        utf8("850"),
                        "__MACOSX/._a.shp",
                        new byte[1]))),
            TestFiles.write(folder, "a.json", "\ufeff" + json),
            TestFiles.write(folder, "b.json", json.getBytes(StandardCharsets.UTF_16)),
            TestFiles.write(folder, "b.zip", zip(Map.of("b.geojson", utf8(json)))),
            TestFiles.write(folder, "a.csv", "name;Shape\nSüd;POINT Z (16.4 48.2 170)\n"));

    for (Path file : files) {
      assertEquals(Map.of("Süd", new Location(16.4, 48.2)), points(file), file.toString());
    }
    assertFalse(Files.exists(folder.resolve("../../x")));
  }

  @Test
  void projectionIsToldFromItsNumbers() {
    // The grids' origins: the tower in Amersfoort, as the Dutch cadastre gives it in WGS 84, and
    // 78°30' W, 36°20' N.
    Location tower =
        points(
                shapefile(
                    shp(1, new double[][] {{155_000, 463_000}}),
                    dbf("name", StandardCharsets.UTF_8, "O"),
                    DUTCH))
            .get("O");
    Location origin =
        points(
                shapefile(
                    shp(1, new double[][] {{11_482_916.667, 3_280_833.333}}),
                    dbf("name", StandardCharsets.UTF_8, "O"),
                    VIRGINIA))
            .get("O");
    Location named =
        points(
                TestFiles.write(
                    folder,
                    "a.json",
                    geoJson("'n':'O'", "{'type':'Point','coordinates':[155000,463000]}")
                        .replaceFirst(
                            "}$",
                            ",\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::28992\"}}}")))
            .get("O");

    assertEquals(0, Surface.GLOBE.metres(tower, new Location(5.38720621, 52.15517440)), 1);
    assertEquals(0, Surface.GLOBE.metres(origin, new Location(-78.5, 36 + 1 / 3.0)), 2);
    assertEquals(tower, named);
    assertRefused(
        () ->
            points(
                shapefile(
                    shp(1, new double[][] {{155_000, 463_000}}),
                    dbf("name", StandardCharsets.UTF_8, "O"),
                    DUTCH.replace("155000", "155555"))),
        "feature 1",
        "--crs");
  }

  @Test
  void polygonsWeightIsSpreadAroundItsHoleAndClippedToTheBoundary() {
    Table table =
        Table.open(
            shapefile(shp(5, RING), dbf("POP_2016", StandardCharsets.UTF_8, "1200"), ""),
            diagnostics);
    Boundary west =
        Boundary.read(
            Table.open(
                TestFiles.write(
                    folder,
                    "west.csv",
                    "wkt\n\"POLYGON ((-1 -1, 0.01 -1, 0.01 1, -1 1, -1 -1))\"\n"),
                diagnostics),
            CoordinateSystem.DEGREES,
            diagnostics);
    PlaceResolver anywhere =
        new PlaceResolver() {
          @Override
          public CoordinateSystem system() {
            return CoordinateSystem.DEGREES;
          }

          @Override
          public int callPlace(PlaceReference reference) {
            throw new UnsupportedOperationException();
          }
        };
    ToDoubleFunction<Predicate<Location>> weight =
        inside ->
            new DemandPoints(
                    table,
                    DemandTable.guessWeightColumn(table).stream().toList(),
                    List.of(),
                    anywhere,
                    inside)
                .read(new ArrayList<>()).stream()
                    .skip(1)
                    .mapToDouble(row -> Double.parseDouble(row.get(2)))
                    .sum();

    assertEquals(1200, weight.applyAsDouble(at -> true), 1e-6);
    // The strip is 4 of the ring's 12 squares.
    assertEquals(400, weight.applyAsDouble(west::covers), 15);
  }

  @Test
  void archivesThatAreUnclearOrUnboundedAreRefused() throws IOException {
    byte[] shapes = shp(1, new double[][] {{1, 1}});
    assertRefused(
        () ->
            points(TestFiles.write(folder, "a.zip", zip(Map.of("a.shp", shapes, "b.shp", shapes)))),
        "\"a\", \"b\"",
        "sheet=NAME");
    assertRefused(
        () -> points(TestFiles.write(folder, "a.zip", zip(Map.of("a.shp", shapes)))),
        ".dbf part is missing");
    assertRefused(
        () ->
            points(
                TestFiles.write(
                    folder, "a.zip", zip(Map.of("a.shp", shapes, "a.dbf", new byte[40_000_000])))),
        "300 times");
    assertRefused(
        () -> points(TestFiles.write(folder, "a.json", "{\"features\":" + "[".repeat(100_000))),
        "nested");
  }

  @Test
  void damagedLayersGiveMessages() throws IOException {
    byte[] table = dbf("name", StandardCharsets.UTF_8, "One");
    TestFiles.write(folder, "damaged.dbf", table);
    TestFiles.assertDamageGivesMessages(
        TestFiles.write(folder, "whole.shp", shp(5, RING)), this::points);
    TestFiles.assertDamageGivesMessages(
        TestFiles.write(folder, "whole.zip", zip(Map.of("a.shp", shp(5, RING), "a.dbf", table))),
        this::points);
    TestFiles.assertDamageGivesMessages(
        TestFiles.write(
            folder,
            "whole.json",
            geoJson(
                "'name':'A'",
                "{'type':'MultiPolygon','coordinates':[[[[0,0],[0,1],[1,1],[0,0]]]]}")),
        this::points);
    Path shapes =
        TestFiles.write(folder, "damaged.shp", shp(1, new double[][] {{155_000, 463_000}}));
    Map.of("dbf", table, "prj", utf8(DUTCH.replace('\'', '"')))
        .forEach(
            (suffix, whole) -> {
              Random random = new Random(1);
              TestFiles.write(folder, "damaged.dbf", table);
              long refused =
                  IntStream.range(0, suffix.equals("dbf") ? 300 : 15)
                      .filter(
                          i -> {
                            TestFiles.write(
                                folder, "damaged." + suffix, TestFiles.mutated(whole, random));
                            return new Diagnostics().attempt(() -> points(shapes)).isEmpty();
                          })
                      .count();
              assertTrue(refused > 0);
            });
  }
}
