package org.ambit.runner.policies;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.Fingerprint;

/**
 * A third party's jar that has been found usable.
 *
 * @param version the manifest's, then a plus and the start of the jar's digest, so that results and
 *     the cache tell two builds of one version apart
 */
public record PluginJar(String id, String version, List<PolicyDescriptor> policies) {
  private static final int MOST_XML_BYTES = 1 << 20;

  /**
   * Reads and checks a jar, without running any of its code.
   *
   * @throws InputException with the cause, for the caller to say which jar it is
   */
  static PluginJar open(Path file) {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      JarEntry entry = jar.getJarEntry("plugin.xml");
      if (entry == null) {
        throw new InputException(
            "it has no plugin.xml at its top. Add one that declares the policies.");
      }
      PluginManifest manifest = PluginManifest.of(jar.getManifest());
      ExtensionElement root =
          ExtensionElement.parse(
              new ByteArrayInputStream(jar.getInputStream(entry).readNBytes(MOST_XML_BYTES)));
      String version = manifest.version() + "+" + Fingerprint.of(file).substring(0, 8);
      return new PluginJar(manifest.id(), version, policies(file, root, manifest.id(), version));
    } catch (IOException e) {
      throw new InputException(
          "it is not a jar, or is damaged (" + e.getMessage() + "). Build or copy it again.");
    }
  }

  private static List<PolicyDescriptor> policies(
      Path file, ExtensionElement root, String id, String version) throws IOException {
    List<PolicyDescriptor> policies = new ArrayList<>();
    // Checking has a loader of its own, so that the jar stays closed until a policy is run.
    try (PluginClasses checked = new PluginClasses(file)) {
      for (ExtensionElement extension : root.children()) {
        PolicyKind kind = kind(extension);
        for (ExtensionElement policy : extension.children()) {
          String name = policy.optional("class");
          policies.add(
              ExtensionReader.descriptor(
                  kind, policy, id, version, () -> instantiate(file, name, kind)));
          checked.constructor(name, kind);
        }
      }
    }
    if (policies.isEmpty()) {
      throw new InputException(
          "its plugin.xml declares no policy. Add an <extension> with a <policy>.");
    }
    return policies;
  }

  static PolicyKind kind(ExtensionElement extension) {
    extension.expect("extension", "point", "id", "name");
    String point = extension.required("point");
    return Stream.of(PolicyKind.values())
        .filter(kind -> kind.extensionPoint().equals(point))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Text.format(
                        "plugin.xml extends %s. Use %s or %s.",
                        Text.quote(point),
                        PolicyKind.DISPATCH.extensionPoint(),
                        PolicyKind.REDEPLOYMENT.extensionPoint())));
  }

  // The loader lives as long as the policy's objects do, and closes the jar when it is collected.
  @SuppressWarnings("resource")
  private static Object instantiate(Path file, String name, PolicyKind kind) {
    try {
      return new PluginClasses(file).instantiate(name, kind);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
