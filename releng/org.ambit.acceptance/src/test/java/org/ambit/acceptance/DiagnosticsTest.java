package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * {@code ambit check --json} says where each fault is, so that no program has to read its English.
 */
class DiagnosticsTest {
  @TempDir Path folder;

  /** Each diagnostic as its severity, file, row, part and field. */
  private static List<String> places(JsonObject answer) {
    List<String> places = new ArrayList<>();
    for (JsonElement each : answer.getAsJsonArray("diagnostics")) {
      JsonObject diagnostic = each.getAsJsonObject();
      places.add(
          Stream.of("severity", "file", "row", "part", "field")
              .map(member -> diagnostic.get(member).toString().replace("\"", ""))
              .collect(Collectors.joining(" ")));
    }
    return places;
  }

  @Test
  void eachFaultHasItsSeverityFileRowPartAndField() throws IOException {
    Ambit ambit = Ambit.brief(folder);
    ambit.write("stations.csv", Stream.of("name,lon,lat", "West,5.0,52.0", "East,5.1,52.0"));
    ambit.write("demand.csv", Stream.of("lon,lat,people", "5.0,52.01,10", "5.1,52.01,20"));
    ambit
        .run(
            "new town.ambit --straight-line 50 --stations stations.csv --fleet 2 --demand demand.csv --weight people --calls-per-hour 1 --set transport=0")
        .text();
    assertEquals(List.of(), places(ambit.run("check town.ambit --json").json()));
    Path scenario = folder.resolve("town.ambit");
    Files.writeString(
        scenario,
        Files.readString(scenario)
            .replace("x=\"5.1\"", "x=\"95.1\"")
            .replace("turnout=\"0\"", "turnout=\"soon\""));
    Files.writeString(
        folder.resolve("demand.csv"),
        "lon,lat,people,name\n5.0,52.01,10,Café\n5.1,52.01,many,B\n5.0,52.02,5,C\n",
        StandardCharsets.ISO_8859_1);

    Ambit.Answer answer = ambit.run("check town.ambit --json");

    JsonObject json = JsonParser.parseString(answer.out()).getAsJsonObject();
    assertEquals(
        List.of(
            "error town.ambit null rules turnout",
            "error demand.csv 3 null people",
            "error town.ambit null stations/station2 x",
            "warning demand.csv null null null"),
        places(json));
    assertEquals(3, json.getAsJsonArray("errors").size());
    assertMentions(
        answer.err(),
        "demand.csv, row 3: column \"people\" holds \"many\"",
        "town.ambit: station \"East\" is ");
  }
}
