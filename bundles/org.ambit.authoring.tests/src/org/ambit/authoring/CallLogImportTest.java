package org.ambit.authoring;

import static org.ambit.testing.Messages.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.foundation.distribution.DistributionFunction;
import org.ambit.importer.calls.CallLog;
import org.ambit.importer.table.ColumnMapping;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.QueueOrder;
import org.ambit.model.scenario.Rules;
import org.ambit.model.scenario.Scenario;
import org.ambit.testing.TestFiles;
import org.ambit.testing.scenarios.Village;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Importing a call log into a scenario changes only what the log can tell. */
class CallLogImportTest {
  private static final String TWO_PRIORITIES =
      "name,share,threshold,siren,scene,vehicles\nRed,1,8,yes,99,ALS\nGreen,1,20,no,99,\n";

  @TempDir Path folder;
  private Village village;

  @BeforeEach
  void found() {
    village = new Village(folder);
    village.fleet = "ambulance,station,type\nOne,West,ALS\nTwo,West,BLS\n";
  }

  /**
   * Of 200 calls, every fourth has the first priority and 10 minutes on scene; the others have 30.
   */
  private Scenario importLog(String urgent, String other, List<String> notes) {
    StringBuilder log =
        new StringBuilder(
            "call,minute,place,priority,units,transport,delay_minutes,scene_minutes\n");
    for (int call = 0; call < 200; call++) {
      boolean first = call % 4 == 0;
      log.append(
          Text.format(
              "%d,%d,B,%s,1,false,2,%d\n",
              call, 60 * call, first ? urgent : other, first ? 10 : 30));
    }
    Path file = TestFiles.write(folder, "log.csv", log.toString());
    return ScenarioImport.into(
        village.create().loaded().scenario(),
        village.file,
        InputKind.CALLS,
        file,
        new NewScenario.Imports(new ColumnMapping(), null, null, file, CallLog.Options.USUAL),
        notes,
        Progress.NONE);
  }

  /**
   * Each priority's name, share, threshold, siren, number of vehicle types and mean time on scene.
   */
  private static List<String> priorities(Scenario scenario) {
    List<String> rows = new ArrayList<>();
    for (Priority each : scenario.getPriorities()) {
      rows.add(
          Text.format(
              "%s %.2f %.0f %b %d %.0f",
              each.getName(),
              each.getShare(),
              each.getThresholdMinutes(),
              each.isSiren(),
              each.getVehicleTypes().size(),
              DistributionFunction.of(Distribution.parse(each.getScene())).mean()));
    }
    return rows;
  }

  @Test
  void prioritiesAreMatchedByNameAndKeepTheirRules() {
    village.extras.put(NewScenario.Extra.PRIORITIES, TWO_PRIORITIES);

    assertEquals(
        List.of("Red 0.25 8 true 1 10", "Green 0.75 20 false 0 30"),
        priorities(importLog("RED", "green", new ArrayList<>())));
  }

  @Test
  void priorityThatOnlyOneSideHasIsKeptOrAddedWithANote() {
    village.extras.put(NewScenario.Extra.PRIORITIES, TWO_PRIORITIES);
    List<String> notes = new ArrayList<>();

    assertEquals(
        List.of("Red 0.25 8 true 1 10", "Green 0.00 20 false 0 99", "Amber 0.75 20 false 0 30"),
        priorities(importLog("Red", "Amber", notes)));
    assertMentions(
        String.join(" ", notes), "no call of the priority \"Green\"", "\"Amber\" is new");
  }

  @ParameterizedTest
  @CsvSource({"'',''", "P1,P2"})
  void logWithoutTheScenariosPrioritiesFitsAllOfThemAlike(String urgent, String other) {
    village.extras.put(NewScenario.Extra.PRIORITIES, TWO_PRIORITIES);
    List<String> notes = new ArrayList<>();

    assertEquals(
        List.of("Red 1.00 8 true 1 25", "Green 1.00 20 false 0 25"),
        priorities(importLog(urgent, other, notes)));
    assertMentions(String.join(" ", notes), "keep their shares");
  }

  @Test
  void singlePriorityIsSplitAndHandsOnItsThreshold() {
    village.settings = List.of("threshold=8");

    Scenario scenario = importLog("A", "B", new ArrayList<>());

    assertEquals(List.of("A 0.25 8 true 0 10", "B 0.75 8 true 0 30"), priorities(scenario));
    assertEquals(QueueOrder.PRIORITY, scenario.getRules().getQueue());
    assertEquals(
        2,
        DistributionFunction.of(Distribution.parse(scenario.getRules().getDispatchDelay())).mean(),
        1e-9);
  }

  @Test
  void delayAndQueueThatTheUserGaveStay() {
    village.settings = List.of("dispatch-delay=0.5", "queue=closest");

    Rules rules = importLog("A", "B", new ArrayList<>()).getRules();

    assertEquals("0.5", rules.getDispatchDelay());
    assertEquals(QueueOrder.CLOSEST, rules.getQueue());
  }
}
