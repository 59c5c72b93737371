package org.ambit.importer.calls;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.importer.geo.PlaceResolver;
import org.ambit.network.Location;
import org.ambit.network.Surface;

/** Turns the locations of a log's calls into a table of demand. */
public final class CallLocations {
  private static final int MOST_POINTS = 5000;
  private static final double FINEST_METRES = 100;

  private CallLocations() {}

  /**
   * Returns the table, header first, with the number of calls at each point in the column "calls".
   * If there are over 5,000 distinct locations, the calls in each square of a grid are merged at
   * the call nearest their mean position. The squares start at 100 m and double until few enough
   * remain.
   */
  public static List<List<String>> of(CallLog log, PlaceResolver resolver, List<String> notes) {
    Collection<List<LoggedCall>> groups = grouped(log, call -> resolver.cells(call.reference()));
    if (log.calls().getFirst().reference() instanceof PlaceReference.At origin
        && groups.size() > MOST_POINTS) {
      Function<LoggedCall, Location> flat =
          call ->
              log.system()
                  .surface()
                  .flatten(((PlaceReference.At) call.reference()).location(), origin.location());
      double side = FINEST_METRES / 2;
      while (groups.size() > MOST_POINTS) {
        double metres = side * 2;
        groups =
            grouped(
                log,
                flat.andThen(
                    at -> new Location(Math.floor(at.x() / metres), Math.floor(at.y() / metres))));
        side = metres;
      }
      groups.forEach(group -> putMostCentralFirst(group, flat));
      notes.add(
          Text.format(
              "Demand is where the log's calls were, merged within squares of %,.0f m.", side));
    } else {
      notes.add("Demand is where the log's calls were.");
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(with(resolver.header(), "calls"));
    for (List<LoggedCall> group : groups) {
      rows.add(with(resolver.cells(group.getFirst().reference()), String.valueOf(group.size())));
    }
    return rows;
  }

  /** Moves the call nearest the group's mean position to the front, where it stands for all. */
  private static void putMostCentralFirst(
      List<LoggedCall> group, Function<LoggedCall, Location> flat) {
    double x = group.stream().map(flat).mapToDouble(Location::x).average().orElseThrow();
    double y = group.stream().map(flat).mapToDouble(Location::y).average().orElseThrow();
    Location middle = new Location(x, y);
    Comparator<LoggedCall> byDistance =
        Comparator.comparingDouble(call -> Surface.PLANE.metres(middle, flat.apply(call)));
    Collections.swap(group, 0, group.indexOf(Collections.min(group, byDistance)));
  }

  private static <K> Collection<List<LoggedCall>> grouped(
      CallLog log, Function<LoggedCall, K> key) {
    Map<K, List<LoggedCall>> groups = new LinkedHashMap<>();
    log.calls()
        .forEach(
            call -> groups.computeIfAbsent(key.apply(call), any -> new ArrayList<>(1)).add(call));
    return groups.values();
  }

  private static List<String> with(List<String> cells, String last) {
    return Stream.concat(cells.stream(), Stream.of(last)).toList();
  }
}
