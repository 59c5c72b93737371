package org.ambit.importer.osm;

import static org.ambit.testing.Messages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Progress;
import org.ambit.importer.roads.RoadImporter;
import org.ambit.importer.roads.RoadSummary;
import org.ambit.importer.ways.ImportedRoads;
import org.ambit.network.Location;
import org.ambit.network.Pace;
import org.ambit.network.road.RoadClass;
import org.ambit.network.road.RoadNetwork;
import org.ambit.testing.TestFiles;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The roads here run along the equator, where node n is n hundredths of a degree east. */
class OsmImportTest {
  private static final double KM_PER_NODE = 1.111951;
  private static final String TWO_ROADS = osm(way(1, 2, 3, 4) + way(3, 5));

  @TempDir Path folder;

  private static String way(int... nodes) {
    return "<way id='1'>"
        + Arrays.stream(nodes)
            .mapToObj(node -> "<nd ref='" + node + "'/>")
            .collect(Collectors.joining())
        + "<tag k='highway' v='primary'/></way>\n";
  }

  /** The ways come first, as in Overpass output. */
  private static String osm(String ways) {
    return "<osm version='0.6'>\n"
        + ways
        + IntStream.range(1, 10)
            .mapToObj(n -> "<node id='" + n + "' lat='0' lon='0.0" + n + "'/>\n")
            .collect(Collectors.joining())
        + "</osm>";
  }

  private ImportedRoads read(byte[] content) {
    return RoadImporter.read(
        TestFiles.write(folder, "roads", content),
        new ImportedRoads.Options(),
        new Diagnostics(),
        Progress.NONE);
  }

  private ImportedRoads read(String content) {
    return read(content.getBytes(StandardCharsets.UTF_8));
  }

  private static byte[] packed(String format) throws IOException {
    if (format.equals("pbf")) {
      return pbf();
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // Two streams in a row, as parallel compressors write them.
    for (String half : List.of(TWO_ROADS.substring(0, 99), TWO_ROADS.substring(99))) {
      try (OutputStream out =
          format.equals("gz")
              ? new GZIPOutputStream(bytes)
              : format.equals("bz2") ? new BZip2CompressorOutputStream(bytes) : bytes) {
        out.write(half.getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] pbf() throws IOException {
    Osmformat.DenseNodes.Builder nodes = Osmformat.DenseNodes.newBuilder();
    IntStream.range(0, 5).forEach(n -> nodes.addId(1).addLat(0).addLon(100_000));
    Osmformat.Way way = Osmformat.Way.newBuilder().setId(1).addKeys(1).addVals(2).build();
    Osmformat.PrimitiveBlock block =
        Osmformat.PrimitiveBlock.newBuilder()
            .setStringtable(
                Osmformat.StringTable.newBuilder()
                    .addAllS(
                        Stream.of("", "highway", "primary").map(ByteString::copyFromUtf8).toList()))
            .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().setDense(nodes))
            .addPrimitivegroup(
                Osmformat.PrimitiveGroup.newBuilder()
                    .addWays(way.toBuilder().addAllRefs(List.of(1L, 1L, 1L, 1L)))
                    .addWays(way.toBuilder().addAllRefs(List.of(3L, 2L))))
            .build();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (ByteString content : List.of(ByteString.EMPTY, block.toByteString())) {
      byte[] blob = Fileformat.Blob.newBuilder().setRaw(content).build().toByteArray();
      byte[] header =
          Fileformat.BlobHeader.newBuilder()
              .setType(content.isEmpty() ? "OSMHeader" : "OSMData")
              .setDatasize(blob.length)
              .build()
              .toByteArray();
      new DataOutputStream(bytes).writeInt(header.length);
      bytes.write(header);
      bytes.write(blob);
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "gz", "bz2", "pbf"})
  void everyFormatGivesTheSameRoadsAndNoticesDamage(String format) throws IOException {
    byte[] bytes = packed(format);
    RoadSummary summary = RoadSummary.of(read(bytes).network());
    assertEquals(List.of(4, 3), List.of(summary.junctions(), summary.edges()));
    assertEquals(5 * KM_PER_NODE, summary.km(), 1e-4);
    assertRefused(() -> read(Arrays.copyOf(bytes, bytes.length * 3 / 4)), "roads", "cut short");
    TestFiles.assertDamageGivesMessages(
        TestFiles.write(folder, "whole", bytes),
        file ->
            RoadImporter.read(file, new ImportedRoads.Options(), new Diagnostics(), Progress.NONE));
  }

  @Test
  void wayIsSplitAtAMissingNodeAndNeverJoinedAcrossIt() {
    ImportedRoads roads = read(osm(way(1, 2, 4, 77, 78, 6, 7)));
    RoadSummary summary = RoadSummary.of(roads.network());
    assertEquals(3 * KM_PER_NODE, summary.km(), 1e-4);
    assertEquals(KM_PER_NODE, summary.droppedKm(), 1e-4);
    assertEquals(new Location(0.06, 0), summary.dropped().getFirst().location());
    assertEquals(
        List.of(2, 1),
        roads
            .reading()
            .map(reading -> List.of(reading.missingNodes(), reading.waysWithGaps()))
            .orElseThrow());
  }

  @Test
  void deletedWayAndRepeatedNodeAddNothing() {
    String deleted = way(2, 9).replace("<way", "<way action='delete'");
    assertEquals(
        KM_PER_NODE, RoadSummary.of(read(osm(way(1, 1, 2, 2) + deleted)).network()).km(), 1e-4);
  }

  @Test
  void manyEscapedCharactersAreNoProblem() {
    assertEquals(
        3,
        read(TWO_ROADS.replace(
                "</osm>", "<tag k='name' v='&amp;&quot;'/>".repeat(60_000) + "</osm>"))
            .network()
            .edgeCount());
  }

  @Test
  void unusableFilesAreRefusedWithTheCause() {
    assertRefused(() -> read("lon,lat\n1,2\n"), "not a road file");
    assertRefused(() -> read(osm("")), "no roads");
    assertRefused(() -> read(osm(way(1, 2).replace("primary", "motorway"))), "reached and left");
    assertRefused(() -> read(TWO_ROADS.replace("lat='0'", "lat='455000'")), "not degrees");
    assertRefused(
        () -> read(TWO_ROADS.replace("</osm>", "<remark>runtime error: timed out</remark></osm>")),
        "Download it again");
  }

  @Test
  void graphMlPairsTwoWayEdgesAndReadsLists() {
    String edge =
        "<data key='h'>['primary', 'secondary']</data><data key='o'>False</data><data"
            + " key='m'>['50', '30']</data>";
    RoadNetwork roads =
        read("""
        <graphml><key id='x' attr.name='x'/><key id='y' attr.name='y'/><key id='h' attr.name='highway'/>
        <key id='o' attr.name='oneway'/><key id='m' attr.name='maxspeed'/><key id='g' attr.name='geometry'/><graph>
        <node id='1'><data key='x'>0.01</data><data key='y'>0</data></node>
        <node id='2'><data key='x'>0.02</data><data key='y'>0.01</data></node>
        <edge source='1' target='2'>TAGS<data key='g'>LINESTRING (0.01 0, 0.02 0, 0.02 0.01)</data></edge>
        <edge source='2' target='1'>TAGS</edge></graph></graphml>
        """
                .replace("TAGS", edge))
            .network();
    assertEquals(1, roads.edgeCount());
    assertEquals(2000 * KM_PER_NODE, roads.metres(0), 0.1);
    assertEquals(30, roads.kmh(1, Pace.NORMAL));
    assertEquals(RoadClass.PRIMARY, roads.roadClass(0));
  }
}
