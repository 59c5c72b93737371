package org.ambit.importer.osm;

import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.InputFiles;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Reads OpenStreetMap's binary format, PBF. This class splits the file into blocks itself, because
 * the library's reader does not notice when a file ends in the middle of a block.
 */
final class OsmPbf implements OsmSource {
  /** The format's own limit for a block. */
  private static final int LARGEST_BLOCK = 32 << 20;

  private static final Set<String> SUPPORTED = Set.of("OsmSchema-V0.6", "DenseNodes");

  private final Path file;

  OsmPbf(Path file) {
    this.file = file;
  }

  static boolean recognises(Path file) {
    return new String(InputFiles.head(file, 24), StandardCharsets.ISO_8859_1).contains("OSMHeader");
  }

  @Override
  public void read(InputStream in, @Nullable NodeReader nodes, @Nullable WayReader ways)
      throws IOException {
    for (int first = in.read(); first >= 0; first = in.read()) {
      int length = ByteBuffer.allocate(4).put((byte) first).put(exactly(in, 3)).getInt(0);
      Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(exactly(in, length));
      byte[] block = unpack(Fileformat.Blob.parseFrom(exactly(in, header.getDatasize())));
      if (header.getType().equals("OSMHeader")) {
        for (String feature : Osmformat.HeaderBlock.parseFrom(block).getRequiredFeaturesList()) {
          requireSupported(SUPPORTED.contains(feature), Text.quote(feature));
        }
      } else if (header.getType().equals("OSMData")) {
        try {
          readBlock(Osmformat.PrimitiveBlock.parseFrom(block), nodes, ways);
        } catch (IndexOutOfBoundsException e) {
          throw new IOException(e);
        }
      }
    }
  }

  private static byte[] exactly(InputStream in, int length) throws IOException {
    byte[] bytes = in.readNBytes(Math.clamp(length, 0, LARGEST_BLOCK));
    if (bytes.length != length) {
      throw new EOFException();
    }
    return bytes;
  }

  private byte[] unpack(Fileformat.Blob blob) throws IOException {
    if (blob.hasRaw()) {
      return blob.getRaw().toByteArray();
    }
    requireSupported(blob.hasZlibData(), "a compression other than zlib");
    try (InputStream in = new InflaterInputStream(blob.getZlibData().newInput())) {
      byte[] bytes = exactly(in, blob.getRawSize());
      // Reading to the end makes zlib verify its checksum.
      if (in.read() >= 0) {
        throw new IOException();
      }
      return bytes;
    }
  }

  private void requireSupported(boolean supported, String feature) {
    if (!supported) {
      throw new InputException(
          file,
          "the file uses "
              + feature
              + ", which Ambit does not read. Use an ordinary extract of current data.");
    }
  }

  private static void readBlock(
      Osmformat.PrimitiveBlock block, @Nullable NodeReader nodes, @Nullable WayReader ways) {
    for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
      if (nodes != null) {
        readNodes(block, group, nodes);
      }
      if (ways != null) {
        group.getWaysList().forEach(way -> readWay(block.getStringtable(), way, ways));
      }
    }
  }

  private static void readNodes(
      Osmformat.PrimitiveBlock block, Osmformat.PrimitiveGroup group, NodeReader nodes) {
    for (Osmformat.Node node : group.getNodesList()) {
      emit(block, node.getId(), node.getLon(), node.getLat(), nodes);
    }
    Osmformat.DenseNodes dense = group.getDense();
    long id = 0;
    long longitude = 0;
    long latitude = 0;
    for (int i = 0; i < dense.getIdCount(); i++) {
      id += dense.getId(i);
      longitude += dense.getLon(i);
      latitude += dense.getLat(i);
      emit(block, id, longitude, latitude, nodes);
    }
  }

  private static void emit(
      Osmformat.PrimitiveBlock block, long id, long longitude, long latitude, NodeReader nodes) {
    nodes.node(
        id,
        (block.getLonOffset() + block.getGranularity() * longitude) / 1e9,
        (block.getLatOffset() + block.getGranularity() * latitude) / 1e9);
  }

  private static void readWay(Osmformat.StringTable strings, Osmformat.Way way, WayReader ways) {
    Map<String, String> tags = new HashMap<>();
    for (int i = 0; i < way.getKeysCount(); i++) {
      tags.put(
          strings.getS(way.getKeys(i)).toStringUtf8(), strings.getS(way.getVals(i)).toStringUtf8());
    }
    long[] nodes = new long[way.getRefsCount()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = way.getRefs(i) + (i == 0 ? 0 : nodes[i - 1]);
    }
    ways.way(nodes, tags);
  }
}
