package org.ambit.runner.policies;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.ambit.foundation.BundleJars;

/**
 * Finds the built-in policies when Ambit runs without OSGi. It reads the same plugin.xml files that
 * the extension registry would.
 */
final class ClassPathPolicies {
  private static final String FILE = "plugin.xml";
  private static final ClassLoader LOADER = ClassPathPolicies.class.getClassLoader();

  private ClassPathPolicies() {}

  static ExtensionReader read() {
    ExtensionReader extensions = new ExtensionReader();
    try {
      Map<String, URL> plugins = new TreeMap<>();
      for (URL file : Collections.list(LOADER.getResources(FILE))) {
        if (file.getPath().matches(".*/org\\.ambit\\.policies\\.[^/]*/" + FILE)) {
          String symbolicName = BundleJars.manifest(file, FILE).getValue("Bundle-SymbolicName");
          plugins.put(symbolicName.split(";")[0], file);
        }
      }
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
      for (ExtensionElement policy : extension.children()) {
        Supplier<Object> factory = () -> instantiate(policy.required("class"));
        extensions.offer(PluginJar.kind(extension), policy, plugin, version, factory);
      }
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
