package org.ambit.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ambit.foundation.Progress;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.results.review.ResultsSelection;
import org.ambit.results.statistics.Estimate;
import org.ambit.results.statistics.Measure;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.runner.policies.PolicyPair;
import org.ambit.study.LoadedScenario;
import org.ambit.testing.scenarios.Village;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How often intervals and findings are right, where theory knows the truth. */
class CoverageTest {
  private static final int EXPERIMENTS = 300;

  /** With two servers and a load of 1 erlang, Erlang's C formula has a third of the calls wait. */
  private static final double WAITING = 1.0 / 3;

  @TempDir Path folder;

  private Stream<ResultsSelection> experiments(String... policies) {
    Village village = new Village(folder);
    village.demand = "place,weight\nA,1\n";
    village.settings = List.of("scene=exponential(60)", "transport=0", "threshold=0.0001");
    LoadedScenario loaded = village.create().loaded();
    List<PolicyPair> pairs = PolicyCatalog.installed().parse(List.of(policies));
    return LongStream.range(0, EXPERIMENTS)
        .mapToObj(
            seed -> {
              Experiment experiment = ScenarioFactory.eINSTANCE.createExperiment();
              experiment.setDays(40);
              experiment.setReplications(12);
              experiment.setSeed(seed);
              return ResultsSelection.of(
                  List.of(
                      ResultsContextBuilder.add(
                          new PolicyComparison(loaded, experiment, pairs, Progress.NONE).run(2),
                          loaded,
                          loaded.dataFiles())));
            });
  }

  private static void assertCovers(double truth, Stream<Estimate> estimates) {
    // Three standard deviations of the binomial.
    assertEquals(
        0.95 * EXPERIMENTS,
        estimates.filter(each -> each.low() <= truth && truth <= each.high()).count(),
        11.5);
  }

  @Test
  void intervalsCoverTheQueueingValue95TimesIn100() {
    List<ResultsSelection> reviews = experiments("closest").toList();
    assertCovers(
        WAITING, reviews.stream().map(selection -> selection.baseline().estimate(Measure.QUEUED)));
    // The mean wait is C over the spare rate, which is one call an hour.
    assertCovers(
        60 * WAITING,
        reviews.stream().map(selection -> selection.baseline().estimate(Measure.MEAN_RESPONSE)));
    assertCovers(
        WAITING,
        reviews.stream()
            .map(
                selection ->
                    selection.byHour(selection.baseline(), Measure.LATE).get(7).estimate()));
    assertCovers(
        WAITING,
        reviews.stream()
            .map(
                selection ->
                    selection.byArea(selection.baseline(), Measure.LATE).getFirst().estimate()));

    // Other seeds of one policy differ only by chance. Unadjusted, 9 such comparisons would mislead
    // about 9 times in 30.
    long misled =
        IntStream.range(0, EXPERIMENTS / 10)
            .mapToObj(
                i ->
                    ResultsSelection.of(
                        reviews.subList(10 * i, 10 * i + 10).stream()
                            .map(ResultsSelection::results)
                            .toList()))
            .filter(
                ten -> ten.others().stream().anyMatch(policy -> ten.isClear(policy, Measure.LATE)))
            .count();
    assertTrue(misled <= 4, misled + " of 30");
  }
}
