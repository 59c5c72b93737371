package org.ambit.importer.osm;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ambit.foundation.InputException;
import org.ambit.importer.gis.ZipReader;
import org.ambit.importer.ways.ImportedRoads;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.XmlStreamReader;
import org.eclipse.jdt.annotation.Nullable;

/** OpenStreetMap XML or OSMnx GraphML, plain or packed with gzip or bzip2. */
final class OsmXml implements OsmSource {
  private final Path file;

  OsmXml(Path file) {
    this.file = file;
  }

  @Override
  public void read(InputStream in, @Nullable NodeReader nodes, @Nullable WayReader ways)
      throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Java counts each &amp; towards these limits. Without a DTD, nothing can expand.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxElementDepth", "64");
    InputStream bounded =
        BoundedInputStream.builder()
            .setInputStream(unpacked(in))
            .setMaxCount(ZipReader.mostUnpacked(file))
            .setOnMaxCount(
                (most, count) -> {
                  throw ZipReader.tooLarge(file);
                })
            .get();
    try (InputStream content = new BufferedInputStream(bounded)) {
      content.mark(1 << 12);
      String head = new String(content.readNBytes(1 << 12), StandardCharsets.ISO_8859_1);
      content.reset();
      Matcher root = Pattern.compile("<(osm|graphml)[\\s>]").matcher(head.replace("\0", ""));
      if (!root.find()) {
        throw ImportedRoads.notRoads(file);
      }
      // Decoded here, since Java's parser prints a report of its own on meeting a stray byte.
      XMLStreamReader xml =
          factory.createXMLStreamReader(XmlStreamReader.builder().setInputStream(content).get());
      OsmnxGraph graph = new OsmnxGraph(xml, nodes, ways);
      forEachElement(
          xml, root.group(1).equals("osm") ? () -> element(xml, nodes, ways) : graph::element);
    } catch (XMLStreamException e) {
      throw new IOException(
          e.getLocation() == null ? "" : "at line " + e.getLocation().getLineNumber(), e);
    }
  }

  private static InputStream unpacked(InputStream in) throws IOException {
    in.mark(2);
    int magic = in.read() << 8 | in.read();
    in.reset();
    return switch (magic) {
      case 0x1f8b -> new GZIPInputStream(in, 1 << 16);
      case 'B' << 8 | 'Z' -> new BZip2CompressorInputStream(in, true);
      default -> in;
    };
  }

  private interface ElementReader {
    void read() throws XMLStreamException;
  }

  private static void forEachElement(XMLStreamReader xml, ElementReader reader)
      throws XMLStreamException {
    try {
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          reader.read();
        }
      }
    } catch (NumberFormatException e) {
      throw new XMLStreamException("a number is missing or malformed", xml.getLocation(), e);
    }
  }

  private void element(XMLStreamReader xml, @Nullable NodeReader nodes, @Nullable WayReader ways)
      throws XMLStreamException {
    String element = xml.getLocalName();
    if (nodes != null && element.equals("node") && exists(xml)) {
      nodes.node(
          Long.parseLong(value(xml, "id")),
          Double.parseDouble(value(xml, "lon")),
          Double.parseDouble(value(xml, "lat")));
    } else if (ways != null && element.equals("way") && exists(xml)) {
      way(xml, ways);
    } else if (element.equals("remark") && xml.getElementText().contains("error")) {
      throw new InputException(
          file,
          "the server that made this file reports an error in it, so roads are missing. Download it"
              + " again.");
    }
  }

  private static void way(XMLStreamReader xml, WayReader ways) throws XMLStreamException {
    LongStream.Builder nodes = LongStream.builder();
    Map<String, String> tags = new HashMap<>();
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("way")) {
      if (xml.isStartElement() && xml.getLocalName().equals("nd")) {
        nodes.add(Long.parseLong(value(xml, "ref")));
      } else if (xml.isStartElement() && xml.getLocalName().equals("tag")) {
        tags.put(value(xml, "k"), value(xml, "v"));
      }
    }
    ways.way(nodes.build().toArray(), tags);
  }

  /** Editors keep deleted objects in the file, and mark them. */
  private static boolean exists(XMLStreamReader xml) {
    return !value(xml, "action").equals("delete") && !value(xml, "visible").equals("false");
  }

  static String value(XMLStreamReader xml, String attribute) {
    return Objects.toString(xml.getAttributeValue(null, attribute), "").strip();
  }
}
