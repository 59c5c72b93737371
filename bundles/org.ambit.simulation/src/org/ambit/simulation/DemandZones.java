package org.ambit.simulation;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambit.foundation.Progress;
import org.ambit.policy.Region;
import org.ambit.policy.Zones;

/**
 * Groups the demand points into zones. It uses driving times alone, so it needs no coordinates, and
 * places that face each other across a river stay apart.
 *
 * <p>Zones are added one at a time. Each starts at a seed: the place with the greatest product of
 * its share of calls and its minutes from the nearest earlier seed. Every place then belongs to its
 * nearest seed. This makes zones small where calls are dense.
 */
public final class DemandZones implements Zones {
  private static final int MOST_CANDIDATES = 16;

  private final Region region;

  /** The distinct places that have demand. The next two arrays are indexed like this one. */
  private final int[] places;

  private final double[] weights;
  private final int[] zoneOfPlace;

  private final int[] placeOfPoint;
  private final int[] centres;
  private final double[] shares;

  public DemandZones(Region region, int most, Progress progress) {
    if (most < 1) {
      throw new IllegalArgumentException("there cannot be " + most + " zones");
    }
    this.region = region;
    Map<Integer, Integer> distinct = new LinkedHashMap<>();
    placeOfPoint =
        IntStream.range(0, region.demandPointCount())
            .map(
                point ->
                    distinct.computeIfAbsent(region.demandPlace(point), any -> distinct.size()))
            .toArray();
    places = distinct.keySet().stream().mapToInt(Integer::intValue).toArray();
    weights = new double[places.length];
    for (int point = 0; point < placeOfPoint.length; point++) {
      weights[placeOfPoint[point]] += region.demandShare(point);
    }
    zoneOfPlace = new int[places.length];
    if (places.length <= most) {
      Arrays.setAll(zoneOfPlace, i -> i);
    } else {
      gather(most, progress);
    }
    Collection<List<Integer>> members =
        IntStream.range(0, places.length)
            .boxed()
            .collect(Collectors.groupingBy(i -> zoneOfPlace[i], TreeMap::new, Collectors.toList()))
            .values();
    shares =
        members.stream()
            .mapToDouble(zone -> zone.stream().mapToDouble(i -> weights[i]).sum())
            .toArray();
    centres = members.stream().mapToInt(this::centre).toArray();
  }

  private void gather(int most, Progress progress) {
    int[] seeds = new int[most];
    double[] minutes = new double[places.length];
    Arrays.fill(minutes, Double.MAX_VALUE);
    for (int zone = 0; zone < most; zone++) {
      int seed = 0;
      for (int i = 1; i < places.length; i++) {
        seed = weights[i] * minutes[i] > weights[seed] * minutes[seed] ? i : seed;
      }
      if (minutes[seed] == 0) {
        return;
      }
      seeds[zone] = seed;
      double[] apart = new double[zone + 1];
      for (int other = 0; other < zone; other++) {
        apart[other] = between(seed, seeds[other]);
      }
      for (int i = 0; i < places.length; i++) {
        // By the triangle inequality, a place that is at most halfway from its own seed to the new
        // seed cannot be nearer to the new one, so its drive need not be looked up.
        if (i == seed || minutes[i] > apart[zoneOfPlace[i]] / 2) {
          double drive = between(seed, i);
          if (drive < minutes[i]) {
            minutes[i] = drive;
            zoneOfPlace[i] = zone;
          }
        }
      }
      progress.step("Gathering demand into zones", (zone + 1.0) / most);
    }
  }

  private double between(int from, int to) {
    return from == to ? 0 : region.sirenMinutes(places[from], places[to]);
  }

  /**
   * Chooses the place that represents a zone: the member with the least demand-weighted drive to
   * all members. To save time, only a few evenly spaced members are tried.
   */
  private int centre(List<Integer> members) {
    int best = members.getFirst();
    double least = Double.POSITIVE_INFINITY;
    int stride = Math.ceilDiv(members.size(), MOST_CANDIDATES);
    for (int index = 0; index < members.size(); index += stride) {
      int candidate = members.get(index);
      double drive = members.stream().mapToDouble(i -> weights[i] * between(candidate, i)).sum();
      if (drive < least) {
        least = drive;
        best = candidate;
      }
    }
    return places[best];
  }

  @Override
  public int count() {
    return centres.length;
  }

  @Override
  public int place(int zone) {
    return centres[zone];
  }

  @Override
  public double share(int zone) {
    return shares[zone];
  }

  @Override
  public int of(int demandPoint) {
    return zoneOfPlace[placeOfPoint[demandPoint]];
  }
}
