package org.ambit.runner.preparation;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.policy.Preparation;
import org.ambit.policy.Refusal;
import org.ambit.results.PolicyResult;
import org.ambit.runner.policies.ConfiguredPolicy;
import org.ambit.study.LoadedScenario;

/**
 * Prepares an experiment's policies of one kind, and holds the outcomes. A policy that is in
 * several pairs is prepared only once. Each is prepared on a thread of its own, so that it can be
 * given up if it gets stuck.
 *
 * @param <P> the interface of the policies
 * @param <D> what a prepared policy supplies for each replication: a dispatcher or a redeployer
 */
public final class PreparedPolicies<P, D> {
  /** Preparing may be silent this many times longer than deciding, since it may run a solver. */
  private static final int PATIENCE_FACTOR = 6;

  private final Class<P> type;
  private final BiFunction<P, Preparation, Supplier<D>> step;
  private final Map<ConfiguredPolicy, PolicyReport> reports = new LinkedHashMap<>();
  private final Map<ConfiguredPolicy, Supplier<D>> sources = new HashMap<>();
  private final Map<ConfiguredPolicy, PolicyFailure> failures = new HashMap<>();

  public PreparedPolicies(Class<P> type, BiFunction<P, Preparation, Supplier<D>> step) {
    this.type = type;
    this.step = step;
  }

  /**
   * Prepares a policy, and keeps any failure for {@link #source} to throw.
   *
   * @throws InputException if the policy refuses the scenario
   */
  public void prepare(
      ConfiguredPolicy policy,
      LoadedScenario loaded,
      long seed,
      double patienceSeconds,
      Progress progress) {
    if (reports.containsKey(policy)) {
      return;
    }
    PolicyReport report = new PolicyReport(policy);
    reports.put(policy, report);
    PolicyWatchdog watchdog = new PolicyWatchdog(progress);
    Preparation preparation = new PolicyPreparation(loaded, policy, report, seed, watchdog);
    String when = "while preparing " + policy.descriptor().id();
    Callable<Supplier<D>> work =
        () -> requireNonNull(step.apply(policy.create(type), preparation), "prepare returned null");
    FutureTask<Supplier<D>> task =
        new FutureTask<>(() -> PolicyFailure.guard(when, progress, work));
    Thread thread = Thread.ofPlatform().daemon().name("Ambit preparation").start(task);
    double seconds = PATIENCE_FACTOR * patienceSeconds;
    while (!PolicyWatchdog.awaitBriefly(thread)) {
      progress.checkCancelled();
      if (watchdog.hasStoppedFor(seconds)) {
        failures.put(policy, PolicyFailure.abandon(thread, when, seconds));
        return;
      }
    }
    if (task.state() == Future.State.SUCCESS) {
      sources.put(policy, task.resultNow());
    } else {
      keepOrThrow(policy, task.exceptionNow());
    }
  }

  private void keepOrThrow(ConfiguredPolicy policy, Throwable thrown) {
    if (thrown.getCause() instanceof InputException input) {
      throw input;
    }
    if (thrown.getCause() instanceof Refusal refusal) {
      throw new InputException(
          "Policy " + Text.quote(policy.label()) + ": " + refusal.getMessage());
    }
    switch (thrown) {
      case PolicyFailure failure -> failures.put(policy, failure);
      case Error error -> throw error;
      default -> throw (RuntimeException) thrown;
    }
  }

  /**
   * The supplier of a prepared policy's dispatchers or redeployers.
   *
   * @throws PolicyFailure if the policy failed to prepare
   */
  public Supplier<D> source(ConfiguredPolicy policy) {
    if (failures.containsKey(policy)) {
      throw failures.get(policy);
    }
    return sources.get(policy);
  }

  public PolicyResult.Used used(ConfiguredPolicy policy) {
    return reports.get(policy).used();
  }

  public Stream<PolicyReport> succeeded() {
    return reports.keySet().stream().filter(sources::containsKey).map(reports::get);
  }
}
