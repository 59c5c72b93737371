package org.ambit.study.places;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Progress;
import org.ambit.foundation.files.Cache;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Period;
import org.ambit.model.scenario.Scenario;
import org.ambit.network.Travel;
import org.ambit.network.TravelByPeriod;

/**
 * Builds a scenario's travel model for all its periods. Periods that differ only in their overall
 * speed factor share their routes.
 */
public final class PeriodTravel implements TravelSource {
  private final PlaceIndex places;
  private final Scenario scenario;

  /** The routes that have been built, so that asking again after a change of speeds is quick. */
  private final Map<List<?>, Travel> built = new HashMap<>();

  private final Map<List<?>, TravelSource> sources = new HashMap<>();

  public PeriodTravel(
      Scenario scenario, PlaceIndex places, Function<String, Path> data, Diagnostics diagnostics) {
    this.places = places;
    this.scenario = scenario;
    sources.put(List.of(), places);
    for (Period period : ScenarioParts.travelPeriods(scenario)) {
      diagnostics.check(
          () ->
              sources.computeIfAbsent(
                  key(period), any -> places.during(period, data, diagnostics)));
    }
  }

  /** What a period's routes depend on. It is empty if the period only scales all speeds. */
  private static List<?> key(Period period) {
    return Stream.concat(
            period.getClassSpeeds().stream()
                .map(each -> Arrays.asList(each.getRoadClass(), each.getSpeed())),
            Stream.of(period.getLinksFile(), period.getMatrixFile()).filter(Objects::nonNull))
        .toList();
  }

  @Override
  public Travel travel(Cache cache, Progress progress) {
    List<Period> periods = ScenarioParts.travelPeriods(scenario);
    Travel usual = built.computeIfAbsent(List.of(), any -> places.travel(cache, progress));
    if (periods.isEmpty()) {
      return usual;
    }

    List<TravelByPeriod.Regime> regimes =
        new ArrayList<>(List.of(new TravelByPeriod.Regime(usual, 1)));
    for (Period period : periods) {
      Travel own =
          built.computeIfAbsent(
              key(period),
              key -> sources.get(key).travel(cache, progress.within(ScenarioParts.label(period))));
      regimes.add(new TravelByPeriod.Regime(own, requireNonNullElse(period.getSpeed(), 1.0)));
    }
    return new TravelByPeriod(ScenarioParts.timetable(periods), regimes);
  }
}
