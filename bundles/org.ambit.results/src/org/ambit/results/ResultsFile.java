package org.ambit.results;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import org.ambit.foundation.InputException;
import org.ambit.foundation.files.InputFiles;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.simulation.Outcome;

/** The {@code .results} file: {@link Results} as JSON, under a format name and a version. */
public final class ResultsFile {
  private static final String FORMAT = "ambit-results";
  private static final int VERSION = 4;
  static final Gson GSON =
      new GsonBuilder()
          .serializeNulls()
          .disableHtmlEscaping()
          .setStrictness(Strictness.STRICT)
          .create();

  private record Envelope(String format, int version, Results results) {}

  private ResultsFile() {}

  public static void write(Results results, Path file) {
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("version", VERSION);
    json.add("results", SavedPaths.toJson(results, file));
    OutputFiles.writeText(file, GSON.toJson(json) + "\n");
  }

  /** Whether a file is in any version of this format. */
  public static boolean recognises(Path file) {
    return new String(InputFiles.head(file, 200), StandardCharsets.UTF_8)
        .contains('"' + FORMAT + '"');
  }

  public static Results read(Path file) {
    if (!recognises(file)) {
      throw new InputException(
          file, "this is not an Ambit results file. Make one with \"ambit run -o\".");
    }
    InputException damaged =
        new InputException(
            file, "the results are cut short or damaged. Copy the file again, or repeat the run.");
    try {
      JsonObject json = GSON.fromJson(InputFiles.text(file), JsonObject.class);
      if (json.get("version") instanceof JsonPrimitive version && version.getAsInt() > VERSION) {
        throw new InputException(
            file, "a newer Ambit saved these results. Update Ambit to open them.");
      }
      ResultsMigration.upgrade(json);
      Envelope envelope = GSON.fromJson(json, Envelope.class);
      // Gson passes over missing and unknown members; writing back shows whether there were any.
      if (!GSON.toJsonTree(envelope).equals(json)
          || hasGap("", json)
          || !isConsistent(envelope.results)) {
        throw damaged;
      }
      Results results = SavedPaths.located(envelope.results, file);
      // Earlier versions did not check the bound against the policies.
      return results.bound() instanceof Bound bound ? results.with(bound) : results;
    } catch (JsonParseException | IllegalArgumentException e) {
      throw damaged;
    }
  }

  private static boolean hasGap(String name, JsonElement value) {
    return switch (value) {
      case JsonObject object ->
          object.entrySet().stream().anyMatch(member -> hasGap(member.getKey(), member.getValue()));
      case JsonArray array -> array.asList().stream().anyMatch(item -> hasGap("", item));
      default ->
          value.isJsonNull()
              && !Set.of(
                      "failure",
                      "days",
                      "maxCalls",
                      "trace",
                      "crews",
                      "emptyKm",
                      "bound",
                      "withinMinutes",
                      "origin")
                  .contains(name);
    };
  }

  private static boolean isConsistent(Results results) {
    ResultsMap resultsMap = results.annex().atlas();
    return isWhole(results)
        && (!resultsMap.isMapped()
            || !resultsMap.areas().isEmpty()
                && resultsMap.areas().stream().allMatch(area -> area.outline().size() > 2));
  }

  private static boolean isWhole(Results results) {
    return results.run().replications() > 0
        && results.curveStepMinutes() > 0
        && results.targets().stream()
            .allMatch(
                target ->
                    target.priority() >= Target.ALL
                        && target.priority() < results.priorities().size())
        && (!(results.bound() instanceof Bound bound) || bound.fits(results))
        && results.succeeded().stream()
            .allMatch(
                policy ->
                    policy.replications().size() == results.run().replications()
                        && policy.replications().stream()
                            .allMatch(
                                totals -> totals.priorities().size() == results.priorities().size())
                        && policy.details().fits(results)
                        && policy.reachedWithin().size() == Outcome.CURVE_POINTS);
  }
}
