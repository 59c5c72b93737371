package org.ambit.importer.osm;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ambit.foundation.Text;
import org.eclipse.jdt.annotation.Nullable;

/** Reads GraphML as OSMnx saves it, presenting each edge as a way and its bends as nodes. */
final class OsmnxGraph {
  private final XMLStreamReader xml;
  private final OsmSource.NodeReader nodes;
  private final OsmSource.WayReader ways;
  private final Map<String, String> attributeNames = new HashMap<>();

  /** OSMnx lists a two-way road once in each direction. These still await their twin. */
  private final Set<String> unpaired = new HashSet<>();

  private long nextBend = Long.MIN_VALUE;

  OsmnxGraph(
      XMLStreamReader xml,
      OsmSource.@Nullable NodeReader nodes,
      OsmSource.@Nullable WayReader ways) {
    this.xml = xml;
    this.nodes = nodes == null ? (id, longitude, latitude) -> {} : nodes;
    this.ways = ways == null ? (ids, tags) -> {} : ways;
  }

  /** Handles the element that has just started. */
  void element() throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "key" -> attributeNames.put(OsmXml.value(xml, "id"), OsmXml.value(xml, "attr.name"));
      case "node" -> {
        long id = Long.parseLong(OsmXml.value(xml, "id"));
        Map<String, String> data = data();
        nodes.node(
            id,
            Double.parseDouble(data.getOrDefault("x", "")),
            Double.parseDouble(data.getOrDefault("y", "")));
      }
      case "edge" ->
          edge(
              Long.parseLong(OsmXml.value(xml, "source")),
              Long.parseLong(OsmXml.value(xml, "target")),
              data());
      default -> {}
    }
  }

  private Map<String, String> data() throws XMLStreamException {
    Map<String, String> data = new HashMap<>();
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      data.put(
          attributeNames.getOrDefault(OsmXml.value(xml, "key"), ""), xml.getElementText().strip());
    }
    return data;
  }

  private void edge(long source, long target, Map<String, String> data) {
    boolean twoWay = data.getOrDefault("oneway", "").equalsIgnoreCase("false");
    if (twoWay) {
      long metres = Math.round(Text.number(data.getOrDefault("length", "")).orElse(0));
      if (unpaired.remove(target + " " + source + " " + metres)) {
        return;
      }
      unpaired.add(source + " " + target + " " + metres);
    }
    LongStream.Builder ids = LongStream.builder().add(source);
    String[] points = data.getOrDefault("geometry", "").split(",");
    for (int i = 1; i < points.length - 1; i++) {
      String[] coordinates = (points[i].strip() + " ").split(" +", -1);
      nodes.node(nextBend, Double.parseDouble(coordinates[0]), Double.parseDouble(coordinates[1]));
      ids.add(nextBend++);
    }
    data.replaceAll(OsmnxGraph::tag);
    data.put("oneway", twoWay ? "no" : "yes");
    ways.way(ids.add(target).build().toArray(), data);
  }

  /**
   * Simplifies the list, such as ['30', '50'], that OSMnx writes for an edge made of several ways.
   * All speeds are kept, as "30;50". Any other tag keeps its first value.
   */
  private static String tag(String key, String value) {
    if (!value.startsWith("[")) {
      return value;
    }
    String items = value.replaceAll("[\\[\\]'\"]", "").replace(", ", ";");
    return key.equals("maxspeed") ? items : items.replaceFirst(";.*", "");
  }
}
