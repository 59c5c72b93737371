package org.ambit.study.places;

import java.nio.file.Path;
import java.util.function.Function;
import org.ambit.foundation.Diagnostics;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.importer.geo.PlaceResolver;
import org.ambit.model.scenario.Period;

/**
 * Numbers the places of a scenario as they are named, sites first, and then builds the travel
 * model.
 */
public interface PlaceIndex extends PlaceResolver, TravelSource {
  /** The place of a station or hospital. All of them come before the first call. */
  int sitePlace(PlaceReference reference);

  Geography geography();

  /** Makes the checks that need all places. */
  default void checkTogether(Diagnostics diagnostics) {}

  /**
   * Reads a period's own speeds or matrix. Data that does not suit this kind of travel is ignored
   * here, since the validator reports it.
   */
  default TravelSource during(Period period, Function<String, Path> data, Diagnostics diagnostics) {
    return this;
  }
}
