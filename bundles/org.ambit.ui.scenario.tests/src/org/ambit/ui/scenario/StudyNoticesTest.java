package org.ambit.ui.scenario;

import static org.ambit.testing.Messages.assertMentions;
import static org.ambit.ui.scenario.LiveWorkbench.act;
import static org.ambit.ui.scenario.LiveWorkbench.ask;
import static org.ambit.ui.scenario.LiveWorkbench.await;
import static org.ambit.ui.scenario.LiveWorkbench.awaitText;
import static org.ambit.ui.scenario.LiveWorkbench.button;
import static org.ambit.ui.scenario.LiveWorkbench.command;
import static org.ambit.ui.scenario.LiveWorkbench.enter;
import static org.ambit.ui.scenario.LiveWorkbench.open;
import static org.ambit.ui.scenario.LiveWorkbench.page;
import static org.ambit.ui.scenario.LiveWorkbench.press;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.ambit.examples.ExampleCity;
import org.ambit.model.ScenarioFile;
import org.ambit.model.Setting;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An analysis tells the user what it leaves out, and what is doubtful in its data. */
@Timeout(60)
@ExtendWith(LiveWorkbench.class)
class StudyNoticesTest {
  private static final String WARNING = "1 later time could not be read";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"exportCalls", "bound", "size"})
  void analysisOfOneVariantNamesThoseThatItLeavesOut(String analysis) throws InterruptedException {
    Path file = ExampleCity.in(folder);
    Scenario scenario = ScenarioFile.read(file);
    scenario.getExperiments().getFirst().getVariants().add("fleet=11|12");
    ScenarioFile.write(scenario, file);
    open(file);
    command(ScenarioEditor.COMMANDS + analysis);
    assertMentions(awaitText("leaves out these variants"), "fleet=11|12");
    press("Cancel");
    assertEquals(List.of(), ask(LiveWorkbench::dialogs));
  }

  @Test
  void variedDurationsOfAnOlderScenarioCanBePaired() throws InterruptedException {
    Path file = ExampleCity.in(folder);
    Scenario scenario = ScenarioFile.read(file);
    Setting.apply("sampling=original", scenario);
    Experiment experiment = scenario.getExperiments().getFirst();
    experiment.setDays(1);
    experiment.getPolicies().retainAll(List.of("closest+home"));
    experiment.getVariants().add("scene=gamma(3,5)|gamma(3,6)");
    ScenarioFile.write(scenario, file);
    open(file);
    ScenarioEditor editor = ask(Editing::editor);

    Editing.run();
    act(() -> LiveWorkbench.page().activate(editor));
    press("Pair Them");

    await(editor::isDirty);
    assertEquals("paired", Editing.scenario().getRules().getSampling().getLiteral());
  }

  /** Ten days of a call each hour, of which the first has an arrival that is no time. */
  private String openWithLog() throws IOException {
    open(ExampleCity.in(folder));
    List<String> rows = new ArrayList<>(List.of("Incident,Received,On Scene,Longitude,Latitude"));
    for (int hour = 0; hour < 240; hour++) {
      LocalDateTime received = LocalDateTime.of(2025, 3, 17, 0, 10, 5).plusHours(hour);
      Object arrived = hour == 0 ? "soon" : received.plusSeconds(200 + hour % 50);
      rows.add(hour + "," + received + "," + arrived + ",-30.012401,45.012524");
    }
    return Files.write(folder.resolve("log.csv"), rows).toString();
  }

  @Test
  void replayShowsTheWarningsOfItsLog() throws IOException, InterruptedException {
    String log = openWithLog();
    command(ScenarioEditor.COMMANDS + "replay");
    enter("Calls", log);
    press("OK");
    awaitText(WARNING);
    press("Close");
    assertMentions(ask(() -> page().getActiveEditor().getTitle()), ".results");
  }

  @Test
  void calibrationShowsTheWarningsOfItsLogBeforeItIsApplied()
      throws IOException, InterruptedException {
    String log = openWithLog();
    command(ScenarioEditor.COMMANDS + "calibrate");
    enter("Call log", log);
    press("OK");
    awaitText(WARNING);
    assertTrue(ask(() -> button("Apply").isPresent()));
    press("Close");
  }
}
