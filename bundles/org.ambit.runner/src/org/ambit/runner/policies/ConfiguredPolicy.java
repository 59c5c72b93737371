package org.ambit.runner.policies;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.policy.Parameters;

/**
 * A policy with a checked value for each of its parameters.
 *
 * @param label its id, followed by any parameters as the user wrote them
 * @param values the value of every parameter, defaults included
 * @param given the names of the parameters that the user set
 * @param joint whether its partner in the pair has the same id and plug-in, so that the two are
 *     halves of one policy
 */
public record ConfiguredPolicy(
    PolicyDescriptor descriptor,
    String label,
    Map<String, String> values,
    Set<String> given,
    boolean joint)
    implements Parameters {
  /**
   * Returns this policy as one half of a joint policy. A parameter that the user set on either half
   * applies to both.
   */
  ConfiguredPolicy joinedWith(ConfiguredPolicy other) {
    Map<String, String> merged = new TreeMap<>(other.values);
    merged.putAll(values);
    for (String name : other.given) {
      if (given.contains(name) && !values.get(name).equals(other.values.get(name))) {
        throw new InputException(
            "the two halves are prepared as one, and differ in " + name + ". Give it once.");
      }
      merged.put(name, other.values.get(name));
    }
    return new ConfiguredPolicy(descriptor, label, merged, given, true);
  }

  /**
   * The label that this policy would have with some parameters changed. Names that it has no
   * parameter for are ignored, and an empty value restores the default.
   */
  public String labelWith(Map<String, String> changes) {
    if (descriptor.parameters().stream()
        .map(PolicyParameter::name)
        .noneMatch(changes::containsKey)) {
      return label;
    }
    String assignments =
        descriptor.parameters().stream()
            .map(PolicyParameter::name)
            .filter(
                name ->
                    changes.containsKey(name) ? !changes.get(name).isEmpty() : given.contains(name))
            .map(name -> name + "=" + changes.getOrDefault(name, values.get(name)))
            .collect(Collectors.joining(","));
    return descriptor.id() + (assignments.isEmpty() ? "" : ":" + assignments);
  }

  /** Creates a new instance of the policy's class. */
  public <T> T create(Class<T> type) {
    Object policy = descriptor.factory().get();
    if (!type.isInstance(policy)) {
      throw new IllegalStateException(
          policy.getClass().getName() + " does not implement " + type.getName());
    }
    return type.cast(policy);
  }

  @Override
  public double number(String name) {
    return optionalNumber(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(name + " is auto, so ask for it with optionalNumber"));
  }

  @Override
  public OptionalDouble optionalNumber(String name) {
    String value = value(name, PolicyParameter.Type.NUMBER, PolicyParameter.Type.INTEGER);
    return value.equals(PolicyParameter.AUTO)
        ? OptionalDouble.empty()
        : OptionalDouble.of(Double.parseDouble(value));
  }

  @Override
  public double[] numbers(String name) {
    return Stream.of(value(name, PolicyParameter.Type.NUMBERS).split(","))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @Override
  public int integer(String name) {
    return Integer.parseInt(value(name, PolicyParameter.Type.INTEGER));
  }

  @Override
  public boolean flag(String name) {
    return Boolean.parseBoolean(value(name, PolicyParameter.Type.BOOLEAN));
  }

  @Override
  public String text(String name) {
    return value(name, PolicyParameter.Type.TEXT, PolicyParameter.Type.CHOICE);
  }

  private String value(String name, PolicyParameter.Type... types) {
    if (descriptor.parameters().stream()
        .noneMatch(
            parameter ->
                parameter.name().equals(name) && List.of(types).contains(parameter.type()))) {
      throw new IllegalArgumentException(
          "plugin.xml declares no "
              + Text.lower(types[0].name())
              + " parameter "
              + Text.quote(name));
    }
    return values.get(name);
  }
}
