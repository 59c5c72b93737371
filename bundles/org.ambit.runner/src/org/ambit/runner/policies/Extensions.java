package org.ambit.runner.policies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;

/** Turns extensions into descriptors. A faulty declaration is reported and affects no other. */
final class Extensions {
  private static final Pattern ID = Pattern.compile("[A-Za-z][A-Za-z0-9._-]*");

  private final List<PolicyDescriptor> policies = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  PolicyCatalog catalog() {
    return new PolicyCatalog(List.copyOf(policies), List.copyOf(problems));
  }

  Extensions read(IExtensionRegistry registry) {
    for (PolicyKind kind : PolicyKind.values()) {
      List<IConfigurationElement> elements =
          new ArrayList<>(
              List.of(registry.getConfigurationElementsFor("org.ambit.policy." + kind.key())));
      elements.sort(Comparator.comparing(element -> element.getContributor().getName()));
      for (IConfigurationElement element : elements) {
        String plugin = element.getContributor().getName();
        try {
          add(descriptor(kind, element, plugin));
        } catch (InputException e) {
          problems.add(
              "A "
                  + kind.key()
                  + " policy of the plug-in "
                  + plugin
                  + " cannot be used: "
                  + e.getMessage());
        }
      }
    }
    return this;
  }

  private void add(PolicyDescriptor policy) {
    for (PolicyDescriptor other : policies) {
      if (other.kind() == policy.kind() && other.id().equalsIgnoreCase(policy.id())) {
        throw new InputException(
            other.plugin()
                + " already has the id "
                + Text.quote(policy.id())
                + ". Choose another.");
      }
    }
    policies.add(policy);
  }

  private static PolicyDescriptor descriptor(
      PolicyKind kind, IConfigurationElement element, String plugin) {
    String id = identifier(element, "id");
    required(element, "class");
    return new PolicyDescriptor(
        kind,
        id,
        required(element, "name"),
        optional(element, "description"),
        plugin,
        version(plugin),
        Stream.of(element.getChildren("parameter")).map(Extensions::parameter).toList(),
        () -> instantiate(element));
  }

  private static Object instantiate(IConfigurationElement element) {
    try {
      return element.createExecutableExtension("class");
    } catch (CoreException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  private static String version(String plugin) {
    return Platform.getBundle(plugin).getVersion().toString();
  }

  private static Parameter parameter(IConfigurationElement element) {
    String name = identifier(element, "name");
    String typeName = required(element, "type");
    Parameter.Type type =
        Stream.of(Parameter.Type.values())
            .filter(each -> each.name().equalsIgnoreCase(typeName))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        Text.quote(typeName)
                            + " is not a type. Use number, integer, boolean, choice or text."));
    List<String> choices =
        Stream.of(optional(element, "choices").split(",")).map(String::strip).toList();
    Parameter declared =
        new Parameter(
            name,
            type,
            optional(element, "default"),
            limit(element, "min", Double.NEGATIVE_INFINITY),
            limit(element, "max", Double.POSITIVE_INFINITY),
            choices,
            optional(element, "description"));
    String standard =
        declared
            .normalise(declared.defaultValue())
            .orElseThrow(
                () ->
                    new InputException(
                        "the default of "
                            + name
                            + " is "
                            + Text.quote(declared.defaultValue())
                            + ". Give "
                            + declared.allowed()
                            + "."));
    return new Parameter(
        name, type, standard, declared.least(), declared.most(), choices, declared.description());
  }

  private static double limit(IConfigurationElement element, String attribute, double absent) {
    String text = optional(element, attribute);
    return text.isEmpty()
        ? absent
        : Text.number(text)
            .orElseThrow(
                () ->
                    new InputException(attribute + " is " + Text.quote(text) + ". Give a number."));
  }

  private static String identifier(IConfigurationElement element, String attribute) {
    String id = required(element, attribute);
    if (!ID.matcher(id).matches()) {
      throw new InputException(
          "the "
              + attribute
              + " "
              + Text.quote(id)
              + " could not be typed in a policy. Start with a letter, and use letters, digits,"
              + " '.', '_' and '-'.");
    }
    return id;
  }

  private static String required(IConfigurationElement element, String attribute) {
    if (optional(element, attribute).isEmpty()) {
      throw new InputException(
          "<"
              + element.getName()
              + "> in plugin.xml lacks the attribute "
              + attribute
              + ". Add it.");
    }
    return optional(element, attribute);
  }

  private static String optional(IConfigurationElement element, String attribute) {
    return Objects.toString(element.getAttribute(attribute), "").strip().replaceAll("\\s+", " ");
  }
}
