package org.ambit.runner;

import java.nio.file.Path;
import java.util.function.Function;
import org.ambit.foundation.Findings;
import org.ambit.importer.Gazetteer;
import org.ambit.importer.Spot;
import org.ambit.model.scenario.Period;

/**
 * Numbers the places of a scenario as they are named, sites first, and then builds the travel
 * model.
 */
interface Places extends Gazetteer, TravelSource {
  /** The place of a station or hospital. All of them come before the first call. */
  int sitePlace(Spot spot);

  Geography geography();

  /** Makes the checks that need all places. */
  default void checkTogether(Findings findings) {}

  /**
   * Reads a period's own data. What does not suit this kind of travel is the validator's to report.
   */
  default TravelSource during(Period period, Function<String, Path> data, Findings findings) {
    return this;
  }
}
