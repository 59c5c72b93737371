package org.ambit.papers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ambit.examples.Example;
import org.ambit.foundation.Progress;
import org.ambit.model.ScenarioFile;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.results.PolicyResult;
import org.ambit.results.statistics.OperationMeasure;
import org.ambit.runner.PolicyComparison;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.runner.policies.PolicyDescriptor;
import org.ambit.runner.policies.PolicyKind;
import org.ambit.study.LoadedScenario;
import org.ambit.testing.scenarios.WorkingServices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every built-in policy, in a service with first responders and every other feature. */
class PoliciesInWorkingServiceTest {
  private static final int CALLS = 1500;
  private static final Map<String, String> BRIEFLY =
      Map.of("adp", ":days=10,delta=0.3", "tuned", ":calls=100000", "mdp", ":zones=20");

  @TempDir Path folder;

  /** Tuning takes seconds, so it runs only where travel is cheapest. */
  private static List<String> policies(Example example) {
    List<String> policies = new ArrayList<>();
    for (PolicyDescriptor policy : PolicyCatalog.installed().policies()) {
      String own = policy.id() + BRIEFLY.getOrDefault(policy.id(), "");
      if (!policy.id().equals("tuned") || example == Example.MAXWELL_CITY) {
        policies.add(policy.kind() == PolicyKind.DISPATCH ? own : "closest+" + own);
      }
    }
    return policies.stream().filter(policy -> !policy.equals("closest")).toList();
  }

  private PolicyComparison comparison(Example example, boolean engines, List<String> policies) {
    Path file = example.in(folder);
    Scenario scenario = ScenarioFile.read(file);
    if (engines) {
      WorkingServices.addEngines(scenario);
    }
    WorkingServices.addEverythingElse(scenario);
    Experiment experiment = ScenarioFactory.eINSTANCE.createExperiment();
    experiment.setReplications(2);
    experiment.setWarmUpDays(0);
    experiment.setMaxCalls((long) CALLS);
    return new PolicyComparison(
        LoadedScenario.load(scenario, file, null, Progress.NONE),
        experiment,
        PolicyCatalog.installed().parse(policies),
        Progress.NONE);
  }

  /** For each policy, the ambulance of each call and the minutes until it came. */
  private Map<String, List<String>> ambulancesSent(Example example, boolean engines) {
    PolicyComparison comparison = comparison(example, engines, policies(example));
    for (PolicyResult result : comparison.run(2).policies()) {
      assertNull(result.failure(), result.policy());
      assertEquals(
          engines,
          result.estimate(OperationMeasure.MEAN_FIRST_UNIT).mean()
              < result.estimate(OperationMeasure.MEAN_AMBULANCE).mean());
    }
    Map<String, List<String>> sent = new HashMap<>();
    comparison.readCalls(
        (policy, replication, call) ->
            sent.computeIfAbsent(policy, any -> new ArrayList<>())
                .add(call.ambulance() + " after " + call.ambulanceMinutes()));
    return sent;
  }

  /** A policy that counted or moved an engine as an ambulance would decide differently. */
  @ParameterizedTest
  @ValueSource(strings = {"ambleford", "maxwell-city"})
  void enginesChangeNothingForTheAmbulances(String name) {
    Map<String, List<String>> without = ambulancesSent(Example.named(name), false);
    Map<String, List<String>> with = ambulancesSent(Example.named(name), true);

    assertEquals(policies(Example.named(name)).size(), with.size());
    with.forEach(
        (policy, sent) -> {
          assertEquals(2 * CALLS, sent.size(), policy);
          assertIterableEquals(without.get(policy), sent, policy);
        });
  }

  @Test
  void threadsChangeNothing() {
    List<String> policies = List.of("mexclp+compliance", "closest+random");
    List<PolicyResult> alone = comparison(Example.AMBLEFORD, true, policies).run(1).policies();
    List<PolicyResult> shared = comparison(Example.AMBLEFORD, true, policies).run(3).policies();
    for (int policy = 0; policy < policies.size(); policy++) {
      assertEquals(alone.get(policy).replications(), shared.get(policy).replications());
    }
  }
}
