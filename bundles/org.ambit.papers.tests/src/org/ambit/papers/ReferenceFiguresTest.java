package org.ambit.papers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.ambit.examples.Example;
import org.ambit.examples.LeeGrid;
import org.ambit.foundation.Progress;
import org.ambit.results.PolicyResult;
import org.ambit.results.statistics.Estimate;
import org.ambit.results.statistics.Measure;
import org.ambit.runner.PolicyComparison;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.study.LoadedScenario;
import org.ambit.testing.TestFiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected figures come from separate, plain implementations of the two papers. */
class ReferenceFiguresTest {
  private ReproductionRunner runner;

  private ReproductionRunner open(int replications) {
    runner =
        new ReproductionRunner(
            PolicyCatalog.installed(), OptionalInt.of(replications), 1, Progress.NONE);
    return runner;
  }

  @AfterEach
  void tearDown() {
    runner.close();
  }

  /**
   * Within four standard errors of the difference between two estimates. Ours may be at most twice
   * as rough as the reference, so that a wide interval cannot excuse a wrong mean.
   */
  private static void assertAgrees(double expected, double standardError, Estimate found) {
    double ourError = (found.high() - found.mean()) / 2;
    assertTrue(ourError <= 2 * standardError, found + " is too rough beside " + standardError);
    assertEquals(expected, found.mean(), 4 * Math.hypot(standardError, ourError));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          UNIFORM | closest                        | 11.295 3.661 2.084 1.275 0.926
          UNIFORM | preparedness:composite=false   | 11.289 3.953 3.319 3.220 3.201
          UNIFORM | preparedness                   | 11.296 3.658 2.049 1.238 0.898
          UNIFORM | preparedness:aggregate=sen     | 11.297 3.646 2.029 1.219 0.881
          UNIFORM | preparedness:aggregate=dagum   | 11.301 3.647 2.030 1.216 0.877
          UNIFORM | preparedness:aggregate=average | 11.296 3.656 2.055 1.260 0.929
          CENTRED | closest                        | 8.408 2.590 1.474 0.930 0.678
          CENTRED | preparedness                   | 8.446 2.663 1.487 0.892 0.649
          """)
  void leesGridGivesTheReferenceResponses(LeeGrid.Demand demand, String policy, String minutes) {
    open(400);
    double[] errors = {0.045, 0.007, 0.006, 0.003, 0.003};
    for (int i = 0; i < errors.length; i++) {
      LoadedScenario loaded = runner.load(LeeGrid.in(runner.newFolder(), demand, 2 * i + 2), null);
      assertAgrees(
          Double.parseDouble(minutes.split(" ")[i]),
          errors[i],
          runner
              .run("", loaded, List.of(policy + "+stay"))
              .getFirst()
              .estimate(Measure.MEAN_RESPONSE));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          8  | closest                           | 0.2901 | 10.33
          8  | mexclp:q=0.3                      | 0.2549 | 12.36
          8  | mexclp:q=0.3,position=destination | 0.2796 | 12.44
          20 | closest                           | 0.0466 | 6.93
          20 | mexclp:q=0.3                      | 0.0413 | 8.60
          """)
  void utrechtGivesTheReferenceFigures(int fleet, String policy, double late, double minutes) {
    open(100);
    LoadedScenario loaded = new UtrechtScenarios(runner, TestFiles.shared("utrecht")).with(fleet);
    PolicyResult result = runner.run("", loaded, List.of(policy)).getFirst();
    assertAgrees(late, fleet == 8 ? 0.0004 : 0.0002, result.estimate(Measure.LATE));
    assertAgrees(minutes, 0.007, result.estimate(Measure.MEAN_RESPONSE));
  }

  @Test
  void twoTownsGiveTable2AndTheReferenceGains() {
    Reproduction reproduction = JagtenbergReproduction.reproduce(open(20), null);
    assertEquals(
        List.of(
            List.of("MEXCLP(dest)", "W1", "W2", ""),
            List.of("MDP(frac)", "W1", "W2", "-0.01813458"),
            List.of("MDP(avg)", "W1", "W1", "-0.14671465")),
        reproduction.tables().get(1).rows().subList(1, 4));
    assertTrue(reproduction.claims().stream().allMatch(Reproduction.Claim::reproduces));
  }

  /** Of the three idle sets, only that with both has a choice, and Town 2 then gets the farther. */
  @Test
  void exportShowsWhereTheTwoTownsDepartFromTheClosest() throws IOException {
    Path folder = open(2).newFolder();
    PolicyComparison comparison =
        runner.comparison("", runner.load(Example.TWO_TOWNS.in(folder), null), List.of("mdp"));
    ReproductionRunner.run(comparison);
    comparison.exportTables(folder);
    assertTrue(
        Files.readAllLines(folder.resolve("mdp-policy.csv"))
            .contains("1,1,Town 2,1,Ambulance 2,Ambulance 1"));
    assertLinesMatch(
        List.of(
            "place,.*",
            "Town 2,1,0.900000,0.[45]\\d+,0.333333,Ambulance 2,Ambulance 1,0.500000,0.000000",
            "Town 1,1,0.100000,0.000000,0.000000,,,,"),
        Files.readAllLines(folder.resolve("mdp-zones.csv")));
  }

  /** Misery is the best aggregate in the one pattern, and Dagum in the other. */
  @ParameterizedTest
  @CsvSource({"BIPARTITE,misery,average", "UNIFORM,dagum,misery"})
  void adaptiveEndsNearerTheBestAggregateThanAWorseOne(
      LeeGrid.Demand demand, String best, String worse) {
    LoadedScenario loaded = open(4).load(LeeGrid.in(runner.newFolder(), demand, 10), null);
    loaded.scenario().getExperiments().getFirst().setMaxCalls(150_000L);
    double[] minutes =
        runner
            .run(
                "",
                loaded,
                Stream.of(best, "adaptive", worse)
                    .map(each -> "preparedness:aggregate=" + each + "+stay")
                    .toList())
            .stream()
            .mapToDouble(result -> result.estimate(Measure.MEAN_RESPONSE).mean())
            .toArray();
    assertTrue(minutes[1] < (minutes[0] + minutes[2]) / 2, Arrays.toString(minutes));
  }
}
