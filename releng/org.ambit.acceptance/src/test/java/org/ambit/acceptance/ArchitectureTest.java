package org.ambit.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The rules of docs/architecture.md. Tycho lets a bundle compile only against what its manifest
 * names.
 */
class ArchitectureTest {
  private static final String OURS = "org.ambit.";
  private static final String BELOW_STUDY =
      "foundation network policy simulation optimization model importer results";
  private static final String CORE = BELOW_STUDY + " study authoring runner analysis";

  /** Which of our bundles each may use. */
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("foundation", ""),
          Map.entry("policy", ""),
          Map.entry("network", "foundation"),
          Map.entry("simulation", "foundation network policy"),
          Map.entry("solver", "foundation"),
          Map.entry("optimization", "foundation network policy simulation solver"),
          Map.entry("policies", "policy"),
          Map.entry("model", "foundation"),
          Map.entry("importer", "foundation network model"),
          Map.entry("results", "foundation network policy simulation"),
          Map.entry("examples", "foundation network model"),
          Map.entry("study", BELOW_STUDY),
          Map.entry("authoring", BELOW_STUDY + " study"),
          Map.entry("runner", BELOW_STUDY + " study"),
          Map.entry("analysis", BELOW_STUDY + " study authoring runner"),
          Map.entry("papers", CORE + " examples"),
          Map.entry("cli", CORE + " examples papers"),
          Map.entry("ui", CORE + " examples papers ui"));

  private static final Set<String> PLAIN_JAVA =
      Set.of(
          "foundation", "policy", "network", "simulation", "optimization", "policies", "results");
  private static final Pattern WINDOWS =
      Pattern.compile("org\\.eclipse\\.(swt|jface|ui|e4|gef|draw2d).*");

  static Stream<String> bundles() {
    return Stream.of(Ambit.ROOT.resolve("bundles").toFile().list())
        .filter(name -> name.startsWith(OURS) && !name.matches(".*\\.(tests|testing.*)"))
        .sorted();
  }

  private static String layer(String name) {
    return name.substring(OURS.length()).split("\\.")[0];
  }

  private static List<String> violations(String bundle, List<String> dependencies) {
    String layer = layer(bundle);
    Predicate<String> allowed =
        name -> {
          if (name.startsWith(OURS)) {
            return List.of(MAY_USE.get(layer).split(" ")).contains(layer(name));
          }
          return !layer.equals("policy")
              && (layer.equals("ui") || !WINDOWS.matcher(name).matches())
              && !(PLAIN_JAVA.contains(layer) && name.matches("org\\.(eclipse|osgi)\\..*"));
        };
    return dependencies.stream().filter(allowed.negate()).toList();
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void bundleUsesOnlyWhatItMay(String bundle) throws IOException {
    assertTrue(MAY_USE.containsKey(layer(bundle)), "a new bundle needs a rule");
    List<String> dependencies = new ArrayList<>();
    for (String header :
        List.of("Require-Bundle", "Import-Package", "DynamicImport-Package", "Fragment-Host")) {
      clauses(bundle, header).forEach(clause -> dependencies.add(clause.split(";")[0]));
    }

    assertEquals(List.of(), violations(bundle, dependencies));
  }

  @Test
  void onlyThePolicyApiIsExportedToEveryone() throws IOException {
    List<String> open = new ArrayList<>();
    for (String bundle : bundles().toList()) {
      open.addAll(clauses(bundle, "Export-Package"));
    }
    open.removeIf(
        clause -> clause.contains(";x-friends:=") || clause.contains(";x-internal:=true"));

    assertEquals(List.of("org.ambit.policy"), open);
  }

  /** The clauses of a header of a bundle's manifest, without their quoted values. */
  private static List<String> clauses(String bundle, String header) throws IOException {
    try (InputStream in =
        Files.newInputStream(Ambit.ROOT.resolve("bundles/" + bundle + "/META-INF/MANIFEST.MF"))) {
      String value = new Manifest(in).getMainAttributes().getValue(header);
      return value == null ? List.of() : List.of(value.replaceAll("\"[^\"]*\"|\\s", "").split(","));
    }
  }

  @Test
  void rulesCatchEachKindOfViolation() {
    List<String> forbidden =
        List.of("org.ambit.model", "org.eclipse.emf.ecore", "org.osgi.framework");
    assertEquals(forbidden, violations("org.ambit.simulation", forbidden));
    assertEquals(
        List.of("org.eclipse.swt"),
        violations("org.ambit.cli", List.of("org.ambit.runner", "org.eclipse.swt")));
  }

  @Test
  void onlyOnePackageUsesTheChartLibrary() throws IOException {
    Set<String> folders = new TreeSet<>();
    for (String bundle : bundles().toList()) {
      try (Stream<Path> files = Files.walk(Ambit.ROOT.resolve("bundles/" + bundle + "/src"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          if (Files.readString(file).contains("org.eclipse.swtchart")) {
            folders.add(file.getParent().getFileName().toString());
          }
        }
      }
    }
    assertEquals(Set.of("chart"), folders);
  }
}
