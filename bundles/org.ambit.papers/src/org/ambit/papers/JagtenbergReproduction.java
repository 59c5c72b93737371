package org.ambit.papers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.examples.Example;
import org.ambit.examples.TwoTowns;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.papers.Reproduction.Claim;
import org.ambit.papers.Reproduction.Exhibit;
import org.ambit.results.PolicyResult;
import org.ambit.results.statistics.Estimate;
import org.ambit.results.statistics.Measure;
import org.ambit.runner.PolicyComparison;
import org.ambit.simulation.SimulationInput;
import org.ambit.study.LoadedScenario;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Repeats the experiments of Jagtenberg, Bhulai and van der Mei (2016), who ask whether the closest
 * idle ambulance should always be sent.
 */
public final class JagtenbergReproduction {
  /**
   * The policy parameter that sets the paper's r: a busy ambulance comes free with a chance of 1/38
   * each minute.
   */
  private static final String R = "r=" + 1.0 / 38;

  private final ReproductionRunner runner;
  private final List<Exhibit> tables = new ArrayList<>();
  private final List<Claim> claims = new ArrayList<>();

  private JagtenbergReproduction(ReproductionRunner runner) {
    this.runner = runner;
  }

  /**
   * Runs the experiments.
   *
   * @param utrecht the folder with the province's data, or null to leave out the experiments that
   *     need it
   */
  public static Reproduction reproduce(ReproductionRunner runner, @Nullable Path utrecht) {
    JagtenbergReproduction paper = new JagtenbergReproduction(runner);
    String data = "The Utrecht experiments were left out. Give --data FOLDER to run them.";
    if (utrecht == null) {
      paper.twoTowns();
    } else {
      // Load all three first, so that a fault in the data shows before any long run.
      UtrechtScenarios province = new UtrechtScenarios(runner, utrecht);
      LoadedScenario twenty = province.with(20);
      LoadedScenario nineteen = province.with(19);
      LoadedScenario small = province.with(8);
      paper.twoTowns();
      paper.smallFleet(small);
      paper.sweep(small);
      paper.largeFleets(nineteen, twenty);
      data =
          "The paper's own data is not public: it had 217 postcodes, 10 hospitals and other driving times. Our 19 ambulances have the homes that MEXCLP gives, as in the paper.";
    }
    return new Reproduction(
        "Jagtenberg et al. (2016)",
        paper.tables,
        paper.claims,
        List.of(
            "The two towns are synthetic, and their driving times one of many sets that fit the paper's text.",
            data,
            Claim.RULE));
  }

