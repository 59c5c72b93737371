package org.ambit.importer;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.importer.osm.OsmImport;
import org.ambit.network.road.Reach;
import org.ambit.network.road.RoadFile;
import org.ambit.network.road.RoadNetwork;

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

  /** Reads a file, whose format is told from its content. It has at least one usable road. */
  public static ImportedRoads read(Path file, Progress progress) {
    ImportedRoads roads =
        RoadFile.recognises(file)
            ? new ImportedRoads(RoadFile.read(file), Optional.empty())
            : OsmImport.read(file, progress);
    RoadNetwork network = roads.network;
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
    return roads;
  }
}
