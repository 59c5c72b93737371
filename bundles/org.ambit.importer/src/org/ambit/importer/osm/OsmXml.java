package org.ambit.importer.osm;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ambit.foundation.InputException;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.eclipse.jdt.annotation.Nullable;

/** OpenStreetMap XML, plain or packed with gzip or bzip2. */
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
    try (InputStream content = new BufferedInputStream(unpacked(in))) {
      content.mark(1 << 12);
      String head = new String(content.readNBytes(1 << 12), StandardCharsets.ISO_8859_1);
      content.reset();
      if (!Pattern.compile("<osm[\\s>]").matcher(head.replace("\0", "")).find()) {
        throw new InputException(
            file,
            "this is not a road file that Ambit reads. Give OpenStreetMap data (.osm.pbf, .osm,"
                + " .osm.gz, .osm.bz2) or a .roads file from \"ambit import roads\".");
      }
      elements(factory.createXMLStreamReader(content), nodes, ways);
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

  private void elements(XMLStreamReader xml, @Nullable NodeReader nodes, @Nullable WayReader ways)
      throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      String element = xml.getLocalName();
      try {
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
              "the server that made this file reports an error in it, so roads are missing."
                  + " Download it again.");
        }
      } catch (NumberFormatException e) {
        throw new XMLStreamException("a number is missing or malformed", xml.getLocation(), e);
      }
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

  private static String value(XMLStreamReader xml, String attribute) {
    return Objects.toString(xml.getAttributeValue(null, attribute), "").strip();
  }
}
