package org.ambit.importer.osm;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.InputFiles;
import org.ambit.importer.ways.ImportedRoads;
import org.ambit.importer.ways.WayRules;
import org.ambit.network.Location;
import org.ambit.network.road.Road;
import org.ambit.network.road.RoadNetworkBuilder;
import org.apache.commons.io.input.BoundedInputStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Turns an OpenStreetMap file, or OSMnx GraphML, into a road network.
 *
 * <p>In OpenStreetMap a road is a way, which is a list of node ids, and the nodes' coordinates are
 * stored apart from it. Most nodes belong to buildings and other features. So the file is read
 * twice. The first pass keeps the ways that {@link WayRules} finds drivable, and the second keeps
 * the coordinates of only their nodes. Memory then grows with the roads, and not with the file.
 *
 * <p>A node that the kept ways use more than once is a junction, and each way is cut into edges
 * there. An extract may lack some of a way's nodes. The way is then split at the gap, so that no
 * road is invented across it.
 */
public final class OsmImport {
  private static final String CREDIT = "© OpenStreetMap contributors, ODbL";

  private record Way(long[] nodes, Road road) {}

  private final Path file;
  private final Progress progress;
  private final WayRules rules = new WayRules();
  private final List<Way> ways = new ArrayList<>();
  private final RoadNetworkBuilder builder = new RoadNetworkBuilder(CREDIT);

  /**
   * The sorted ids of the ways' nodes. A node's position here is its index in the next three
   * fields.
   */
  private long[] ids = {};

  /** A node's longitude is NaN until the second pass finds the node. */
  private double[] longitudes = {};

  private double[] latitudes = {};

  /** The nodes that the ways use more than once. */
  private final BitSet shared = new BitSet();

  private int missingNodes;
  private int waysWithGaps;

  private OsmImport(Path file, Progress progress) {
    this.file = file;
    this.progress = progress;
  }

  public static ImportedRoads read(Path file, Progress progress) {
    return new OsmImport(file, progress).run();
  }

  private ImportedRoads run() {
    pass(
        0,
        null,
        (nodes, tags) -> rules.read(tags).ifPresent(road -> ways.add(new Way(nodes, road))));
    indexNodes();
    pass(1, this::place, null);
    ways.forEach(this::addEdges);
    return new ImportedRoads(
        builder.build(), Optional.of(rules.reading(ways.size(), missingNodes, waysWithGaps)));
  }

  private void pass(
      int done, OsmSource.@Nullable NodeReader nodes, OsmSource.@Nullable WayReader wayReader) {
    OsmSource source = OsmPbf.recognises(file) ? new OsmPbf(file) : new OsmXml(file);
    try (InputStream raw = InputFiles.open(file)) {
      double size = Files.size(file);
      AtomicLong read = new AtomicLong();
      IntConsumer report =
          count ->
              progress.step(
                  "Reading roads", (done + read.addAndGet(Math.max(0, count)) / size) / 2);
      InputStream watched =
          BoundedInputStream.builder().setInputStream(raw).setAfterRead(report::accept).get();
      source.read(new BufferedInputStream(watched, 1 << 16), nodes, wayReader);
    } catch (AccessDeniedException e) {
      throw InputFiles.unreadable(file, e);
    } catch (IOException e) {
      String where =
          Objects.toString(e.getMessage(), "").startsWith("at line") ? " " + e.getMessage() : "";
      throw new InputException(
          file, "the file is cut short or damaged" + where + ". Download or copy it again.");
    }
  }

  private void indexNodes() {
    long[] all = ways.stream().flatMapToLong(way -> Arrays.stream(way.nodes)).toArray();
    Arrays.sort(all);
    int count = 0;
    for (long id : all) {
      if (count > 0 && all[count - 1] == id) {
        shared.set(count - 1);
      } else {
        all[count++] = id;
      }
    }
    ids = Arrays.copyOf(all, count);
    longitudes = new double[count];
    latitudes = new double[count];
    Arrays.fill(longitudes, Double.NaN);
  }

  private void place(long id, double longitude, double latitude) {
    int node = Arrays.binarySearch(ids, id);
    if (node < 0) {
      return;
    }
    if (!(Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90)) {
      throw new InputException(
          file,
          Text.format(
              "a node is at %s, %s, which are not degrees. Save the roads without projecting them.",
              Text.plain(longitude), Text.plain(latitude)));
    }
    longitudes[node] = longitude;
    latitudes[node] = latitude;
  }

  /** Cuts a way into edges at shared nodes, and ends one at each gap. */
  private void addEdges(Way way) {
    int missingBefore = missingNodes;
    List<Location> shape = new ArrayList<>();
    long start = 0;
    long last = 0;
    for (long id : way.nodes) {
      int node = Arrays.binarySearch(ids, id);
      if (Double.isNaN(longitudes[node])) {
        missingNodes++;
        addEdge(start, last, shape, way);
        shape.clear();
      } else if (shape.isEmpty() || id != last) {
        Location point = new Location(longitudes[node], latitudes[node]);
        shape.add(point);
        last = id;
        if (shape.size() == 1 || shared.get(node)) {
          addEdge(start, id, shape, way);
          shape = new ArrayList<>(List.of(point));
          start = id;
        }
      }
    }
    addEdge(start, last, shape, way);
    waysWithGaps += missingNodes > missingBefore ? 1 : 0;
  }

  private void addEdge(long from, long to, List<Location> shape, Way way) {
    if (shape.size() > 1) {
      builder.add(from, to, shape, way.road);
    }
  }
}
