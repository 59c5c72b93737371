package org.ambit.runner;

import org.ambit.foundation.Cache;
import org.ambit.foundation.Findings;
import org.ambit.foundation.Progress;
import org.ambit.importer.Gazetteer;
import org.ambit.importer.Spot;
import org.ambit.network.Travel;

/**
 * Numbers the places of a scenario as they are named, sites first, and then builds the travel
 * model.
 */
interface Places extends Gazetteer {
  /** The place of a station or hospital. All of them come before the first call. */
  int sitePlace(Spot spot);

  Geography geography();

  /** Makes the checks that need all places. */
  default void checkTogether(Findings findings) {}

  Travel travel(Cache cache, Progress progress);
}
