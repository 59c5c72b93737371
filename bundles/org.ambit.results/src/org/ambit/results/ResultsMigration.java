package org.ambit.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.stream.Stream;

/**
 * Brings the JSON of an earlier results file up to the present version.
 *
 * <p>Each step raises the version by one, and adds that version's new members with empty values. A
 * file of version 1 thus passes through every step. The work is done on the JSON, because {@link
 * ResultsFile} refuses a file that lacks a member.
 *
 * <p>Version 2 added priorities, the crews' work, and what policies report while preparing. Version
 * 3 added targets, the cover bound, variants, the map, and the results by hour, area and ambulance.
 * Version 5 added how the service operated, each unit's type, hours and responses, the kinds of
 * station, and how far the scenario matches its log.
 */
final class ResultsMigration {
  private ResultsMigration() {}

  /** Upgrades the JSON in place. Anything malformed is left as it is, for the reader to refuse. */
  static void upgrade(JsonObject file) {
    if (new JsonPrimitive(1).equals(file.get("version"))) {
      for (JsonObject policy : objects(file, "results", "policies")) {
        for (String kind : List.of("dispatch", "redeployment")) {
          for (JsonObject used : objects(policy, kind)) {
            used.add("figures", new JsonObject());
            used.add("notes", new JsonArray());
            used.add("curves", new JsonArray());
          }
        }
        for (JsonObject totals : objects(policy, "replications")) {
          totals.add("priorities", new JsonArray());
          totals.add("crews", JsonNull.INSTANCE);
        }
      }
      objects(file, "results").forEach(results -> results.add("priorities", new JsonArray()));
      file.addProperty("version", 2);
    }
    if (new JsonPrimitive(2).equals(file.get("version"))) {
      for (JsonObject results : objects(file, "results")) {
        results.add("targets", new JsonArray());
        results.add("bound", JsonNull.INSTANCE);
        results.add("annex", ResultsFile.GSON.toJsonTree(ResultsContext.NONE));
      }
      for (JsonObject policy : objects(file, "results", "policies")) {
        policy.add("variant", new JsonObject());
        policy.add("details", ResultsFile.GSON.toJsonTree(PolicyBreakdown.NONE));
      }
      file.addProperty("version", 3);
    }
    // Version 4 adds no members. It holds hints in place of paths, and a newer scenario format.
    if (new JsonPrimitive(3).equals(file.get("version"))) {
      file.addProperty("version", 4);
    }
    if (new JsonPrimitive(4).equals(file.get("version"))) {
      objects(file, "results", "policies").forEach(ResultsMigration::addOperations);
      for (JsonObject annex : objects(file, "results", "annex")) {
        annex.add("standing", ResultsFile.GSON.toJsonTree(ResultsContext.Standing.NONE));
        objects(annex, "atlas", "sites").forEach(site -> site.addProperty("kind", ""));
      }
      file.addProperty("version", 5);
    }
  }

  private static void addOperations(JsonObject policy) {
    objects(policy, "replications").forEach(totals -> totals.add("operations", JsonNull.INSTANCE));
    objects(policy, "details", "batches").forEach(batch -> batch.add("responses", new JsonArray()));
    for (JsonObject unit : objects(policy, "details", "fleet")) {
      unit.addProperty("type", "");
      unit.addProperty("transports", true);
      unit.add("hoursPerWeek", JsonNull.INSTANCE);
    }
  }

  /**
   * Follows a path of member names, and returns the objects at its end. An array on the way stands
   * for all its items, so the path "results", "policies" gives every policy.
   */
  private static List<JsonObject> objects(JsonObject root, String... path) {
    List<JsonObject> found = List.of(root);
    for (String name : path) {
      found =
          found.stream()
              .filter(parent -> parent.has(name))
              .flatMap(parent -> items(parent.get(name)))
              .filter(JsonElement::isJsonObject)
              .map(JsonElement::getAsJsonObject)
              .toList();
    }
    return found;
  }

  private static Stream<JsonElement> items(JsonElement value) {
    return value instanceof JsonArray array ? array.asList().stream() : Stream.of(value);
  }
}
