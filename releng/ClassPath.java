import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Writes lib/ambit.jar into each product that is named. It holds only a manifest, whose class path
 * has the bundles that commands need.
 */
final class ClassPath {
  private static final String NEEDED =
      "(org\\.ambit\\.(?!ui\\.)|org\\.apache\\.commons\\.|org\\.hipparchus\\.|org\\.locationtech\\.|com\\.google\\.|com\\.fasterxml\\.|de\\.siegmar\\.|picocli|stax2|wrapped\\.(?!xml)"
          + "|org\\.eclipse\\.emf\\.(common|ecore|ecore\\.xmi)_|org\\.eclipse\\.osgi_).*\\.jar";

  private ClassPath() {}

  public static void main(String[] products) throws IOException {
    for (String product : products) {
      Path lib = Files.createDirectories(Path.of(product, "lib"));
      List<String> entries = new ArrayList<>();
      try (Stream<Path> plugins = Files.list(Path.of(product, "plugins"))) {
        for (Path jar :
            plugins
                .sorted()
                .filter(each -> each.getFileName().toString().matches(NEEDED))
                .toList()) {
          String name = jar.getFileName().toString();
          if (name.startsWith("org.eclipse.")) {
            copyUnsigned(jar, lib.resolve(name));
            entries.add(name);
          } else {
            entries.add("../plugins/" + name);
          }
        }
      }
      Manifest manifest = new Manifest();
      manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
      manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, "org.ambit.cli.Main");
      manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", entries));
      new JarOutputStream(Files.newOutputStream(lib.resolve("ambit.jar")), manifest).close();
    }
  }

  /**
   * Java keeps no class of a signed jar in its start-up archive, and checks the signature at each
   * start.
   */
  private static void copyUnsigned(Path signed, Path target) throws IOException {
    try (JarFile jar = new JarFile(signed.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      manifest.getEntries().clear();
      try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(target), manifest)) {
        for (JarEntry entry : Collections.list(jar.entries())) {
          if (!entry.getName().matches("META-INF/(MANIFEST\\.MF|.*\\.(SF|RSA|DSA|EC))")) {
            out.putNextEntry(new JarEntry(entry.getName()));
            try (InputStream in = jar.getInputStream(entry)) {
              in.transferTo(out);
            }
          }
        }
      }
    }
  }
}
