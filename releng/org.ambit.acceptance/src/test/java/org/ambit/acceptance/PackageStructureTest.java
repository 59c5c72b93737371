package org.ambit.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Packages stay small, and depend on each other in one direction only. */
class PackageStructureTest {
  private static final int MOST_CLASSES = 21;
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import (?:static )?(org\\.ambit[a-z.]*)\\.[A-Z]");

  /** The source files of the product, by the name of their package. */
  private static Map<String, List<Path>> sources() throws IOException {
    Map<String, List<Path>> sources = new TreeMap<>();
    for (String bundle : ArchitectureTest.bundles().toList()) {
      Path root = Ambit.ROOT.resolve("bundles/" + bundle + "/src");
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file :
            files.filter(each -> each.toString().matches(".*/[A-Z]\\w*\\.java")).toList()) {
          String name = root.relativize(file.getParent()).toString().replace('/', '.');
          sources.computeIfAbsent(name, any -> new ArrayList<>()).add(file);
        }
      }
    }
    assertTrue(sources.containsKey("org.ambit.simulation.engine"));
    return sources;
  }

  /** The packages that lie on a cycle, or that depend on one. */
  private static Set<String> tangled(Map<String, Set<String>> uses) {
    Set<String> left = new TreeSet<>(uses.keySet());
    boolean shrank = true;
    while (shrank) {
      shrank = left.removeIf(name -> Collections.disjoint(uses.get(name), left));
    }
    return left;
  }

  @Test
  void noPackageGrowsPastAboutTwentyClasses() throws IOException {
    sources()
        .forEach(
            (name, files) ->
                assertTrue(
                    files.size() <= MOST_CLASSES, name + " has " + files.size() + " classes"));
  }

  @Test
  void packagesFormNoCycle() throws IOException {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (Map.Entry<String, List<Path>> entry : sources().entrySet()) {
      Set<String> used = new TreeSet<>();
      for (Path file : entry.getValue()) {
        IMPORT.matcher(Files.readString(file)).results().forEach(match -> used.add(match.group(1)));
      }
      used.remove(entry.getKey());
      uses.put(entry.getKey(), used);
    }

    assertEquals(Set.of(), tangled(uses));
    assertTrue(uses.get("org.ambit.runner").contains("org.ambit.study"));
    uses.get("org.ambit.study").add("org.ambit.runner");
    assertTrue(tangled(uses).containsAll(List.of("org.ambit.runner", "org.ambit.study")));
  }
}
