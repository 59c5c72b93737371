package org.ambit.policy;

import java.util.function.Supplier;

/**
 * A way of choosing ambulances for calls. Implement it in a public class with a public constructor
 * without parameters, and declare it on the extension point {@code org.ambit.policy.dispatch}.
 */
public interface DispatchPolicy {
  /**
   * Does the work that all replications share, such as solving or training.
   *
   * @return a source of dispatchers, asked once for each replication and from several threads at
   *     once. Whatever the dispatchers share must not change, or results would depend on timing.
   * @throws Refusal if the policy cannot serve this scenario
   */
  Supplier<Dispatcher> prepare(Preparation preparation);
}
