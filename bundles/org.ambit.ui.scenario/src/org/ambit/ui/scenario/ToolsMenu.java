package org.ambit.ui.scenario;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.CsvOutput;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.papers.JagtenbergReproduction;
import org.ambit.papers.LeeReproduction;
import org.ambit.papers.MaxwellReproduction;
import org.ambit.papers.Reproduction;
import org.ambit.papers.ReproductionRunner;
import org.ambit.papers.SchmidReproduction;
import org.ambit.results.review.TextReport;
import org.ambit.runner.policies.PluginFolder;
import org.ambit.runner.policies.PluginJar;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.runner.policies.PolicyDescriptor;
import org.ambit.study.places.PairTimes;
import org.ambit.ui.scenario.wizard.NewWizard;
import org.ambit.ui.workbench.tasks.ProgressDialog;
import org.ambit.ui.workbench.widgets.FileField;
import org.ambit.ui.workbench.widgets.FormDialog;
import org.ambit.ui.workbench.widgets.TextReportDialog;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** The commands that need no open scenario. */
@NonNullByDefault(DefaultLocation.RETURN_TYPE)
public final class ToolsMenu extends AbstractHandler {
  private IWorkbenchWindow window;
  private Shell shell;

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    window = HandlerUtil.getActiveWorkbenchWindow(event);
    shell = window.getShell();
    switch (event.getCommand().getId().substring(ScenarioEditor.COMMANDS.length())) {
      case "new" -> new NewWizard(window).openIn(shell);
      case "install" ->
          Widgets.askToOpen(shell, "Install Plug-in", "*.jar").ifPresent(this::install);
      case "plugins" -> removePlugin();
      case "travel" -> travel();
      default -> reproduce();
    }
    return null;
  }

  private void install(Path jar) {
    Widgets.attempt(
        shell,
        "The plug-in was not installed",
        () -> {
          PluginJar plugin = PluginFolder.ofUser().install(jar);
          refreshEditors();
          MessageDialog.openInformation(
              shell,
              "Install Plug-in",
              "Installed "
                  + plugin.id()
                  + ". The Experiments page now offers "
                  + plugin.policies().stream()
                      .map(PolicyDescriptor::id)
                      .collect(Collectors.joining(", "))
                  + ".");
        });
  }

  private void removePlugin() {
    List<String> ids = PluginFolder.ofUser().list().stream().map(PluginJar::id).toList();
    if (ids.isEmpty()) {
      MessageDialog.openInformation(shell, "Remove Plug-in", "No plug-in is installed.");
      return;
    }
    new FormDialog(
            shell,
            "Remove Plug-in",
            "Scenarios that name its policies keep them, and list them as problems.")
        .choice("Plug-in", ids)
        .ask(
            answers -> {
              PluginFolder.ofUser().remove(answers.answer("Plug-in"));
              return this::refreshEditors;
            });
  }

  private void refreshEditors() {
    for (IEditorReference reference : window.getActivePage().getEditorReferences()) {
      if (reference.getEditor(false) instanceof ScenarioEditor editor) {
        editor.document().refreshCatalog();
      }
    }
  }

  private void travel() {
    new FormDialog(
            shell,
            "Driving Times",
            "Adds siren minutes to a table with the columns from_lon, from_lat, to_lon and to_lat.")
        .file("Roads", "any road file")
        .file("Pairs", "the table")
        .ask(
            answers -> {
              Path roads = FileField.path(answers.answer("Roads"));
              Path pairs = FileField.path(answers.answer("Pairs"));
              if (roads == null || pairs == null) {
                throw new InputException("Choose both files.");
              }
              return () -> saveDrivingTimes(roads, pairs);
            });
  }

  private void saveDrivingTimes(Path roads, Path pairs) {
    Path offered = pairs.resolveSibling(Text.stem(pairs) + "-minutes.csv");
    Optional<Path> target = Widgets.askToSave(shell, "Save Driving Times", offered);
    if (target.isPresent()) {
      ProgressDialog.forWork(
          shell,
          "Driving Times",
          progress -> writeDrivingTimes(roads, pairs, target.get(), progress));
    }
  }

  private static Path writeDrivingTimes(Path roads, Path pairs, Path target, Progress progress) {
    OutputFiles.requireApart(target, List.of(roads, pairs));
    double maxOffRoadKm = ScenarioFactory.eINSTANCE.createRoadTravel().getMaxOffRoadKm();
    List<List<String>> rows =
        PairTimes.compute(
            roads, pairs, OptionalDouble.empty(), maxOffRoadKm, new Diagnostics(), progress);
    CsvOutput.write(target, csv -> rows.forEach(csv::row));
    return target;
  }

  private void reproduce() {
    Map<String, Function<ReproductionRunner, Reproduction>> papers = new LinkedHashMap<>();
    papers.put("Lee (2011)", LeeReproduction::reproduce);
    papers.put(
        "Schmid (2012)",
        runner -> SchmidReproduction.reproduce(runner, SchmidReproduction.PAPERS_DAYS));
    papers.put("Maxwell et al. (2014)", MaxwellReproduction::reproduce);
    papers.put(
        "Jagtenberg et al. (2016), the two towns",
        runner -> JagtenbergReproduction.reproduce(runner, null));
    new FormDialog(
            shell,
            "Reproduce a Paper",
            "Repeats a paper's experiments, and sets its claims beside our figures. It may take a few minutes.")
        .choice("Paper", List.copyOf(papers.keySet()))
        .ask(
            answers -> {
              String paper = answers.answer("Paper");
              return () -> reproduce(paper, papers.get(paper));
            });
  }

  private void reproduce(String paper, Function<ReproductionRunner, Reproduction> experiments) {
    Optional<TextReport> report =
        ProgressDialog.forWork(
            shell,
            paper,
            progress -> {
              try (ReproductionRunner runner =
                  new ReproductionRunner(
                      PolicyCatalog.installed(), OptionalInt.empty(), 1, progress)) {
                return experiments.apply(runner).report();
              }
            });
    if (report.isPresent()) {
      new TextReportDialog(shell, paper, "", column -> Widgets.add(column, report.get())).open();
    }
  }
}
