package org.ambit.foundation.files;

import static org.ambit.testing.Messages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.ambit.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
  @TempDir Path folder;

  @Test
  void fullCacheForgetsWhatWasUsedLongestAgo() {
    Cache cache = new FolderCache(folder, 9000);
    Supplier<int[][]> fourKilobytes = () -> new int[][] {new int[1000]};
    cache.get("a", fourKilobytes);
    cache.get("b", fourKilobytes);
    assertTrue(
        folder.resolve("a").toFile().setLastModified(1000)
            && folder.resolve("b").toFile().setLastModified(2000));
    cache.get("a", fourKilobytes);
    cache.get("c", fourKilobytes);
    assertEquals(Set.of("a", "c"), Set.of(folder.toFile().list()));
  }

  @Test
  void failedWriteLeavesTheOldFileAndNoOther() throws IOException {
    Path file = TestFiles.write(folder, "a.txt", "old");
    assertRefused(
        () ->
            OutputFiles.write(
                file,
                out -> {
                  out.write(new byte[100_000]);
                  throw new IOException("No space left on device");
                }),
        "a.txt",
        "No space left");
    assertEquals("old", Files.readString(file));
    assertArrayEquals(new String[] {"a.txt"}, folder.toFile().list());
  }

  @Test
  void writingThroughALinkKeepsTheLink() throws IOException {
    Path target = TestFiles.write(folder, "target", "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), target);
    OutputFiles.writeText(link, "new");
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(target));
  }

  @Test
  void outputMayNotBeAnInputUnderAnotherName() {
    Path input = TestFiles.write(folder, "in.csv", "x");
    assertRefused(
        () -> OutputFiles.requireApart(folder.resolve("./in.csv"), List.of(input)),
        "also an input");
  }

  @Test
  void missingEmptyAndFolderInputsAreToldApart() {
    assertRefused(() -> InputFiles.text(folder.resolve("none")), "none", "no such file");
    assertRefused(() -> InputFiles.text(TestFiles.write(folder, "e", "")), "empty");
    assertRefused(() -> InputFiles.text(folder), "folder");
  }

  @Test
  void cacheComputesOnceAndAgainAfterDamage() throws IOException {
    AtomicInteger computed = new AtomicInteger();
    Supplier<int[][]> compute = () -> new int[][] {{computed.incrementAndGet(), -7}, {}};
    Cache cache = Cache.in(folder);
    cache.get("key", compute);
    assertArrayEquals(new int[][] {{1, -7}, {}}, cache.get("key", compute));

    byte[] bytes = Files.readAllBytes(folder.resolve("key"));
    bytes[bytes.length - 10] ^= 1;
    Files.write(folder.resolve("key"), bytes);
    assertArrayEquals(new int[][] {{2, -7}, {}}, cache.get("key", compute));
  }

  @Test
  void fingerprintIsSha256() {
    // The first example of FIPS 180-2.
    assertEquals(
        "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
        Fingerprint.of(TestFiles.write(folder, "abc", "abc")));
  }
}
