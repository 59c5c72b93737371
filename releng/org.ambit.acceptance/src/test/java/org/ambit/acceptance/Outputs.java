package org.ambit.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads and judges what the product prints. */
final class Outputs {
  private Outputs() {}

  /** Exit code 2, and a message with all the parts and no stack trace. */
  static void assertRefused(Ambit.Answer answer, String... parts) {
    assertEquals(2, answer.code(), answer.err());
    assertEquals("", answer.out());
    assertFalse(answer.err().contains("\tat "), answer.err());
    assertMentions(answer.err(), parts);
  }

  static void assertMentions(String text, String... parts) {
    assertEquals(
        List.of(),
        Stream.of(parts).filter(part -> !text.contains(part)).toList(),
        "missing from: " + text);
  }

  static double figure(JsonObject policy, String measure, String member) {
    return policy.getAsJsonObject(measure).get(member).getAsDouble();
  }

  /** A numeric column of CSV that has no quoted cells. */
  static double[] column(String csv, String name) {
    int index = List.of(csv.lines().findFirst().orElseThrow().split(",")).indexOf(name);
    return csv.lines()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",")[index]))
        .toArray();
  }

  /** Part of the public test data. Without it the test is skipped or, in CI, fails. */
  static Path data(String name) {
    Path path = Ambit.SHARED.resolve("data").resolve(name);
    if (!"true".equals(System.getenv("CI"))) {
      assumeTrue(Files.exists(path), path + " is absent");
    }
    return path;
  }
}
