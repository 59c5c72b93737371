package org.ambit.optimization;

import java.util.ArrayList;
import java.util.List;

/**
 * Lists every way to put ambulances at sites, as the plain algorithm that the models are held to.
 */
public final class SiteChoices {
  private SiteChoices() {}

  /** Each choice is the count at each site. */
  public static List<int[]> all(SiteLimits sites) {
    List<int[]> all = new ArrayList<>();
    extend(sites, new int[sites.size()], 0, sites.count(), all);
    return all;
  }

  private static void extend(SiteLimits sites, int[] counts, int site, int left, List<int[]> all) {
    if (site == counts.length) {
      if (left == 0) {
        all.add(counts.clone());
      }
      return;
    }
    for (int count = sites.least()[site]; count <= Math.min(left, sites.most()[site]); count++) {
      counts[site] = count;
      extend(sites, counts, site + 1, left - count, all);
    }
  }
}
