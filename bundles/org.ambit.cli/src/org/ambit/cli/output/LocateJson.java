package org.ambit.cli.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import org.ambit.analysis.planning.Relocation;
import org.ambit.optimization.Placement;
import org.ambit.results.statistics.Measure;
import org.ambit.study.location.StationLocator;

/** The answer of a location model, and what simulation makes of it, as JSON. */
public final class LocateJson {
  private LocateJson() {}

  public static JsonObject of(Relocation found) {
    StationLocator.Answer answer = found.answer();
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
        JsonValues.of(
            answer.choices().stream()
                .flatMap(choice -> Collections.nCopies(choice.count(), choice.name()).stream())
                .toList()));
    json.add("notes", JsonValues.of(answer.notes()));
    json.add("sites", JsonValues.of(answer.choices()));
    JsonArray simulated = new JsonArray();
    found
        .trials()
        .forEach(
            (name, result) -> {
              JsonObject trial = new JsonObject();
              trial.addProperty("name", name);
              for (Measure measure : List.of(Measure.LATE, Measure.MEAN_RESPONSE)) {
                trial.add(measure.key(), ResultsOutput.json(result.estimate(measure)));
              }
              simulated.add(trial);
            });
    json.add("simulated", simulated);
    json.add("homes", JsonValues.of(found.homes()));
    return json;
  }

  /**
   * Rounds to 12 significant digits, since any further ones are only the rounding errors of sums.
   */
  private static double rounded(double sum) {
    return new BigDecimal(sum).round(new MathContext(12)).doubleValue();
  }
}
