package org.ambit.runner.policies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.RegistryFactory;

/** Finds the built-in policies in Eclipse's extension registry, when Ambit runs under OSGi. */
final class RegistryPolicies {
  private RegistryPolicies() {}

  static ExtensionReader read() {
    return read(RegistryFactory.getRegistry());
  }

  static ExtensionReader read(IExtensionRegistry registry) {
    ExtensionReader extensions = new ExtensionReader();
    for (PolicyKind kind : PolicyKind.values()) {
      List<IConfigurationElement> elements =
          new ArrayList<>(List.of(registry.getConfigurationElementsFor(kind.extensionPoint())));
      elements.sort(Comparator.comparing(element -> element.getContributor().getName()));
      for (IConfigurationElement element : elements) {
        String plugin = element.getContributor().getName();
        extensions.offer(
            kind,
            declaration(element),
            plugin,
            Platform.getBundle(plugin).getVersion().toString(),
            () -> instantiate(element));
      }
    }
    return extensions;
  }

  private static ExtensionElement declaration(IConfigurationElement element) {
    return new ExtensionElement(
        element.getName(),
        Stream.of(element.getAttributeNames())
            .collect(Collectors.toMap(key -> key, element::getAttribute)),
        Stream.of(element.getChildren()).map(RegistryPolicies::declaration).toList());
  }

  private static Object instantiate(IConfigurationElement element) {
    try {
      return element.createExecutableExtension("class");
    } catch (CoreException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }
}
