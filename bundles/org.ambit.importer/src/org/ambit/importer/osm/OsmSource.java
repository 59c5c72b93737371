package org.ambit.importer.osm;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** An OpenStreetMap file that can be streamed more than once. */
interface OsmSource {
  /** Receives a node's longitude and latitude. */
  interface NodeReader {
    void node(long id, double longitude, double latitude);
  }

  /** Receives a way's nodes and tags. */
  interface WayReader {
    void way(long[] nodes, Map<String, String> tags);
  }

  /**
   * Streams the file, skipping what has no reader.
   *
   * @throws IOException if it is cut short or damaged
   */
  void read(InputStream in, @Nullable NodeReader nodes, @Nullable WayReader ways)
      throws IOException;
}
