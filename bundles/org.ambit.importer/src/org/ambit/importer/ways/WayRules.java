package org.ambit.importer.ways;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.network.road.Road;
import org.ambit.network.road.RoadClass;

/**
 * Decides from a way's tags whether and how an ambulance can drive it, and counts the decisions.
 */
public final class WayRules {
  /** How much faster than the limit an ambulance with siren is taken to be. */
  private static final double SIREN_FACTOR = 1.2;

  private record Kind(RoadClass roadClass, double defaultKmh) {}

  private static final Kind FERRY = new Kind(RoadClass.FERRY, 15);
  private static final Kind SERVICE = new Kind(RoadClass.SERVICE, 20);
  private static final Map<String, Kind> KINDS =
      Map.ofEntries(
          kind("motorway", RoadClass.MOTORWAY, 100),
          kind("motorway_link", RoadClass.MOTORWAY, 60),
          kind("trunk", RoadClass.TRUNK, 80),
          kind("trunk_link", RoadClass.TRUNK, 50),
          kind("primary", RoadClass.PRIMARY, 60),
          kind("primary_link", RoadClass.PRIMARY, 45),
          kind("secondary", RoadClass.SECONDARY, 50),
          kind("secondary_link", RoadClass.SECONDARY, 40),
          kind("tertiary", RoadClass.TERTIARY, 45),
          kind("tertiary_link", RoadClass.TERTIARY, 35),
          kind("busway", RoadClass.TERTIARY, 45),
          kind("unclassified", RoadClass.RESIDENTIAL, 40),
          kind("residential", RoadClass.RESIDENTIAL, 30),
          kind("road", RoadClass.RESIDENTIAL, 30),
          kind("living_street", RoadClass.RESIDENTIAL, 10),
          kind("track", RoadClass.SERVICE, 15),
          Map.entry("service", SERVICE));

  private static final Set<String> YES = Set.of("yes", "true", "1");
  private static final Set<String> NO = Set.of("no", "false", "0");
  private static final Set<String> ALLOWED =
      Set.of("yes", "designated", "permissive", "official", "destination");
  private static final Set<String> RESTRICTED =
      Set.of(
          "private",
          "customers",
          "delivery",
          "permit",
          "agricultural",
          "forestry",
          "military",
          "residents");
  private static final Set<String> FOR_AN_ADDRESS =
      Set.of("driveway", "parking_aisle", "drive-through");

  final Map<String, Integer> leftOut = new TreeMap<>();
  final Map<SpeedLimit.Rule, Integer> speedRules = new EnumMap<>(SpeedLimit.Rule.class);

  private Map<String, String> tags = Map.of();

  private static Map.Entry<String, Kind> kind(String highway, RoadClass roadClass, double kmh) {
    return Map.entry(highway, new Kind(roadClass, kmh));
  }

  /** Whether this value of {@code highway} is a road for vehicles. */
  public static boolean isDriven(String highway) {
    return KINDS.containsKey(highway);
  }

  /** The decisions so far, with the caller's own counts. */
  public ImportedRoads.Reading reading(int ways, int missingNodes, int waysWithGaps) {
    Map<String, Integer> speeds = new LinkedHashMap<>();
    speedRules.forEach((rule, count) -> speeds.put(rule.description, count));
    return new ImportedRoads.Reading(ways, missingNodes, waysWithGaps, leftOut, speeds);
  }

  /** Returns the road that a way's tags describe, or nothing if an ambulance cannot drive on it. */
  public Optional<Road> read(Map<String, String> wayTags) {
    tags = wayTags;
    String highway = tag("highway");
    boolean ferry = tag("route").equals("ferry");
    if (highway.isEmpty() && !ferry) {
      return Optional.empty();
    }
    boolean emergencyLane = highway.equals("pedestrian") && isForEmergencies();
    if (!ferry && !emergencyLane && !KINDS.containsKey(highway)) {
      return leaveOut(
          Set.of("construction", "proposed").contains(highway) ? "not built" : "not for vehicles");
    }
    if (YES.contains(tag("area"))) {
      return leaveOut("areas");
    }
    if (ferry
        && !ALLOWED.contains(first("motorcar", "motor_vehicle", "vehicle"))
        && !isForEmergencies()) {
      return leaveOut("not for vehicles");
    }
    if (tag("emergency").equals("no") || access().equals("no") && !isOpenToAmbulances()) {
      return leaveOut("closed to traffic");
    }
    if (tag("oneway").equals("reversible")) {
      return leaveOut("direction changes by the hour");
    }
    return Optional.of(road(ferry ? FERRY : KINDS.getOrDefault(highway, SERVICE)));
  }

  private Road road(Kind kind) {
    String oneWay = first("oneway:emergency", "oneway");
    boolean against = oneWay.equals("-1") || oneWay.equals("reverse");
    boolean implied =
        tag("highway").equals("motorway")
            || Set.of("roundabout", "circular").contains(tag("junction"));
    boolean along = !against && (YES.contains(oneWay) || implied && !NO.contains(oneWay));
    SpeedLimit forward =
        SpeedLimit.of(first("maxspeed:forward", "maxspeed"), kind.roadClass, kind.defaultKmh);
    SpeedLimit backward =
        SpeedLimit.of(first("maxspeed:backward", "maxspeed"), kind.roadClass, kind.defaultKmh);
    speedRules.merge((against ? backward : forward).rule(), 1, Integer::sum);
    return new Road(
        kind.roadClass,
        traits(),
        against ? Road.Speeds.CLOSED : speeds(forward, kind),
        along ? Road.Speeds.CLOSED : speeds(backward, kind));
  }

  private static Road.Speeds speeds(SpeedLimit limit, Kind kind) {
    return new Road.Speeds(limit.kmh() * (kind == FERRY ? 1 : SIREN_FACTOR), limit.kmh());
  }

  private Set<Road.Trait> traits() {
    Set<Road.Trait> traits = EnumSet.noneOf(Road.Trait.class);
    boolean forAnAddress =
        RESTRICTED.contains(access())
            || FOR_AN_ADDRESS.contains(tag("service"))
            || tag("highway").equals("track");
    if (forAnAddress && !isOpenToAmbulances()) {
      traits.add(Road.Trait.PRIVATE);
    }
    if (!Set.of("", "no", "building_passage").contains(tag("tunnel"))) {
      traits.add(Road.Trait.TUNNEL);
    }
    if (!Set.of("", "no").contains(tag("bridge"))) {
      traits.add(Road.Trait.BRIDGE);
    }
    return traits;
  }

  /** The most specific access tag that applies to a car. */
  private String access() {
    return first("motorcar", "motor_vehicle", "vehicle", "access").replaceFirst(" *;.*", "");
  }

  private boolean isForEmergencies() {
    return ALLOWED.contains(tag("emergency"))
        || tag("service").equals("emergency_access")
        || access().equals("emergency");
  }

  private boolean isOpenToAmbulances() {
    return isForEmergencies()
        || tag("highway").equals("busway")
        || tag("service").equals("bus")
        || ALLOWED.contains(first("bus", "psv"));
  }

  public Optional<Road> leaveOut(String reason) {
    leftOut.merge(reason, 1, Integer::sum);
    return Optional.empty();
  }

  private String first(String... keys) {
    return Stream.of(keys).map(this::tag).filter(value -> !value.isEmpty()).findFirst().orElse("");
  }

  private String tag(String key) {
    return Text.lower(tags.getOrDefault(key, "").strip());
  }
}
