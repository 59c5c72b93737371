package org.ambit.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.optimization.Placement;
import org.ambit.results.Measure;
import org.ambit.results.PolicyResult;
import org.ambit.runner.Locator;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.simulation.Problem;

/** Prints the answer of a location model, and what simulation makes of it. */
final class LocateOutput {
  private final Locator.Answer answer;
  private final boolean asJson;
  private final Terminal terminal;
  private final Map<String, PolicyResult> trials = new LinkedHashMap<>();
  private final List<List<String>> homes = new ArrayList<>();

  LocateOutput(Locator.Answer answer, boolean asJson, Terminal terminal) {
    this.answer = answer;
    this.asJson = asJson;
    this.terminal = terminal;
  }

  void addTrial(String name, PolicyResult result) {
    trials.put(name, result);
  }

  void addHomes(Problem problem) {
    problem
        .ambulances()
        .forEach(
            each -> homes.add(List.of(each.name(), problem.stations().get(each.home()).name())));
  }

  void print() {
    if (asJson) {
      terminal.json(json());
      return;
    }
    Placement placement = answer.placement();
    double mean = placement.objective() / answer.totalWeight();
    terminal.explain(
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
                    Math.ceil(1e4 * placement.gap()) / 100)));
    terminal.say("");
    terminal.table(
        answer.choices().stream()
            .map(
                choice ->
                    List.of(
                        "  " + choice.name(),
                        answer.busy().isPresent() ? Text.count(choice.count(), "ambulance") : "",
                        choice.added() ? "new" : choice.fixed() ? "fixed" : ""))
            .toList());
    if (!trials.isEmpty()) {
      printTrials();
    }
  }

  private void printTrials() {
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(),
                List.of(
                    "Simulated, " + PolicyCatalog.DEFAULT_POLICY, "Late", "Mean response (min)")));
    trials.forEach(
        (name, result) ->
            rows.add(
                List.of(
                    name,
                    result.estimate(Measure.LATE).percent(),
                    Text.format("%.2f", result.estimate(Measure.MEAN_RESPONSE).mean()))));
    terminal.table(rows);
    terminal.say("\nThe homes are then");
    Map<String, List<String>> housed =
        homes.stream()
            .collect(
                Collectors.groupingBy(
                    List::getLast,
                    TreeMap::new,
                    Collectors.mapping(List::getFirst, Collectors.toList())));
    terminal.table(
        housed.entrySet().stream()
            .map(station -> List.of("  " + station.getKey(), String.join(", ", station.getValue())))
            .toList());
  }

  private JsonObject json() {
    Placement placement = answer.placement();
    JsonObject json = new JsonObject();
    json.addProperty("model", answer.request().model().key());
    json.addProperty("objective", rounded(placement.objective()));
    json.addProperty("optimal", placement.isOptimal());
    json.addProperty("bound", rounded(placement.bound()));
    json.addProperty("gap", placement.gap());
    json.addProperty("totalWeight", rounded(answer.totalWeight()));
    answer.busy().ifPresent(busy -> json.addProperty("busy", busy));
    json.add(
        "stations",
        JsonOption.tree(
            answer.choices().stream()
                .flatMap(choice -> Collections.nCopies(choice.count(), choice.name()).stream())
                .toList()));
    json.add("sites", JsonOption.tree(answer.choices()));
    JsonArray simulated = new JsonArray();
    trials.forEach(
        (name, result) -> {
          JsonObject trial = new JsonObject();
          trial.addProperty("name", name);
          Stream.of(Measure.LATE, Measure.MEAN_RESPONSE)
              .forEach(
                  measure ->
                      trial.add(measure.key(), ResultsOutput.json(result.estimate(measure))));
          simulated.add(trial);
        });
    json.add("simulated", simulated);
    json.add("homes", JsonOption.tree(homes));
    return json;
  }

  /** Without the last digits, which hold only the rounding of sums. */
  private static double rounded(double sum) {
    return new BigDecimal(sum).round(new MathContext(12)).doubleValue();
  }
}
