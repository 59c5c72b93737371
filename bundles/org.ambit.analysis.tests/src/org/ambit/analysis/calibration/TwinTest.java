package org.ambit.analysis.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ambit.analysis.validation.ValidationSummary;
import org.ambit.foundation.Progress;
import org.ambit.model.ResponsePlans;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.Site;
import org.ambit.model.scenario.Station;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.results.statistics.Measure;
import org.ambit.study.LoadedScenario;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A model that is rebuilt from a known service's log must answer a planner's questions as the truth
 * does.
 */
class TwinTest {
  private static final int LOG_DAYS = 42;
  private static final long SEED = Long.getLong("ambit.seed", 5);

  @TempDir Path folder;

  private static double meanResponse(Scenario scenario, Path file, Consumer<Scenario> change) {
    Scenario changed = EcoreUtil.copy(scenario);
    change.accept(changed);
    return KnownService.comparison(changed, file, 56, 10, 1)
        .run(2)
        .policies()
        .getFirst()
        .estimate(Measure.MEAN_RESPONSE)
        .mean();
  }

  private static Station nearest(Site to, Stream<Station> sites) {
    return sites
        .min(
            Comparator.comparingDouble(
                site ->
                    Surface.GLOBE.metres(
                        new Location(site.getX(), site.getY()),
                        new Location(to.getX(), to.getY()))))
        .orElseThrow();
  }

  /**
   * Closes the site where an ambulance waits, and moves its units to the nearest other that has
   * one.
   */
  private static void close(Station site, Scenario scenario) {
    Station next =
        nearest(
            site,
            ResponsePlans.ambulances(scenario).stream()
                .map(Ambulance::getHome)
                .filter(other -> other != site));
    scenario.getAmbulances().stream()
        .filter(unit -> unit.getHome() == site)
        .forEach(unit -> unit.setHome(next));
    scenario.getStations().remove(site);
  }

  @ParameterizedTest
  @EnumSource(KnownService.Waiting.class)
  void modelPredictsChangesThatItsLogNeverSaw(KnownService.Waiting waiting) {
    KnownService service = new KnownService(folder, waiting);
    // The threshold is the service's contract, which no log holds. Only a redeployment policy uses
    // it.
    LoadedScenario made = service.rebuild(service.writeLog(LOG_DAYS, SEED), "threshold=8").loaded();
    Calibration calibration =
        Calibration.of(
            made.scenario(),
            made.file(),
            LoadedScenario.callLog(made.scenario(), made.file()),
            new Calibration.Options(0.3, false, false),
            Progress.NONE);
    Scenario model = calibration.loaded().scenario();
    Station millbrook = service.truth.getStations().get(4);
    Map<String, Consumer<Scenario>> changes =
        new TreeMap<>(
            Map.of(
                "a quarter more calls",
                    scenario ->
                        scenario
                            .getDemand()
                            .setCallsPerHour(1.25 * scenario.getDemand().getCallsPerHour()),
                "two ambulances fewer",
                    scenario ->
                        assertTrue(
                            scenario
                                .getAmbulances()
                                .removeIf(unit -> List.of("M71", "M78").contains(unit.getName()))),
                "a closed station",
                    scenario ->
                        close(nearest(millbrook, scenario.getStations().stream()), scenario)));

    double truth = meanResponse(service.truth, service.file, any -> {});
    double modelled = meanResponse(model, made.file(), any -> {});
    assertEquals(truth, modelled, 0.03 * truth);
    changes.forEach(
        (name, change) -> {
          double effect = meanResponse(service.truth, service.file, change) - truth;
          assertEquals(
              effect, meanResponse(model, made.file(), change) - modelled, effect / 5, name);
        });
    assertTrue(
        calibration.validation().agrees(),
        new ValidationSummary(calibration.validation()).findings().toString());
  }
}
