package org.ambit.network.road;

import java.util.function.IntToDoubleFunction;
import org.ambit.foundation.Progress;
import org.ambit.foundation.files.Cache;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Fastest times between points on the roads at one set of speeds. Safe to share between threads.
 */
public final class Router {
  final TimedGraph graph;
  private final double offRoadMinutesPerMetre;
  private final Cache cache;
  private final Progress progress;
  private volatile @Nullable HubLabels labels;

  /**
   * Prepares the graph. The hub labels are built, or read from the cache, only when first needed.
   *
   * @param kmh the speed on each open arc
   * @param progress is told how the building of the labels goes
   */
  public Router(
      RoadNetwork roads,
      IntToDoubleFunction kmh,
      double offRoadKmh,
      Cache cache,
      Progress progress) {
    this.graph = new TimedGraph(roads, kmh);
    this.offRoadMinutesPerMetre = 0.06 / offRoadKmh;
    this.cache = cache;
    this.progress = progress;
  }

  /** The minutes from one place to another, including the off-road legs at both ends. */
  public double minutes(RoadPoint from, RoadPoint to) {
    return minutes(from, to, labels().millis(from, to));
  }

  /**
   * Adds the two off-road legs to a time on the road, and returns minutes. Staying at a place takes
   * no time.
   */
  double minutes(RoadPoint from, RoadPoint to, int roadMillis) {
    return roadMillis == 0 && from.equals(to)
        ? 0
        : minutes(roadMillis, from.offRoadMetres() + to.offRoadMetres());
  }

  double minutes(int roadMillis, double offRoadMetres) {
    return roadMillis / TimedGraph.MILLIS_PER_MINUTE + offRoadMetres * offRoadMinutesPerMetre;
  }

  HubLabels labels() {
    HubLabels built = labels;
    return built == null ? buildLabels() : built;
  }

  private synchronized HubLabels buildLabels() {
    HubLabels built = labels;
    if (built == null) {
      built = new HubLabels(graph, cache, progress);
      labels = built;
    }
    return built;
  }
}
