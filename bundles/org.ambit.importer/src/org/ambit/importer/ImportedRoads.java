package org.ambit.importer;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ambit.foundation.Findings;
import org.ambit.foundation.InputException;
import org.ambit.foundation.InputFiles;
import org.ambit.foundation.Progress;
import org.ambit.importer.gis.Layer;
import org.ambit.importer.lines.LineImport;
import org.ambit.importer.osm.OsmImport;
import org.ambit.importer.table.Mapping;
import org.ambit.network.road.Reach;
import org.ambit.network.road.RoadFile;
import org.ambit.network.road.RoadNetwork;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Roads from any supported file.
 *
 * @param reading what became of the file's ways; empty for a file that was imported before
 */
public record ImportedRoads(RoadNetwork network, Optional<Reading> reading) {
  /**
   * Counts of ways, apart from {@code missingNodes}, which counts references to absent nodes.
   *
   * @param leftOut by reason
   * @param speeds by the rule that gave the speed
   */
  public record Reading(
      int ways,
      int missingNodes,
      int waysWithGaps,
      Map<String, Integer> leftOut,
      Map<String, Integer> speeds) {}

  /**
   * What a layer or a table of roads may need.
   *
   * @param crs for a file that does not name its own
   * @param nodes for a table of edges; if null, one with "node" in place of "edge" in its name
   */
  public record Options(@Nullable String crs, @Nullable Path nodes, Mapping mapping) {
    public Options() {
      this(null, null, new Mapping());
    }
  }

  public static InputException notRoads(Path file) {
    return new InputException(
        file,
        "this is not a road file that Ambit reads. Give OpenStreetMap data, OSMnx GraphML, a shapefile or GeoJSON of lines, a table with the columns \"from\" and \"to\", or a .roads file.");
  }

  /** Whether a road file is a layer or a table, and so has columns. */
  public static boolean isTabular(Path file) {
    String head = new String(InputFiles.head(file, 100), StandardCharsets.ISO_8859_1);
    return Layer.recognises(file)
        || !RoadFile.recognises(file)
            && !head.matches("(?s)(\\x1f\\x8b|BZh|\\x00\\x00|[\\s\\x00\\x80-\\xff]*<).*");
  }

  /** Reads a file, whose format is told from its content. It has at least one usable road. */
  public static ImportedRoads read(
      Path file, Options options, Findings findings, Progress progress) {
    ImportedRoads roads =
        RoadFile.recognises(file)
            ? new ImportedRoads(RoadFile.read(file), Optional.empty())
            : isTabular(file)
                ? LineImport.read(file, options, findings, progress)
                : OsmImport.read(file, progress);
    return roads.usable(file);
  }

  /** Only the roads within a boundary, or near it. */
  public ImportedRoads within(Boundary boundary, Path file) {
    return new ImportedRoads(boundary.clip(network), reading).usable(file);
  }

  private ImportedRoads usable(Path file) {
    if (network.edgeCount() == 0) {
      throw new InputException(
          file,
          "the file holds no roads for vehicles. Use an extract with highway ways and their"
              + " nodes.");
    }
    if (IntStream.range(0, network.edgeCount())
        .noneMatch(edge -> network.reach(edge) == Reach.THROUGH)) {
      throw new InputException(
          file,
          "no public road in the file can be both reached and left. Use an extract of a larger"
              + " area.");
    }
    return this;
  }
}
