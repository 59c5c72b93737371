package org.ambit.runner.policies;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.ambit.foundation.BundleJars;

/**
 * The built-in policies without OSGi, from the same plugin.xml files that the registry would read.
 */
final class ClassPathPolicies {
  private static final String FILE = "plugin.xml";
  private static final ClassLoader LOADER = ClassPathPolicies.class.getClassLoader();

  private ClassPathPolicies() {}

  static ExtensionReader read() {
    ExtensionReader extensions = new ExtensionReader();
    try {
      Map<String, URL> plugins = new TreeMap<>();
      Collections.list(LOADER.getResources(FILE)).stream()
          .filter(file -> file.getPath().matches(".*/org\\.ambit\\.policies\\.[^/]*/" + FILE))
          .forEach(
              file ->
                  plugins.put(
                      BundleJars.manifest(file, FILE).getValue("Bundle-SymbolicName").split(";")[0],
                      file));
      for (Map.Entry<String, URL> plugin : plugins.entrySet()) {
        try (InputStream xml = plugin.getValue().openStream()) {
          add(
              extensions,
              ExtensionElement.parse(xml),
              plugin.getKey(),
              BundleJars.manifest(plugin.getValue(), FILE).getValue("Bundle-Version"));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return extensions;
  }

  private static void add(
      ExtensionReader extensions, ExtensionElement root, String plugin, String version) {
    for (ExtensionElement extension : root.children()) {
      extension
          .children()
          .forEach(
              policy ->
                  extensions.offer(
                      PluginJar.kind(extension),
                      policy,
                      plugin,
                      version,
                      () -> instantiate(policy.required("class"))));
    }
  }

  private static Object instantiate(String name) {
    try {
      return requireNonNull(LOADER.loadClass(name).getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
