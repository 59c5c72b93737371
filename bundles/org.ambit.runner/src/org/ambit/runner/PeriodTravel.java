package org.ambit.runner;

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
import org.ambit.foundation.Cache;
import org.ambit.foundation.Findings;
import org.ambit.foundation.Progress;
import org.ambit.model.Scenarios;
import org.ambit.model.scenario.Period;
import org.ambit.model.scenario.Scenario;
import org.ambit.network.Travel;
import org.ambit.network.TravelByPeriod;

/**
 * The travel of a scenario through all its periods. Those with the same data share their routes.
 */
final class PeriodTravel implements TravelSource {
  private final Places places;
  private final List<Period> periods;
  private final Map<List<?>, TravelSource> sources = new HashMap<>();

  PeriodTravel(Scenario scenario, Places places, Function<String, Path> data, Findings findings) {
    this.places = places;
    periods = Scenarios.travelPeriods(scenario);
    sources.put(List.of(), places);
    for (Period period : periods) {
      findings.check(
          () -> sources.computeIfAbsent(key(period), any -> places.during(period, data, findings)));
    }
  }

  private static List<?> key(Period period) {
    return Stream.concat(
            period.getClassSpeeds().stream()
                .map(each -> Arrays.asList(each.getRoadClass(), each.getSpeed())),
            Stream.of(period.getLinksFile(), period.getMatrixFile()).filter(Objects::nonNull))
        .toList();
  }

  @Override
  public Travel travel(Cache cache, Progress progress) {
    Travel usual = places.travel(cache, progress);
    if (periods.isEmpty()) {
      return usual;
    }
    Map<List<?>, Travel> built = new HashMap<>(Map.of(List.of(), usual));
    List<TravelByPeriod.Regime> regimes =
        new ArrayList<>(List.of(new TravelByPeriod.Regime(usual, 1)));
    for (Period period : periods) {
      Travel own =
          built.computeIfAbsent(
              key(period),
              key -> sources.get(key).travel(cache, progress.within(Scenarios.label(period))));
      regimes.add(new TravelByPeriod.Regime(own, requireNonNullElse(period.getSpeed(), 1.0)));
    }
    return new TravelByPeriod(Scenarios.timetable(periods), regimes);
  }
}
