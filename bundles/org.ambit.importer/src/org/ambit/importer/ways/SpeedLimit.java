package org.ambit.importer.ways;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ambit.network.road.RoadClass;

/** The speed that a {@code maxspeed} value stands for, and the rule by which it was found. */
record SpeedLimit(double kmh, Rule rule) {
  private static final Pattern POSTED =
      Pattern.compile("(\\d+(?:[.,]\\d+)?) ?(km/h|kmh|kph|mph|knots)?");
  private static final Pattern ZONE = Pattern.compile("([a-z]{2})(?:-[a-z]+)?:(.+)");
  private static final Pattern NUMBERED_ZONE = Pattern.compile("zone:?(\\d+)");
  private static final double KMH_PER_MPH = 1.609344;
  private static final double KMH_PER_KNOT = 1.852;
  private static final double UNLIMITED_KMH = 130;
  private static final double WALKING_KMH = 7;

  /** Typical values for the zones that countries define; the law differs a little between them. */
  private static final Map<String, Double> ZONES =
      Map.of(
          "urban",
          50.0,
          "rural",
          80.0,
          "trunk",
          100.0,
          "motorway",
          120.0,
          "living_street",
          WALKING_KMH,
          "bicycle_road",
          30.0,
          "nsl_restricted",
          30 * KMH_PER_MPH,
          "nsl_single",
          60 * KMH_PER_MPH,
          "nsl_dual",
          70 * KMH_PER_MPH);

  /** In the order in which the summary lists them. */
  enum Rule {
    POSTED("posted limit"),
    CONVERTED("converted from mph or knots"),
    ZONE("zone, such as DE:urban"),
    LIST("lowest of several"),
    UNLIMITED("no limit, taken as 130 km/h"),
    UNREADABLE("class default: limit not usable"),
    ABSENT("class default: no limit given");

    final String description;

    Rule(String description) {
      this.description = description;
    }
  }

  static SpeedLimit of(String value, RoadClass roadClass, double defaultKmh) {
    if (value.isEmpty()) {
      return new SpeedLimit(defaultKmh, Rule.ABSENT);
    }
    String[] parts = value.split("[;|]");
    return Stream.of(parts)
        .flatMap(part -> single(part.strip(), roadClass).stream())
        .filter(limit -> limit.kmh >= 3 && limit.kmh <= 200)
        .min(Comparator.comparingDouble(SpeedLimit::kmh))
        .map(limit -> parts.length > 1 ? new SpeedLimit(limit.kmh, Rule.LIST) : limit)
        .orElse(new SpeedLimit(defaultKmh, Rule.UNREADABLE));
  }

  private static Optional<SpeedLimit> single(String value, RoadClass roadClass) {
    Matcher posted = POSTED.matcher(value);
    if (posted.matches()) {
      double factor =
          value.endsWith("mph") ? KMH_PER_MPH : value.endsWith("knots") ? KMH_PER_KNOT : 1;
      return Optional.of(
          new SpeedLimit(
              factor * Double.parseDouble(posted.group(1).replace(',', '.')),
              factor == 1 ? Rule.POSTED : Rule.CONVERTED));
    }
    if (value.equals("none") && (roadClass == RoadClass.MOTORWAY || roadClass == RoadClass.TRUNK)) {
      return Optional.of(new SpeedLimit(UNLIMITED_KMH, Rule.UNLIMITED));
    }
    if (value.equals("walk")) {
      return Optional.of(new SpeedLimit(WALKING_KMH, Rule.ZONE));
    }
    Matcher zone = ZONE.matcher(value);
    if (!zone.matches()) {
      return Optional.empty();
    }
    Matcher numbered = NUMBERED_ZONE.matcher(zone.group(2));
    if (numbered.matches()) {
      double factor = Set.of("gb", "uk", "us").contains(zone.group(1)) ? KMH_PER_MPH : 1;
      return Optional.of(new SpeedLimit(factor * Double.parseDouble(numbered.group(1)), Rule.ZONE));
    }
    return Optional.ofNullable(ZONES.get(zone.group(2))).map(kmh -> new SpeedLimit(kmh, Rule.ZONE));
  }
}
