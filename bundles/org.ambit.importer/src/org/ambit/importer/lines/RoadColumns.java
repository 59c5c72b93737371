package org.ambit.importer.lines;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Text;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;
import org.ambit.importer.ways.WayRules;

/** Turns the class, speed and direction of a row into the tags that OpenStreetMap would give it. */
final class RoadColumns {
  /**
   * Maps the US Census Bureau's feature codes, and some plain words, to OpenStreetMap's {@code
   * highway} values.
   */
  private static final Map<String, String> CLASSES =
      Stream.of(
              "motorway=s1100 freeway interstate expressway",
              "motorway_link=s1630 ramp",
              "trunk=highway",
              "primary=s1200 arterial",
              "tertiary=collector",
              "residential=s1400 local street",
              "service=s1640 s1730 s1740 s1750 s1780 alley private driveway",
              "track=s1500 track_grade1 track_grade2 track_grade3 track_grade4 track_grade5",
              "footway=s1710 s1720 s1820 s1830 trail walkway")
          .flatMap(
              line ->
                  Stream.of(line.split("=")[1].split(" "))
                      .map(name -> Map.entry(name, line.split("=")[0])))
          .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

  private static final Set<String> NOT_DRIVEN =
      Set.of(
          "footway",
          "path",
          "cycleway",
          "steps",
          "pedestrian",
          "bridleway",
          "construction",
          "proposed");
  private static final Set<String> BOTH =
      Set.of("no", "n", "false", "0", "b", "both", "two-way", "two way");
  private static final Set<String> ALONG =
      Set.of("yes", "y", "true", "1", "f", "ft", "forward", "one-way", "one way");
  private static final Set<String> AGAINST = Set.of("-1", "t", "tf", "reverse", "backward");

  private final Table table;
  private final OptionalInt roadClass;
  private final OptionalInt mph;
  private final OptionalInt kmh;
  private final OptionalInt direction;
  private final Map<String, OptionalInt> plain = new LinkedHashMap<>();
  private final Map<String, Integer> unknown = new TreeMap<>();

  /** Whether T and F mean true and false, and not "to" and "from". */
  private final boolean logical;

  RoadColumns(Table table) {
    this.table = table;
    roadClass =
        table.find("class", "highway", "fclass", "road class", "mtfcc", "road type", "type");
    mph = table.isGiven("kmh") ? OptionalInt.empty() : table.find("mph", "speed mph");
    kmh =
        mph.isPresent()
            ? OptionalInt.empty()
            : table.find(
                "kmh",
                "speed kmh",
                "speed kph",
                "kph",
                "maxspeed",
                "speed limit",
                "speed",
                "spd limit",
                "speed lim");
    direction = table.find("oneway", "direction", "dir travel");
    Stream.of("bridge", "tunnel", "access", "junction")
        .forEach(key -> plain.put(key, table.find(key)));
    Set<String> directions = new HashSet<>();
    direction.ifPresent(
        column -> table.forEach(row -> directions.add(Text.lower(row.text(column)))));
    logical = directions.equals(Set.of("t", "f"));
  }

  Map<String, String> tags(Row row, boolean directed) {
    Map<String, String> tags = new HashMap<>();
    plain.forEach(
        (key, column) -> tags.put(key, value(row, column).replaceFirst("^(f|false|0|n)$", "no")));
    tags.put("highway", highway(value(row, roadClass)));
    String speed =
        value(row, mph.isPresent() ? mph : kmh).replaceAll("[\\[\\]'\"]", "").replace(", ", ";");
    tags.put(
        "maxspeed",
        speed.equals("0")
            ? ""
            : mph.isPresent() ? speed.replaceAll("(\\d)(?=;|$)", "$1 mph") : speed);
    tags.put("oneway", direction.isEmpty() ? directed ? "yes" : "no" : oneWay(row));
    return tags;
  }

  private static String value(Row row, OptionalInt column) {
    return column.isEmpty() || row.isMissing(column.getAsInt())
        ? ""
        : Text.lower(row.text(column.getAsInt()));
  }

  private String highway(String value) {
    String name = value.replaceAll("[\\[\\]'\"]|,.*", "");
    String highway = CLASSES.getOrDefault(name, name);
    if (WayRules.isDriven(highway) || NOT_DRIVEN.contains(highway)) {
      return highway;
    }
    if (!name.isEmpty()) {
      unknown.merge(name, 1, Integer::sum);
    }
    return "unclassified";
  }

  private String oneWay(Row row) {
    String value = value(row, direction);
    if (logical) {
      return value.equals("t") ? "yes" : "no";
    }
    if (!value.isEmpty()
        && !BOTH.contains(value)
        && !ALONG.contains(value)
        && !AGAINST.contains(value)) {
      throw row.wrong(
          direction.getAsInt(),
          "yes, no, FT, TF or B; or ignore the column with --column roads.oneway=");
    }
    return ALONG.contains(value) ? "yes" : AGAINST.contains(value) ? "-1" : "no";
  }

  /** Says what had to be assumed. */
  void report(boolean directed, boolean timed, Diagnostics diagnostics) {
    Path file = table.file();
    if (direction.isEmpty() && !directed) {
      diagnostics.warning(
          file,
          "no column gives directions, so every road is two-way. Name one with --column roads.oneway=COLUMN.");
    }
    if (logical) {
      diagnostics.warning(file, "the directions T and F were read as one-way and two-way.");
    }
    if (mph.isEmpty() && kmh.isEmpty() && !timed) {
      diagnostics.warning(
          file,
          "no column gives speeds, so each class of road has its default. Name one with --column roads.kmh=COLUMN or roads.mph=COLUMN.");
    } else if (kmh.isPresent()
        && !table.isGiven("kmh")
        && !table.header().get(kmh.getAsInt()).matches("(?i).*(km|kph|maxspeed).*")) {
      diagnostics.warning(
          file,
          Text.quote(table.header().get(kmh.getAsInt()))
              + " was read as km/h. If it is mph, add --column roads.mph=COLUMN.");
    }
    if (!unknown.isEmpty()) {
      diagnostics.warning(
          file,
          Text.count(unknown.values().stream().mapToInt(Integer::intValue).sum(), "road")
              + " of a class that is not known, such as "
              + Text.quote(unknown.keySet().iterator().next())
              + ", counted as unclassified.");
    }
  }
}
