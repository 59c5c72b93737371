import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Lists the third parties' bundles of a product, and unpacks their notices. It fails on one whose
 * licence is not known.
 */
final class Notices {
  private static final String NOTICE =
      "(?i)(.*/)?(about\\.html|about_files/[^/]+|[^/]*(licen[cs]e|notice)[^/]*(?<!\\.class))";

  private Notices() {}

  /** Takes the table of licences, and the product. */
  public static void main(String[] arguments) throws IOException {
    List<String[]> table =
        Files.readAllLines(Path.of(arguments[0])).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split(" \\| "))
            .toList();
    Path product = Path.of(arguments[1]);
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Ambit includes the software below. The notices that come with each are in notices/, and those",
                "of the Java runtime, if there is one, in runtime/legal/. The texts of the licences are at",
                "https://spdx.org/licenses/, and the sources on Maven Central and at each project's site.",
                ""));
    try (Stream<Path> plugins = Files.list(product.resolve("plugins"))) {
      for (Path plugin : plugins.sorted().toList()) {
        String name = plugin.getFileName().toString().replaceFirst("\\.jar$", "");
        if (!name.startsWith("org.ambit.")) {
          String[] row =
              table.stream()
                  .filter(each -> name.matches("(" + each[0] + ")_\\d+\\..*"))
                  .findFirst()
                  .orElseThrow(
                      () -> new IllegalStateException("Add " + name + " to " + arguments[0]));
          lines.add(name + "\n    " + row[1] + ": " + row[2]);
          if (Files.isRegularFile(plugin)) {
            unpack(plugin, product.resolve("notices").resolve(name));
          }
        }
      }
    }
    Files.write(product.resolve("THIRD-PARTY.txt"), lines);
  }

  private static void unpack(Path plugin, Path folder) throws IOException {
    try (JarFile jar = new JarFile(plugin.toFile(), false)) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().matches(NOTICE)) {
          try (InputStream in = jar.getInputStream(entry)) {
            Files.copy(
                in, Files.createDirectories(folder).resolve(entry.getName().replace('/', '-')));
          }
        }
      }
    }
  }
}
