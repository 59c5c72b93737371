package org.ambit.papers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.examples.SchmidCity;
import org.ambit.foundation.Text;
import org.ambit.foundation.Timetable;
import org.ambit.foundation.WeeklyHours;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.model.ScenarioFile;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.StraightLineTravel;
import org.ambit.network.Location;
import org.ambit.network.Pace;
import org.ambit.papers.Reproduction.Claim;
import org.ambit.papers.Reproduction.Exhibit;
import org.ambit.results.PolicyResult;
import org.ambit.results.statistics.Measure;
import org.ambit.simulation.SimulationInput;
import org.ambit.study.LoadedScenario;

/**
 * Repeats the experiments of Schmid (2012) on relocation and dispatch by approximate dynamic
 * programming (ADP).
 */
public final class SchmidReproduction {
  public static final int PAPERS_DAYS = 100_000;

  private static final Measure RESPONSE = Measure.MEAN_RESPONSE;

  private final ReproductionRunner runner;
  private final int days;

  /**
   * The policy text for ADP relocation with a tenth of the training, which is what the paper uses
   * in its side experiments.
   */
  private final String brief;

  private final List<Exhibit> tables = new ArrayList<>();
  private final List<Claim> claims = new ArrayList<>();

  private SchmidReproduction(ReproductionRunner runner, int days) {
    this.runner = runner;
    this.days = days;
    brief = "closest+adp:days=" + Math.ceilDiv(days, 10);
  }

  public static Reproduction reproduce(ReproductionRunner runner, int trainingDays) {
    SchmidReproduction paper = new SchmidReproduction(runner, trainingDays);
    paper.policies();
    paper.sensitivity();
    paper.whatIfs();
    paper.timeOfDay();
    return new Reproduction(
        "Schmid (2012)",
        paper.tables,
        paper.claims,
        List.of(
            "The city is synthetic, since Vienna's data is not public. It has the paper's fleet, sites, capacities, call rate and service times.",
            Text.format(
                "The first table's policies train for %,d days and the others for a tenth of that. All are then evaluated on other days.",
                trainingDays),
            Claim.RULE));
  }

  private LoadedScenario city(int ambulances, Consumer<Scenario> change) {
    Path file = SchmidCity.in(runner.newFolder(), ambulances);
    Scenario scenario = ScenarioFile.read(file);
    change.accept(scenario);
    return LoadedScenario.load(scenario, file, null, runner.progress());
  }

  private LoadedScenario city() {
    return city(SchmidCity.AMBULANCES, scenario -> {});
  }

  private static double minutes(PolicyResult result) {
    return result.estimate(RESPONSE).mean();
  }

  private void policies() {
    Map<String, String> policies = new LinkedHashMap<>();
    policies.put("home (the current policy)", "closest+home");
    policies.put("nearest site", "closest+nearest");
    policies.put("random site", "closest+random");
    policies.put("ADP, relocation", "closest+adp:days=" + days);
    policies.put("ADP, relocation and dispatch", "adp+adp:days=" + days);
    policies.put(
        "ADP, relocation, avoiding unseen states", "closest+adp:unseen=avoid,days=" + days);
    policies.put("dmexclp (not in the paper)", "closest+dmexclp");
    policies.put(
        "tuned (not in the paper)",
        "closest+tuned:objective=average,calls=" + Math.max(100_000, 50L * days));
    List<PolicyResult> results = runner.run("The policies", city(), List.copyOf(policies.values()));
    tables.add(EstimateFormat.table("The policies", List.copyOf(policies.keySet()), results));
    tables.add(learning(results.get(3), results.get(4)));
    PolicyResult home = results.getFirst();
    claims.addAll(
        List.of(
            EstimateFormat.alike(
                "The nearest site is as good as home", RESPONSE, results.get(1), home),
            Claim.ofSize(
                "Random sites change the mean response by",
                11.3,
                EstimateFormat.change(RESPONSE, results.get(2), home),
                "%+.1f%%"),
            Claim.ofSize(
                "ADP for relocation changes it by",
                -12.08,
                EstimateFormat.change(RESPONSE, results.get(3), home),
                "%+.2f%%"),
            Claim.ofSize(
                "ADP for relocation and dispatch changes it by",
                -12.89,
                EstimateFormat.change(RESPONSE, results.get(4), home),
                "%+.2f%%"),
            EstimateFormat.less(
                "Learning dispatch too is better", RESPONSE, results.get(4), results.get(3))));
  }

  private static Exhibit learning(PolicyResult relocation, PolicyResult both) {
    PolicyResult.Curve first = relocation.redeployment().curves().getFirst();
    PolicyResult.Curve second = both.redeployment().curves().getFirst();
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Up to day", "Relocation", "With dispatch")));
    for (int i : List.of(0, 1, 4, 9, 19, 49, 99)) {
      if (i < first.x().size()) {
        rows.add(
            List.of(
                Text.format("%,.0f", first.x().get(i)),
                Text.format("%.3f", first.y().get(i)),
                Text.format("%.3f", second.y().get(i))));
      }
    }
    return new Exhibit("Mean response in minutes while ADP learns", rows);
  }

