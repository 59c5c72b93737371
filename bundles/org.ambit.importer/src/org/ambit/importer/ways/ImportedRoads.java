package org.ambit.importer.ways;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ambit.foundation.InputException;
import org.ambit.importer.geo.Boundary;
import org.ambit.importer.table.ColumnMapping;
import org.ambit.network.road.EdgeAccess;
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
   * @param leftOut the number of ways that were left out for each reason
   * @param speeds the number of ways whose speed each rule gave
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
  public record Options(@Nullable String crs, @Nullable Path nodes, ColumnMapping mapping) {
    public Options() {
      this(null, null, new ColumnMapping());
    }
  }

  public static InputException notRoads(Path file) {
    return new InputException(
        file,
        "this is not a road file that Ambit reads. Give OpenStreetMap data, OSMnx GraphML, a shapefile or GeoJSON of lines, a table with the columns \"from\" and \"to\", or a .roads file.");
  }

  /** Only the roads within a boundary, or near it. */
  public ImportedRoads within(Boundary boundary, Path file) {
    return new ImportedRoads(boundary.clip(network), reading).usable(file);
  }

  /** Returns these roads, or refuses the file if no ambulance could drive on them. */
  public ImportedRoads usable(Path file) {
    if (network.edgeCount() == 0) {
      throw new InputException(
          file,
          "the file holds no roads for vehicles. Use an extract with highway ways and their"
              + " nodes.");
    }
    if (IntStream.range(0, network.edgeCount())
        .noneMatch(edge -> network.reach(edge) == EdgeAccess.THROUGH)) {
      throw new InputException(
          file,
          "no public road in the file can be both reached and left. Use an extract of a larger"
              + " area.");
    }
    return this;
  }
}
