package org.ambit.analysis.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.model.ScenarioParts;
import org.ambit.optimization.Placement;
import org.ambit.results.PolicyResult;
import org.ambit.results.review.TextReport;
import org.ambit.results.statistics.Measure;
import org.ambit.runner.PolicyComparison;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.runner.policies.PolicyPair;
import org.ambit.simulation.SimulationInput;
import org.ambit.study.LoadedScenario;
import org.ambit.study.location.HomeRefinement;
import org.ambit.study.location.StationLocator;

/**
 * The answer of a location model, applied to the scenario and simulated beside the present sites.
 *
 * @param proposed the scenario with the new sites and homes; empty if the answer was not applied
 * @param trials the results under closest+home, by the name of their row in the report; empty if
 *     the answer was not applied
 */
public record Relocation(
    StationLocator.Answer answer,
    Optional<LoadedScenario> proposed,
    Map<String, PolicyResult> trials) {
  /** Holds an answer that is neither applied nor simulated. */
  public Relocation(StationLocator.Answer answer) {
    this(answer, Optional.empty(), Map.of());
  }

  /**
   * Applies an answer, and simulates the scenario before and after.
   *
   * @param refines whether to improve the ambulances' homes further by simulation
   */
  public static Relocation of(
      LoadedScenario present,
      StationLocator locator,
      StationLocator.Answer answer,
      boolean refines,
      Progress progress) {
    StationLocator.Model model = answer.request().model();
    LoadedScenario located = locator.apply(answer);
    Map<String, PolicyResult> trials = new LinkedHashMap<>();
    trials.put("Now", simulate(present, progress));
    trials.put("By " + model.key(), simulate(located, progress));
    if (refines) {
      located =
          HomeRefinement.refine(
              located,
              model == StationLocator.Model.P_MEDIAN ? Measure.MEAN_RESPONSE : Measure.LATE,
              answer.fixedNames()::contains,
              progress);
      trials.put("Refined", simulate(located, progress));
    }
    return new Relocation(answer, Optional.of(located), trials);
  }

  private static PolicyResult simulate(LoadedScenario loaded, Progress progress) {
    List<PolicyPair> usual = PolicyCatalog.installed().parse(List.of(PolicyCatalog.DEFAULT_POLICY));
    return new PolicyComparison(
            loaded, ScenarioParts.experiment(loaded.scenario()), usual, progress)
        .run(Runtime.getRuntime().availableProcessors())
        .policies()
        .getFirst();
  }

  /** A row for each ambulance, with its name and the name of its home station. */
  public List<List<String>> homes() {
    if (proposed.isEmpty()) {
      return List.of();
    }
    SimulationInput input = proposed.get().input();
    return input.ambulances().stream()
        .map(each -> List.of(each.name(), input.stations().get(each.home()).name()))
        .toList();
  }

  /** Reports the model's objective, the chosen sites, the simulated figures and the homes. */
  public TextReport report() {
    Map<String, String> housed = new TreeMap<>();
    for (List<String> home : homes()) {
      housed.merge(home.getLast(), home.getFirst(), (earlier, name) -> earlier + ", " + name);
    }
    return new TextReport()
        .say(objective() + optimality())
        .say(String.join(" ", answer.notes()))
        .table(
            List.of("Site", answer.busy().isPresent() ? "Ambulances" : "", ""), siteRows().stream())
        .table(
            List.of("Simulated, " + PolicyCatalog.DEFAULT_POLICY, "Late", "Mean response (min)"),
            trials.entrySet().stream().map(trial -> trialRow(trial.getKey(), trial.getValue())))
        .table(
            List.of("Home", "Of"),
            housed.entrySet().stream()
                .map(station -> List.of(station.getKey(), station.getValue())));
  }

  private String objective() {
    double mean = answer.placement().objective() / answer.totalWeight();
    return switch (answer.request().model()) {
      case P_MEDIAN ->
          Text.format("These sites give a mean drive of %.2f minutes from the nearest.", mean);
      case MCLP -> Text.format("These sites reach %.2f%% of the demand in time.", 100 * mean);
      case MEXCLP ->
          Text.format(
              "These homes give an expected coverage of %.2f%%, if each ambulance is busy %.0f%% of the time.",
              100 * mean, 100 * answer.busy().orElseThrow());
    };
  }

  private String optimality() {
    Placement placement = answer.placement();
    return placement.isOptimal()
        ? " That is proven best."
        : Text.format(
            " That is not proven best, but is within %.2f%% of it.",
            Math.ceil(1e4 * placement.gap()) / 100);
  }

  private List<List<String>> siteRows() {
    List<List<String>> rows = new ArrayList<>();
    for (StationLocator.Choice choice : answer.choices()) {
      String ambulances = answer.busy().isPresent() ? String.valueOf(choice.count()) : "";
      String remark = choice.added() ? "new" : choice.fixed() ? "fixed" : "";
      rows.add(List.of(choice.name(), ambulances, remark));
    }
    return rows;
  }

  private static List<String> trialRow(String name, PolicyResult result) {
    return List.of(
        name,
        result.estimate(Measure.LATE).percent(),
        Text.format("%.2f", result.estimate(Measure.MEAN_RESPONSE).mean()));
  }
}