  private void sensitivity() {
    LoadedScenario loaded = city();
    sweep(loaded, "alpha", "step size α", "0.2", "0.01", "0.05", "0.2", "0.5", "0.95");
    sweep(
        loaded,
        "delta",
        "decay δ of the myopic start",
        "0.001",
        "0",
        "0.0001",
        "0.001",
        "0.01",
        "0.1");
    sweep(loaded, "periods", "number of parts of the day", "4", "1", "2", "4", "8", "24");
    sweep(loaded, "cells", "number of cells per side", "4", "1", "2", "4", "6", "8");
  }

  private void sweep(
      LoadedScenario loaded, String parameter, String title, String chosen, String... values) {
    List<PolicyResult> results =
        runner.run(
            "The " + title,
            loaded,
            Stream.of(values).map(value -> brief + "," + parameter + "=" + value).toList());
    tables.add(
        EstimateFormat.table("ADP for relocation, by the " + title, List.of(values), results));
    PolicyResult best =
        Collections.min(results, Comparator.comparingDouble(SchmidReproduction::minutes));
    Claim alike =
        EstimateFormat.alike(
            "As the " + title + ", " + chosen + " is about the best",
            RESPONSE,
            results.get(List.of(values).indexOf(chosen)),
            best);
    claims.add(alike.noting("; the best is " + values[results.indexOf(best)]));
  }

  private void whatIfs() {
    Map<String, LoadedScenario> cases = new LinkedHashMap<>();
    cases.put("as it is", city());
    for (int calls : List.of(50, 100, 200, 300)) {
      cases.put(
          calls + " calls a day",
          city(
              SchmidCity.AMBULANCES,
              scenario -> scenario.getDemand().setCallsPerHour(calls / 24.0)));
    }
    for (int fleet : List.of(8, 10, 12, 16)) {
      cases.put(fleet + " ambulances", city(fleet, scenario -> {}));
    }
    List<List<String>> rows = new ArrayList<>(List.of(List.of("", "home", "ADP, relocation")));
    Map<String, PolicyResult> learned = new HashMap<>();
    cases.forEach(
        (title, loaded) -> {
          List<PolicyResult> results = runner.run(title, loaded, List.of("closest+home", brief));
          rows.add(
              List.of(
                  title,
                  EstimateFormat.minutes(results.get(0)),
                  EstimateFormat.minutes(results.get(1))));
          learned.put(title, results.get(1));
        });
    tables.add(new Exhibit("Mean response in minutes with other demand and fleets", rows));
    BiConsumer<String, Double> compare =
        (title, theirs) ->
            claims.add(
                Claim.ofSize(
                    "With " + title + ", the response changes by",
                    theirs,
                    EstimateFormat.change(RESPONSE, learned.get(title), learned.get("as it is")),
                    "%+.1f%%"));
    compare.accept("100 calls a day", 0.6);
    compare.accept("200 calls a day", 20.0);
    compare.accept("300 calls a day", 285.4);
    compare.accept("16 ambulances", -8.99);
    compare.accept("12 ambulances", 2.23);
  }

  private void timeOfDay() {
    List<PolicyResult> real =
        runner.run("Time of day", city(), List.of("closest+home", brief, brief + ",periods=1"));
    PolicyResult flat =
        runner.run("Without time of day", flatCity(), List.of("closest+home")).getFirst();
    tables.add(
        EstimateFormat.table(
            "The cost of ignoring the time of day",
            List.of(
                "home",
                "home, in a model without time of day",
                "ADP",
                "ADP, blind to the time of day"),
            List.of(real.get(0), flat, real.get(1), real.get(2))));
    double error = EstimateFormat.change(RESPONSE, flat, real.get(0));
    claims.add(
        new Claim(
            "A model without time of day misleads (by over 3%)",
            Text.format("its mean response is off by %+.1f%%", error), Math.abs(error) > 3));
    claims.add(
        EstimateFormat.less(
            "ADP that knows the time decides better", RESPONSE, real.get(1), real.get(2)));
  }

  /**
   * The city without any time of day: its call rate, pattern of demand and driving times are the
   * means over the week.
   */
  private LoadedScenario flatCity() {
    LoadedScenario real = city();
    SimulationInput input = real.input();
    Timetable timetable = input.travel().timetable();
    int from = input.stations().get(0).place();
    int to = input.stations().get(1).place();
    double slowness =
        IntStream.range(0, WeeklyHours.WEEK)
                .mapToDouble(
                    minute -> input.travel().minutesIn(timetable.at(minute), from, to, Pace.SIREN))
                .average()
                .orElseThrow()
            / input.travel().minutes(from, to, Pace.SIREN);
    StringBuilder table = new StringBuilder("x,y,weight\n");
    for (int point = 0; point < input.demand().places().length; point++) {
      Location at = real.geography().locations().get(input.demand().places()[point]);
      table.append(
          Text.format("%.0f,%.0f,%.6f\n", at.x(), at.y(), input.demand().weights()[point]));
    }
    Path demand = runner.newFolder().resolve("demand.csv");
    OutputFiles.writeText(demand, table.toString());
    return city(
        SchmidCity.AMBULANCES,
        scenario -> {
          scenario.getPeriods().clear();
          scenario.getDemand().getHourlyRates().clear();
          scenario.getDemand().setFile(demand.toString());
          scenario.getDemand().setWeightColumn("weight");
          StraightLineTravel travel = (StraightLineTravel) scenario.getTravel();
          travel.setSirenKmh(travel.getSirenKmh() / slowness);
        });
  }
}
