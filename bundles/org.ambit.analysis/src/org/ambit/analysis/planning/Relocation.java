package org.ambit.analysis.planning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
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
import org.ambit.study.LoadedScenario;
import org.ambit.study.location.HomeRefinement;
import org.ambit.study.location.StationLocator;

/**
 * The answer of a location model as a scenario, simulated beside the present one.
 *
 * @param trials under closest+home, by name; none if there is no study
 */
public record Relocation(
    StationLocator.Answer answer,
    Optional<LoadedScenario> study,
    Map<String, PolicyResult> trials) {
  /** Only the answer. */
  public Relocation(StationLocator.Answer answer) {
    this(answer, Optional.empty(), Map.of());
  }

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

  /** Each ambulance's name, and that of its home. */
  public List<List<String>> homes() {
    return study.stream()
        .map(LoadedScenario::input)
        .flatMap(
            input ->
                input.ambulances().stream()
                    .map(each -> List.of(each.name(), input.stations().get(each.home()).name())))
        .toList();
  }

  public TextReport writeup() {
    Placement placement = answer.placement();
    double mean = placement.objective() / answer.totalWeight();
    Map<String, String> housed =
        homes().stream()
            .collect(
                Collectors.groupingBy(
                    List::getLast,
                    TreeMap::new,
                    Collectors.mapping(List::getFirst, Collectors.joining(", "))));
    return new TextReport()
        .say(
            switch (answer.request().model()) {
                  case P_MEDIAN ->
                      Text.format(
                          "These sites give a mean drive of %.2f minutes from the nearest.", mean);
                  case MCLP ->
                      Text.format("These sites reach %.2f%% of the demand in time.", 100 * mean);
                  case MEXCLP ->
                      Text.format(
                          "These homes give an expected coverage of %.2f%%, if each ambulance is busy %.0f%% of the time.",
                          100 * mean, 100 * answer.busy().orElseThrow());
                }
                + (placement.isOptimal()
                    ? " That is proven best."
                    : Text.format(
                        " That is not proven best, but is within %.2f%% of it.",
                        Math.ceil(1e4 * placement.gap()) / 100)))
        .table(
            List.of("Site", answer.busy().isPresent() ? "Ambulances" : "", ""),
            answer.choices().stream()
                .map(
                    choice ->
                        List.of(
                            choice.name(),
                            answer.busy().isPresent() ? String.valueOf(choice.count()) : "",
                            choice.added() ? "new" : choice.fixed() ? "fixed" : "")))
        .table(
            List.of("Simulated, " + PolicyCatalog.DEFAULT_POLICY, "Late", "Mean response (min)"),
            trials.entrySet().stream()
                .map(
                    trial ->
                        List.of(
                            trial.getKey(),
                            trial.getValue().estimate(Measure.LATE).percent(),
                            Text.format(
                                "%.2f", trial.getValue().estimate(Measure.MEAN_RESPONSE).mean()))))
        .table(
            List.of("Home", "Of"),
            housed.entrySet().stream()
                .map(station -> List.of(station.getKey(), station.getValue())));
  }
}
