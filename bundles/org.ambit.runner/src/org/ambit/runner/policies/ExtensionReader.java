package org.ambit.runner.policies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;

/**
 * Collects the policies that extensions declare into a catalog. A faulty built-in policy or a
 * faulty jar is left out and reported, and the others can still be used.
 */
final class ExtensionReader {
  private static final Pattern ID = Pattern.compile("[A-Za-z][A-Za-z0-9._-]*");

  private final List<PolicyDescriptor> policies = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  PolicyCatalog catalog() {
    return new PolicyCatalog(List.copyOf(policies), List.copyOf(problems));
  }

  /** Adds a built-in policy, or records why it cannot be used. */
  void offer(
      PolicyKind kind,
      ExtensionElement element,
      String plugin,
      String version,
      Supplier<Object> factory) {
    try {
      add(List.of(descriptor(kind, element, plugin, version, factory)));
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

  /** Adds the policies of an installed jar, or records why the jar cannot be used. */
  ExtensionReader read(Path jar) {
    try {
      add(PluginJar.open(jar).policies());
    } catch (InputException e) {
      problems.add(
          Text.format(
              "The plug-in %s cannot be used: %s \"ambit plugins remove %1$s\" removes it.",
              PluginFolder.idOf(jar), e.getMessage()));
    }
    return this;
  }

  /**
   * Adds all of the policies, or none.
   *
   * @throws InputException if a policy of the same kind already has one of the ids
   */
  void add(List<PolicyDescriptor> more) {
    List<PolicyDescriptor> all = new ArrayList<>(policies);
    for (PolicyDescriptor policy : more) {
      for (PolicyDescriptor other : all) {
        if (other.kind() == policy.kind() && other.id().equalsIgnoreCase(policy.id())) {
          throw new InputException(
              other.plugin()
                  + " already has the id "
                  + Text.quote(policy.id())
                  + ". Choose another.");
        }
      }
      all.add(policy);
    }
    policies.addAll(more);
  }

  static PolicyDescriptor descriptor(
      PolicyKind kind,
      ExtensionElement element,
      String plugin,
      String version,
      Supplier<Object> factory) {
    element.expect("policy", "id", "name", "description", "class");
    String id = identifier(element, "id");
    element.required("class");
    List<PolicyParameter> parameters =
        element.children().stream().map(ExtensionReader::parameter).toList();
    if (parameters.stream().map(each -> Text.lower(each.name())).distinct().count()
        < parameters.size()) {
      throw new InputException("two parameters of " + id + " have the same name. Rename one.");
    }
    return new PolicyDescriptor(
        kind,
        id,
        element.required("name"),
        element.optional("description"),
        plugin,
        version,
        parameters,
        factory);
  }

  private static PolicyParameter parameter(ExtensionElement element) {
    element.expect("parameter", "name", "type", "default", "min", "max", "choices", "description");
    String name = identifier(element, "name");
    String typeName = element.required("type");
    PolicyParameter.Type type =
        Stream.of(PolicyParameter.Type.values())
            .filter(each -> each.name().equalsIgnoreCase(typeName))
            .findFirst()
            .orElseThrow(() -> unknownType(typeName));
    List<String> choices =
        Stream.of(element.optional("choices").split(",")).map(String::strip).toList();
    PolicyParameter declared =
        new PolicyParameter(
            name,
            type,
            element.optional("default"),
            limit(element, "min", Double.NEGATIVE_INFINITY),
            limit(element, "max", Double.POSITIVE_INFINITY),
            choices,
            element.optional("description"));
    Optional<String> standard = declared.normalise(declared.defaultValue());
    if (standard.isEmpty()) {
      throw new InputException(
          Text.format(
              "the default of %s is %s. Give %s.",
              name, Text.quote(declared.defaultValue()), declared.allowed()));
    }
    return new PolicyParameter(
        name,
        type,
        standard.get(),
        declared.least(),
        declared.most(),
        choices,
        declared.description());
  }

  private static InputException unknownType(String name) {
    return new InputException(
        Text.quote(name)
            + " is not a type. Use number, numbers, integer, boolean, choice or text.");
  }

  private static double limit(ExtensionElement element, String attribute, double absent) {
    String text = element.optional(attribute);
    return text.isEmpty()
        ? absent
        : Text.number(text)
            .orElseThrow(
                () ->
                    new InputException(attribute + " is " + Text.quote(text) + ". Give a number."));
  }

  private static String identifier(ExtensionElement element, String attribute) {
    String id = element.required(attribute);
    if (!ID.matcher(id).matches()) {
      throw new InputException(
          Text.format(
              "the %s %s could not be typed in a policy. Start with a letter, and use letters, digits, '.', '_' and '-'.",
              attribute, Text.quote(id)));
    }
    return id;
  }
}
