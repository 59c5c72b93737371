package org.ambit.results;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Enough of a region to draw maps of the results without the region's data files. Results files
 * store these components by name.
 *
 * <p>Positions are on the flat map, which measures metres east and north of the origin.
 *
 * @param origin the point, in the scenario's coordinates, around which the surface is flattened;
 *     null if the places have no coordinates
 * @param roads the main roads, simplified. Each is a list of whole metres: east, north, east, north
 *     and so on.
 * @param credit the attribution that must be shown with the roads, or an empty string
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

  /**
   * A part of the region. Its outline lists its corners on the flat map, and is empty if the places
   * have no coordinates.
   */
  public record Area(String name, List<Location> outline) {
    public Location centre() {
      return new Location(
          outline.stream().mapToDouble(Location::x).average().orElse(0),
          outline.stream().mapToDouble(Location::y).average().orElse(0));
    }
  }

  /**
   * A station or a hospital on the flat map.
   *
   * @param kind "post" or "depot" for such a station, and otherwise empty
   */
  public record Site(
      String name, boolean hospital, String kind, int ambulances, Location position) {}

  public boolean isMapped() {
    return origin != null;
  }

  /** Converts a position on the flat map to the scenario's coordinates. */
  public Location unflatten(Location position) {
    return surface.unflatten(position, requireNonNull(origin));
  }

  /** The points that a map must show: the corners of all areas, and the sites. */
  public List<Location> extent() {
    return Stream.concat(
            areas.stream().flatMap(area -> area.outline.stream()),
            sites.stream().map(Site::position))
        .toList();
  }
}
