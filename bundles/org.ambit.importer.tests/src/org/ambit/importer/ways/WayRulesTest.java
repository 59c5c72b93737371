package org.ambit.importer.ways;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ambit.network.road.Road;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WayRulesTest {
  private final WayRules rules = new WayRules();

  private Optional<Road> read(String tags) {
    Map<String, String> map = new HashMap<>(Map.of("highway", "residential"));
    Stream.of(tags.split(" *& *"))
        .map(tag -> tag.split("=", -1))
        .forEach(tag -> map.put(tag[0], tag[1]));
    return rules.read(map);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          oneway=yes,                          true,  false
          oneway=true,                         true,  false
          oneway=1,                            true,  false
          oneway=-1,                           false, true
          oneway=no,                           true,  true
          oneway=false,                        true,  true
          oneway=0,                            true,  true
          junction=roundabout,                 true,  false
          junction=circular,                   true,  false
          highway=motorway,                    true,  false
          highway=motorway & oneway=-1,        false, true
          highway=motorway & oneway=no,        true,  true
          junction=roundabout & oneway=no,     true,  true
          oneway=yes & oneway:emergency=no,    true,  true
          """)
  void direction(String tags, boolean forward, boolean backward) {
    Road road = read(tags).orElseThrow();
    assertEquals(
        List.of(forward, backward),
        List.of(road.forward().sirenKmh() > 0, road.backward().sirenKmh() > 0));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          maxspeed=70,                             70,     70,     POSTED
          maxspeed=30 mph,                         48.280, 48.280, CONVERTED
          maxspeed=10 knots,                       18.52,  18.52,  CONVERTED
          maxspeed=50 & maxspeed:backward=40,      50,     40,     POSTED
          maxspeed:forward=70,                     70,     30,     POSTED
          maxspeed=DE:urban,                       50,     50,     ZONE
          maxspeed=DE:zone:20,                     20,     20,     ZONE
          maxspeed=GB:nsl_single,                  96.561, 96.561, ZONE
          maxspeed=80;50,                          50,     50,     LIST
          maxspeed=none & highway=trunk,           130,    130,    UNLIMITED
          maxspeed=none,                           30,     30,     UNREADABLE
          maxspeed=signals & highway=primary,      60,     60,     UNREADABLE
          maxspeed=0,                              30,     30,     UNREADABLE
          maxspeed=999,                            30,     30,     UNREADABLE
          highway=secondary,                       50,     50,     ABSENT
          """)
  void speed(String tags, double forward, double backward, SpeedLimit.Rule rule) {
    Road road = read(tags).orElseThrow();
    assertEquals(forward, road.forward().normalKmh(), 1e-3);
    assertEquals(backward, road.backward().normalKmh(), 1e-3);
    assertEquals(1.2 * forward, road.forward().sirenKmh(), 1e-2);
    assertEquals(Map.of(rule, 1), rules.speedRules);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          access=no & emergency=yes,                   through
          access=private & emergency=yes,              through
          highway=service & service=emergency_access & access=no, through
          highway=busway & access=no,                  through
          access=no & bus=yes,                         through
          motor_vehicle=no & psv=designated,           through
          access=no & motorcar=yes,                    through
          access=destination,                          through
          highway=pedestrian & emergency=yes,          through
          highway= & route=ferry & motorcar=yes,       through
          access=private,                              address
          highway=service & service=driveway,          address
          highway=track,                               address
          access=no,                                   closed to traffic
          emergency=no,                                closed to traffic
          highway=footway,                             not for vehicles
          highway=steps & emergency=yes,               not for vehicles
          highway= & route=ferry,                      not for vehicles
          highway=construction,                        not built
          highway=proposed,                            not built
          highway=service & area=yes,                  areas
          oneway=reversible,                           direction changes by the hour
          """)
  void access(String tags, String use) {
    assertEquals(
        use,
        read(tags)
            .map(road -> road.traits().contains(Road.Trait.PRIVATE) ? "address" : "through")
            .orElseGet(() -> String.join("", rules.leftOut.keySet())));
  }

  @Test
  void tunnelsAndBridgesAreMarked() {
    assertEquals(Set.of(Road.Trait.TUNNEL), read("tunnel=yes & bridge=no").orElseThrow().traits());
    assertEquals(Set.of(Road.Trait.BRIDGE), read("bridge=viaduct").orElseThrow().traits());
  }
}
