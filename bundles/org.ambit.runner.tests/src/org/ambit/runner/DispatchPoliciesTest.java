package org.ambit.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ambit.foundation.Progress;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.policy.DispatchPolicy;
import org.ambit.policy.Dispatcher;
import org.ambit.results.Results;
import org.ambit.runner.policies.ConfiguredPolicy;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.runner.policies.PolicyDescriptor;
import org.ambit.runner.policies.PolicyKind;
import org.ambit.runner.policies.PolicyPair;
import org.ambit.study.LoadedScenario;
import org.ambit.testing.scenarios.Village;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks every decision of the built-in policies in random regions against the plain rules. */
class DispatchPoliciesTest {
  @TempDir Path folder;

  /** Twelve places with whole minutes between them, so that ties are common, and two priorities. */
  private LoadedScenario region(Random random) {
    Village village = new Village(folder);
    StringBuilder matrix = new StringBuilder("place");
    IntStream.range(0, 12).forEach(place -> matrix.append(",P").append(place));
    village.demand = "place,weight\n";
    for (int from = 0; from < 12; from++) {
      matrix.append("\nP").append(from);
      for (int to = 0; to < 12; to++) {
        matrix.append(',').append(from == to ? 0 : 1 + random.nextInt(14));
      }
      village.demand += "P" + from + "," + random.nextInt(5) + "\n";
    }
    village.matrix = matrix + "\n";
    village.stations = "place\nP0\nP1\nP2\nP3\n";
    village.hospitals = "place\nP4\n";
    village.fleet = "station\nP0\nP1\nP0\nP2\nP3\nP1\n";
    village.settings = List.of("calls-per-hour=3", "dispatch-delay=1", "turnout=2");
    village.create();
    Scenario scenario = ScenarioFile.read(village.file);
    ScenarioParts.add(
            scenario.getPriorities(), ScenarioFactory.eINSTANCE.createPriority(), "Second")
        .setThresholdMinutes(13);
    return LoadedScenario.load(scenario, village.file, null, Progress.NONE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "preparedness",
        "preparedness:aggregate=sen",
        "preparedness:aggregate=dagum,ties=closer",
        "preparedness:aggregate=average,delta=6",
        "preparedness:composite=false,delta=4,9",
        "preparedness:contribution=halving",
        "preparedness:contribution=halving,aggregate=dagum,composite=false",
        "mexclp:q=0.3",
        "mexclp:q=0",
        "mexclp:q=0.6,position=destination",
        "mexclp:q=0.3,max-extra=3",
        "mexclp:q=0.3,max-extra=0,position=destination"
      })
  void everyDecisionFollowsThePapersRule(String text) {
    PolicyPair pair = PolicyCatalog.installed().parse(text);
    ConfiguredPolicy policy = pair.dispatch();
    ToIntFunction<PlainDispatch> rule =
        text.startsWith("mexclp") ? PlainDispatch::mexclp : PlainDispatch::preparedness;
    AtomicInteger choices = new AtomicInteger();
    DispatchPolicy checked =
        preparation -> {
          Dispatcher actual = policy.create(DispatchPolicy.class).prepare(preparation).get();
          return () ->
              (call, fleet) -> {
                int expected =
                    rule.applyAsInt(new PlainDispatch(preparation.region(), policy, call, fleet));
                assertEquals(expected, actual.select(call, fleet));
                choices.addAndGet(fleet.available().size() > 1 ? 1 : 0);
                return expected;
              };
        };
    PolicyDescriptor descriptor =
        new PolicyDescriptor(
            PolicyKind.DISPATCH,
            "checked",
            "",
            "",
            "test",
            "1",
            policy.descriptor().parameters(),
            () -> checked);
    List<PolicyPair> pairs =
        List.of(
            new PolicyPair(
                new ConfiguredPolicy(descriptor, text, policy.values(), Set.of(), false),
                pair.redeployment()));
    Experiment experiment = ScenarioFactory.eINSTANCE.createExperiment();
    experiment.setReplications(1);
    experiment.setDays(5);

    for (int seed = 0; seed < 4; seed++) {
      Results results =
          new PolicyComparison(region(new Random(seed)), experiment, pairs, Progress.NONE).run(1);
      assertNull(results.policies().getFirst().failure());
    }
    assertTrue(choices.get() > 1000);
  }
}
