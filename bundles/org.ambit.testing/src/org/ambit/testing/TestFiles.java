package org.ambit.testing;

import static org.ambit.testing.Messages.assertMentions;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.ambit.foundation.InputException;

/** Files for tests. */
public final class TestFiles {
  private TestFiles() {}

  public static Path write(Path folder, String name, String content) {
    return write(folder, name, content.getBytes(StandardCharsets.UTF_8));
  }

  public static Path write(Path folder, String name, byte[] content) {
    try {
      Files.createDirectories(folder);
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A file of the public test data. Without it the test is skipped or, in CI, fails. */
  public static Path shared(String name) {
    Path file = Path.of(System.getProperty("ambit.shared"), "data", name).normalize();
    assertTrue(Files.exists(file) || !"true".equals(System.getenv("CI")), "CI needs " + file);
    assumeTrue(Files.exists(file), "The test data " + file + " is absent");
    return file;
  }

  /** A copy with a few bytes changed, removed or cut off. */
  public static byte[] mutated(byte[] original, Random random) {
    byte[] copy =
        random.nextInt(4) == 0
            ? Arrays.copyOf(original, 1 + random.nextInt(original.length))
            : original.clone();
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      copy[random.nextInt(copy.length)] =
          random.nextBoolean()
              ? original[random.nextInt(original.length)]
              : (byte) random.nextInt();
    }
    return copy;
  }

  /**
   * Reads many damaged copies of a file. Each must be read or refused with a message, and some
   * refused.
   */
  public static void assertDamageGivesMessages(Path file, Consumer<Path> reader)
      throws IOException {
    byte[] original = Files.readAllBytes(file);
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 300; i++) {
      try {
        reader.accept(write(file.getParent(), "damaged", mutated(original, random)));
      } catch (InputException e) {
        assertMentions(e.getMessage(), "damaged");
        refused++;
      }
    }
    assertTrue(refused > 30, "only " + refused + " were refused");
  }
}
