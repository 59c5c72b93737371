package org.ambit.runner.policies;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;

/**
 * The policies that can be run.
 *
 * @param problems a message for each declared policy or plug-in that had to be left out
 */
public record PolicyCatalog(List<PolicyDescriptor> policies, List<String> problems) {
  public static final String DEFAULT_POLICY = "closest+home";

  /** The policies of the running product, and of the user's plug-ins. */
  public static PolicyCatalog installed() {
    return PluginFolder.ofUser().catalog();
  }

  public List<PolicyDescriptor> of(PolicyKind kind) {
    return policies.stream().filter(policy -> policy.kind() == kind).toList();
  }

  /**
   * Parses a pair of policies, written as {@code DISPATCH[:k=v,...][+REDEPLOYMENT[:k=v,...]]}. The
   * redeployment policy is {@code home} if none is named.
   */
  public PolicyPair parse(String text) {
    // Split at the first plus that no digit follows, so that a number such as 1e+3 stays whole.
    String[] halves = text.split("\\+(?!\\d)", 2);
    try {
      ConfiguredPolicy first = configure(PolicyKind.DISPATCH, halves[0]);
      ConfiguredPolicy second =
          configure(PolicyKind.REDEPLOYMENT, halves.length == 2 ? halves[1] : "home");
      boolean joint =
          first.descriptor().id().equals(second.descriptor().id())
              && first.descriptor().plugin().equals(second.descriptor().plugin());
      return joint
          ? new PolicyPair(first.joinedWith(second), second.joinedWith(first))
          : new PolicyPair(first, second);
    } catch (InputException e) {
      throw new InputException("Policy " + Text.quote(text) + ": " + e.getMessage());
    }
  }

  /**
   * Parses an experiment's policies. An empty list stands for {@link #DEFAULT_POLICY}.
   *
   * @throws InputException with the faults of all of them
   */
  public List<PolicyPair> parse(List<String> texts) {
    Diagnostics diagnostics = new Diagnostics();
    List<PolicyPair> pairs = new ArrayList<>();
    for (String text : texts.isEmpty() ? List.of(DEFAULT_POLICY) : texts) {
      diagnostics.check(() -> pairs.add(parse(text)));
    }
    diagnostics.requireNoErrors();
    return pairs;
  }

  /**
   * Returns the pair with new values for its parameters. Names that neither policy has are ignored.
   */
  public PolicyPair with(PolicyPair pair, Map<String, String> values) {
    return parse(pair.dispatch().labelWith(values) + "+" + pair.redeployment().labelWith(values));
  }

  private ConfiguredPolicy configure(PolicyKind kind, String text) {
    String[] parts = text.split(":", 2);
    String id = parts[0].strip();
    for (PolicyDescriptor policy : of(kind)) {
      if (policy.id().equalsIgnoreCase(id)) {
        return policy.configure(parts.length == 2 ? parts[1] : "");
      }
    }
    boolean otherKind = policies.stream().anyMatch(policy -> policy.id().equalsIgnoreCase(id));
    throw new InputException(
        Text.format(
            "no %s policy %s is installed. Choose from %s%s.",
            kind.key(),
            Text.quote(id),
            of(kind).stream().map(PolicyDescriptor::id).collect(Collectors.joining(", ")),
            otherKind ? ", and write the dispatch policy first, as in " + DEFAULT_POLICY : ""));
  }
}
