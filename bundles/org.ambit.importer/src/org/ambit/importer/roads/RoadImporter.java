package org.ambit.importer.roads;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Progress;
import org.ambit.foundation.files.InputFiles;
import org.ambit.importer.gis.Layer;
import org.ambit.importer.lines.LineImport;
import org.ambit.importer.osm.OsmImport;
import org.ambit.importer.ways.ImportedRoads;
import org.ambit.network.road.RoadFile;

/** Tells the format of a road file from its content, and hands it to the right reader. */
public final class RoadImporter {
  private RoadImporter() {}

  /** Whether a road file is a layer or a table, and so has columns. */
  public static boolean isTabular(Path file) {
    String head = new String(InputFiles.head(file, 100), StandardCharsets.ISO_8859_1);
    return Layer.recognises(file)
        || !RoadFile.recognises(file)
            && !head.matches("(?s)(\\x1f\\x8b|BZh|\\x00\\x00|[\\s\\x00\\x80-\\xff]*<).*");
  }

  /** Reads a file, and refuses it unless it has at least one usable road. */
  public static ImportedRoads read(
      Path file, ImportedRoads.Options options, Diagnostics diagnostics, Progress progress) {
    ImportedRoads roads =
        RoadFile.recognises(file)
            ? new ImportedRoads(RoadFile.read(file), Optional.empty())
            : isTabular(file)
                ? LineImport.read(file, options, diagnostics, progress)
                : OsmImport.read(file, progress);
    return roads.usable(file);
  }
}