  private void twoTowns() {
    Path file = Example.TWO_TOWNS.in(runner.newFolder());
    List<String> names = List.of("closest", "MEXCLP(dest)", "MDP(frac)", "MDP(avg)");
    List<String> policies =
        List.of(
            "closest",
            "mexclp:position=destination,q=0.3",
            "mdp:N=5," + R,
            "mdp:objective=average,M=15," + R);
    LoadedScenario loaded = runner.load(file, null);
    loaded.scenario().getExperiments().getFirst().setDays(TwoTowns.DAYS);
    List<PolicyResult> results = runner.run("Two towns", loaded, policies);
    tables.add(EstimateFormat.table("Two towns", names, results));

    // A call from each town, far enough apart that both ambulances are idle for each.
    Path trace = file.resolveSibling("trace.csv");
    OutputFiles.writeText(
        trace,
        "minute,place,scene_minutes,transport,handover_minutes\n0,Town 1,0,false,0\n1000,Town 2,0,false,0\n");
    PolicyComparison replay = runner.comparison("Table 2", runner.load(file, trace), policies);
    ReproductionRunner.run(replay);
    List<String> bases = new ArrayList<>();
    SimulationInput input = loaded.input();
    replay.readCalls(
        (policy, replication, call) -> {
          int home = input.ambulances().get(call.ambulance()).home();
          bases.add(input.stations().get(home).name());
        });
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("", "Town 1", "Town 2", "Gain per step")));
    List<String> expected = List.of("", "W1 and W2", "W1 and W2", "W1 and W1");
    for (int i = 1; i < names.size(); i++) {
      Map<String, Double> figures = results.get(i).dispatch().figures();
      rows.add(
          List.of(
              names.get(i),
              bases.get(2 * i),
              bases.get(2 * i + 1),
              figures.containsKey("gain") ? Text.format("%.8f", figures.get("gain")) : ""));
      String sent = bases.get(2 * i) + " and " + bases.get(2 * i + 1);
      claims.add(
          new Claim(
              "Table 2: " + names.get(i) + " serves the towns from " + expected.get(i),
              sent,
              sent.equals(expected.get(i))));
    }
    tables.add(new Exhibit("The base that responds when both ambulances are idle (Table 2)", rows));
    claims.add(
        EstimateFormat.less(
            "Two towns: MDP(frac) has fewer late calls than closest",
            Measure.LATE,
            results.get(2),
            results.get(0)));
    claims.add(
        EstimateFormat.less(
            "Two towns: MDP(avg) responds sooner than MDP(frac)",
            Measure.MEAN_RESPONSE,
            results.get(3),
            results.get(2)));
  }

  private void smallFleet(LoadedScenario loaded) {
    List<PolicyResult> results =
        runner.run(
            "Utrecht with 8",
            loaded,
            List.of(
                "closest",
                "mexclp:q=0.3",
                "mexclp:q=0.3,position=destination",
                "mdp:" + R,
                "mdp:objective=average," + R));
    tables.add(
        EstimateFormat.table(
            "Utrecht with the 8 ambulances of Table 3, 4 calls an hour",
            List.of("closest", "MEXCLP(real)", "MEXCLP(dest)", "MDP(frac)", "MDP(avg)"),
            results));
    PolicyResult closest = results.get(0);
    claims.addAll(
        List.of(
            Claim.ofSize(
                "With 8, closest is late for about",
                36,
                100 * closest.estimate(Measure.LATE).mean(),
                "%.0f%%"),
            EstimateFormat.less(
                "MEXCLP(dest) has fewer late calls than closest",
                Measure.LATE,
                results.get(2),
                closest),
            EstimateFormat.less("So has MDP(frac)", Measure.LATE, results.get(3), closest),
            EstimateFormat.alike(
                "Those two do about equally well", Measure.LATE, results.get(3), results.get(2)),
            EstimateFormat.less(
                "MEXCLP(real) does better than MDP(frac)",
                Measure.LATE,
                results.get(1),
                results.get(3)),
            EstimateFormat.alike(
                "MDP(avg) is much like closest", Measure.MEAN_RESPONSE, results.get(4), closest)));
  }

  private void sweep(LoadedScenario loaded) {
    List<String> values = IntStream.rangeClosed(1, 8).mapToObj(tenths -> "0." + tenths).toList();
    List<PolicyResult> all =
        runner.run(
            "The sweep over q",
            loaded,
            Stream.concat(Stream.of("closest"), values.stream().map(q -> "mexclp:q=" + q))
                .toList());
    List<PolicyResult> results = all.subList(1, all.size());
    tables.add(EstimateFormat.table("The same under MEXCLP(real), by q", values, results));
    List<PolicyResult> ranked =
        results.stream()
            .sorted(Comparator.comparingDouble(each -> each.estimate(Measure.LATE).mean()))
            .toList();
    Estimate behind = results.get(1).difference(Measure.LATE, ranked.getFirst());
    claims.addAll(
        List.of(
            EstimateFormat.less(
                "Even the worst q from 0.1 to 0.8 beats closest",
                Measure.LATE,
                ranked.getLast(),
                all.getFirst()),
            EstimateFormat.alike(
                "The worst q is much like the best",
                Measure.LATE,
                ranked.getLast(),
                ranked.getFirst()),
            new Claim(
                "No q is clearly better than 0.2",
                Text.format(
                    "the best is %s, by %.2f points",
                    values.get(results.indexOf(ranked.getFirst())), 100 * behind.mean()),
                !behind.excludesZero()),
            Claim.ofSize(
                "Ambulances are busy for about",
                38,
                100 * results.get(1).estimate(Measure.UTILIZATION).mean(),
                "%.0f%%")));
  }

  private void largeFleets(LoadedScenario nineteen, LoadedScenario twenty) {
    List<PolicyResult> results =
        runner.run(
            "Utrecht with 19",
            nineteen,
            List.of(
                "closest",
                "mexclp:q=0.3",
                "mexclp:q=0.3,position=destination",
                "mdp:" + R,
                "mdp:position=real," + R));
    tables.add(
        EstimateFormat.table(
            "Utrecht with 19 ambulances, 6 calls an hour (the paper has only the first two)",
            List.of(
                "closest",
                "MEXCLP(real)",
                "MEXCLP(dest)",
                "MDP(frac)",
                "MDP(frac), real positions"),
            results));
    claims.addAll(
        List.of(
            EstimateFormat.less(
                "With 19, MEXCLP has fewer late calls than closest",
                Measure.LATE,
                results.get(1),
                results.get(0)),
            Claim.ofSize(
                "It cuts them by",
                18,
                -EstimateFormat.change(Measure.LATE, results.get(1), results.get(0)),
                "%.0f%%"),
            Claim.ofSize(
                "It raises the mean response by",
                37,
                EstimateFormat.change(Measure.MEAN_RESPONSE, results.get(1), results.get(0)),
                "%.0f%%")));
    tables.add(
        EstimateFormat.table(
            "Utrecht with the data's own fleet of 20, 6 calls an hour",
            List.of(
                "closest", "MEXCLP(real)", "at most 4 minutes extra", "at most 2 minutes extra"),
            runner.run(
                "Utrecht with 20",
                twenty,
                List.of(
                    "closest",
                    "mexclp:q=0.3",
                    "mexclp:q=0.3,max-extra=4",
                    "mexclp:q=0.3,max-extra=2"))));
  }
}
