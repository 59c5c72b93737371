package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Each of our bundles can load every class that its code names, in the product as it is shipped.
 *
 * <p>The compiler does not ensure this, since it lets code call a method of a class that the bundle
 * cannot see. Nor do the bundles' own tests, since a test fragment lends its dependencies to its
 * host. Here jdeps lists the classes, and Equinox loads them with no test fragment present.
 */
class BundleVisibilityTest {
  private static final Path PLUGINS =
      Ambit.ROOT.resolve("releng/org.ambit.product/target/products/ambit/linux/gtk/x86_64/plugins");
  private static final Pattern REFERENCE = Pattern.compile("(?m)^\\s+(\\S+)\\s+-> (\\S+)");

  @TempDir Path folder;

  private static List<Path> plugins() throws IOException {
    try (Stream<Path> files = Files.list(PLUGINS)) {
      return files
          .filter(file -> !file.getFileName().toString().startsWith("org.eclipse.osgi_"))
          .sorted()
          .toList();
    }
  }

  @Test
  void everyBundleSeesTheClassesThatItUses() throws Exception {
    assertEquals(List.of(), faults(plugins(), "org\\.ambit\\..*"));
  }

  @Test
  void bundleThatLacksADependencyIsFound() throws Exception {
    List<Path> plugins = new ArrayList<>(plugins());
    Path whole = Fixtures.files(PLUGINS, "org\\.ambit\\.ui\\.map_.*").getFirst();
    Path lacking = Files.copy(whole, folder.resolve("lacking.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(lacking)) {
      Path file = jar.getPath(JarFile.MANIFEST_NAME);
      Manifest manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(file)));
      Attributes headers = manifest.getMainAttributes();
      headers.putValue("Require-Bundle", "org.eclipse.ui,org.eclipse.draw2d");
      try (OutputStream out = Files.newOutputStream(file)) {
        manifest.write(out);
      }
    }
    plugins.set(plugins.indexOf(whole), lacking);
    assertMentions(
        faults(plugins, "org\\.ambit\\.ui\\.map").toString(),
        "org.ambit.ui.map cannot load org.eclipse.gef.GraphicalViewer",
        // This test's own class path has the network's classes, and must not lend them either.
        "org.ambit.ui.map cannot load org.ambit.network.");
  }

  /** What the bundles whose names match cannot load, when just these plug-ins are installed. */
  private List<String> faults(List<Path> plugins, String names) throws Exception {
    // As in the product, the classes of Java itself need no import.
    Framework equinox =
        new EquinoxFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    folder.resolve("equinox").toString(),
                    "osgi.compatibility.bootdelegation",
                    "true"));
    equinox.init();
    try {
      Map<Bundle, Path> checked = new TreeMap<>();
      for (Path plugin : plugins) {
        Bundle bundle = equinox.getBundleContext().installBundle("reference:file:" + plugin);
        assertFalse(
            bundle.getSymbolicName().matches("org\\.ambit\\..*test(s|ing.*)"),
            "Test code is shipped: " + plugin);
        if (bundle.getSymbolicName().matches(names)) {
          checked.put(bundle, plugin);
        }
      }
      assertFalse(checked.isEmpty());
      equinox.adapt(FrameworkWiring.class).resolveBundles(null);
      List<String> faults = new ArrayList<>();
      checked.forEach((bundle, jar) -> faults.addAll(faults(bundle, jar)));
      return faults;
    } finally {
      equinox.stop();
      equinox.waitForStop(0);
    }
  }

  private static List<String> faults(Bundle bundle, Path jar) {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    if (wiring == null) {
      return List.of(bundle.getSymbolicName() + " does not resolve");
    }
    List<BundleWire> hosts = wiring.getRequiredWires(HostNamespace.HOST_NAMESPACE);
    ClassLoader loader =
        (hosts.isEmpty() ? wiring : hosts.getFirst().getProviderWiring()).getClassLoader();
    List<String> faults = new ArrayList<>();
    for (Map.Entry<String, String> use : classesNamedIn(jar).entrySet()) {
      try {
        // This loads the supertypes too.
        Class.forName(use.getKey(), false, loader);
      } catch (ClassNotFoundException | LinkageError e) {
        faults.add(
            bundle.getSymbolicName()
                + " cannot load "
                + use.getKey()
                + " for "
                + use.getValue()
                + ": "
                + e);
      }
    }
    return faults;
  }

  /** Each class that a jar holds or refers to, with one of the classes that needs it. */
  private static Map<String, String> classesNamedIn(Path jar) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output, true);
    int code =
        ToolProvider.findFirst("jdeps")
            .orElseThrow()
            .run(writer, writer, "-verbose:class", "-filter:none", jar.toString());
    assertEquals(0, code, output::toString);
    Map<String, String> classes = new TreeMap<>();
    Matcher reference = REFERENCE.matcher(output.toString());
    while (reference.find()) {
      classes.putIfAbsent(reference.group(1), reference.group(1));
      classes.putIfAbsent(reference.group(2), reference.group(1));
    }
    return classes;
  }
}
