package org.ambit.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Seeded runs must give, to the last bit, the figures that the first release gave. Playback relies
 * on that: it refuses saved results whose sums it cannot repeat. These pins catch any change, and
 * the tests against theory say which figures are right.
 */
class PinnedRunsTest {
  private static final Path RUNS = Ambit.ROOT.resolve("releng/baseline/runs");

  /** The per-call table may gain columns after these. */
  private static final String LAST_RELEASED_COLUMN = "handover_minutes";

  @TempDir Path folder;

  static Stream<Named<JsonObject>> pins() throws IOException {
    return Files.readAllLines(RUNS.resolve("figures.jsonl")).stream()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .map(pin -> Named.of(pin.get("run").getAsString(), pin));
  }

  @ParameterizedTest
  @MethodSource("pins")
  void runGivesTheReleasedFigures(JsonObject pin) throws Exception {
    boolean listsCalls = pin.has("callsSha256");
    Ambit.brief(Fixtures.copy(RUNS, folder))
        .run(
            "run "
                + pin.get("run").getAsString()
                + " -o now.results"
                + (listsCalls ? " --calls-csv now.csv" : ""))
        .text();

    assertHolds("totals", pin.get("totals"), totals(folder.resolve("now.results")));
    if (listsCalls) {
      assertEquals(pin.get("callsSha256").getAsString(), digest(folder.resolve("now.csv")));
    }
  }

  /** The statistics of every replication of every policy. */
  private static JsonArray totals(Path results) throws IOException {
    JsonObject file = JsonParser.parseString(Files.readString(results)).getAsJsonObject();
    JsonArray totals = new JsonArray();
    for (JsonElement policy : file.getAsJsonObject("results").getAsJsonArray("policies")) {
      totals.addAll(policy.getAsJsonObject().getAsJsonArray("replications"));
    }
    return totals;
  }

  /** Every pinned value is there and equal. Members that were added since are passed over. */
  private static void assertHolds(String path, JsonElement pinned, JsonElement found) {
    assertNotNull(found, path);
    if (pinned instanceof JsonObject object) {
      for (String name : object.keySet()) {
        assertHolds(path + "." + name, object.get(name), found.getAsJsonObject().get(name));
      }
    } else if (pinned instanceof JsonArray array) {
      assertEquals(array.size(), found.getAsJsonArray().size(), path);
      for (int i = 0; i < array.size(); i++) {
        assertHolds(path + "[" + i + "]", array.get(i), found.getAsJsonArray().get(i));
      }
    } else {
      assertEquals(pinned, found, path);
    }
  }

  /** The SHA-256 of the released columns. No cell of these runs holds a comma. */
  private static String digest(Path calls) throws Exception {
    List<String> lines = Files.readAllLines(calls);
    int columns = List.of(lines.getFirst().split(",")).indexOf(LAST_RELEASED_COLUMN) + 1;
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    for (String line : lines) {
      String released = String.join(",", List.of(line.split(",", -1)).subList(0, columns));
      digest.update((released + "\n").getBytes(StandardCharsets.UTF_8));
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
