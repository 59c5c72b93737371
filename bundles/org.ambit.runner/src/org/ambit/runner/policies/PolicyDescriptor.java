package org.ambit.runner.policies;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;

/**
 * An installed policy, as its plugin.xml declares it. None of its code runs until the factory is
 * called.
 *
 * @param plugin the id of the plug-in that declares it
 * @param version the version of that plug-in
 * @param factory creates a new instance of the policy's class
 */
public record PolicyDescriptor(
    PolicyKind kind,
    String id,
    String name,
    String description,
    String plugin,
    String version,
    List<PolicyParameter> parameters,
    Supplier<Object> factory) {

  /** Checks {@code k=v,...} against the declared parameters, and fills in their defaults. */
  ConfiguredPolicy configure(String assignments) {
    Map<String, String> values = new LinkedHashMap<>();
    parameters.forEach(parameter -> values.put(parameter.name(), parameter.defaultValue()));
    Set<String> given = new HashSet<>();
    // A comma starts a new parameter only before "name=", so a text may hold a list.
    for (String assignment :
        assignments.isBlank() ? new String[0] : assignments.split(",(?=[^,=]+=)")) {
      String[] sides = assignment.split("=", 2);
      PolicyParameter parameter = parameter(sides[0].strip());
      String value = sides.length == 2 ? sides[1].strip() : "";
      if (!given.add(parameter.name())) {
        throw new InputException(parameter.name() + " is given twice. Remove one.");
      }
      Optional<String> standard = parameter.normalise(value);
      if (standard.isEmpty()) {
        throw new InputException(
            parameter.name() + " is " + Text.quote(value) + ". Give " + parameter.allowed() + ".");
      }
      values.put(parameter.name(), standard.get());
    }
    return new ConfiguredPolicy(
        this, assignments.isBlank() ? id : id + ":" + assignments.strip(), values, given, false);
  }

  private PolicyParameter parameter(String wanted) {
    for (PolicyParameter parameter : parameters) {
      if (parameter.name().equalsIgnoreCase(wanted)) {
        return parameter;
      }
    }
    String known = parameters.stream().map(PolicyParameter::name).collect(Collectors.joining(", "));
    String advice = known.isEmpty() ? ", nor any other. Leave it out." : ". Use " + known + ".";
    throw new InputException(id + " has no parameter " + Text.quote(wanted) + advice);
  }
}
