package org.ambit.runner.policies;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.Fingerprint;

/**
 * A third party's plug-in jar that has passed its checks.
 *
 * <p>Opening a jar checks its manifest, its plugin.xml and the classes that this names, so that an
 * author hears of a mistake on installing and not in the middle of a run. Each policy that is later
 * created gets a new {@link PluginClasses} loader.
 *
 * @param version the manifest's version, a plus sign and the start of the jar's digest. The digest
 *     lets results and the cache tell two builds of one version apart.
 */
public record PluginJar(String id, String version, List<PolicyDescriptor> policies) {
  private static final int MOST_XML_BYTES = 1 << 20;

  /**
   * Reads and checks a jar, without running any of its code.
   *
   * @throws InputException with the cause only; the caller must add which jar it is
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
    // The checks use a loader that is closed at once, so the jar is not held open until a policy
    // runs.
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
    for (PolicyKind kind : PolicyKind.values()) {
      if (kind.extensionPoint().equals(point)) {
        return kind;
      }
    }
    throw new InputException(
        Text.format(
            "plugin.xml extends %s. Use %s or %s.",
            Text.quote(point),
            PolicyKind.DISPATCH.extensionPoint(),
            PolicyKind.REDEPLOYMENT.extensionPoint()));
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
