package org.ambit.results;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Enough of a region to map results without its data. Results files store these components by name.
 *
 * @param origin around which its surface is flattened; null if the places have no coordinates
 * @param roads the main ones, simplified, each as whole metres east and north in turn on the flat
 *     map
 */
public record ResultsMap(
    Surface surface,
    @Nullable Location origin,
    List<Area> areas,
    List<Site> sites,
    List<List<Integer>> roads,
    String credit) {
  public static final ResultsMap NONE =
      new ResultsMap(Surface.PLANE, null, List.of(), List.of(), List.of(), "");

  /** A part of the region, with its corners on the flat map if it has any. */
  public record Area(String name, List<Location> outline) {
    public Location centre() {
      return new Location(
          outline.stream().mapToDouble(Location::x).average().orElse(0),
          outline.stream().mapToDouble(Location::y).average().orElse(0));
    }
  }

  /** A station or a hospital on the flat map. */
  public record Site(String name, boolean hospital, int ambulances, Location position) {}

  public boolean isMapped() {
    return origin != null;
  }

  /** A position on the flat map as the scenario would give it. */
  public Location unflatten(Location position) {
    return surface.unflatten(position, requireNonNull(origin));
  }

  /** The corners of all areas, and the sites. */
  public List<Location> extent() {
    return Stream.concat(
            areas.stream().flatMap(area -> area.outline.stream()),
            sites.stream().map(Site::position))
        .toList();
  }
}
