package org.ambit.ui.scenario;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ambit.authoring.InputKind;
import org.ambit.authoring.ScenarioImport;
import org.ambit.model.ScenarioFile;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.scenario.pages.CrewPage;
import org.ambit.ui.scenario.pages.DemandPage;
import org.ambit.ui.scenario.pages.EditorPage;
import org.ambit.ui.scenario.pages.ExperimentsPage;
import org.ambit.ui.scenario.pages.FleetPage;
import org.ambit.ui.scenario.pages.MapPage;
import org.ambit.ui.scenario.pages.ResponsePage;
import org.ambit.ui.scenario.pages.ServicePage;
import org.ambit.ui.scenario.pages.SitesPage;
import org.ambit.ui.scenario.pages.TravelPage;
import org.ambit.ui.scenario.wizard.ImportWizard;
import org.ambit.ui.workbench.FileViewer;
import org.ambit.ui.workbench.tasks.ProgressDialog;
import org.ambit.ui.workbench.tasks.TaskBar;
import org.ambit.ui.workbench.widgets.Banner;
import org.ambit.ui.workbench.widgets.TextReportDialog;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;

/** Edits a scenario on several pages, which share one undo stack and one list of problems. */
@NonNullByDefault(DefaultLocation.RETURN_TYPE)
public final class ScenarioEditor extends FileViewer {
  static final String COMMANDS = "org.ambit.ui.scenario.";

  /** The Undo action under true, and the Redo action under false. */
  private final Map<Boolean, Action> steps = new HashMap<>();

  private ScenarioDocument document;
  private List<EditorPage> pages;
  private CTabFolder tabs;
  private ProblemList problems;
  private TaskBar tasks;
  private FileGuard guard;

  @Override
  public void createPartControl(Composite parent) {
    document = new ScenarioDocument(file());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    guard = new FileGuard(parent, document);
    Banner banner = new Banner(parent);
    tabs = Widgets.fill(new CTabFolder(parent, SWT.TOP | SWT.FLAT), 100);
    problems = new ProblemList(parent, this::reveal);
    tasks = new TaskBar(parent);
    MapPage map = new MapPage(document);
    ExperimentsPage experiments = new ExperimentsPage(document);
    pages =
        List.of(
            map,
            new SitesPage(document),
            new FleetPage(document),
            new DemandPage(document),
            new ServicePage(document),
            new ResponsePage(document),
            new CrewPage(document),
            new TravelPage(document),
            experiments);
    pages.forEach(page -> Widgets.addTab(tabs, page.title(), page.create(tabs)));
    tabs.addListener(SWT.Selection, event -> show(pages.get(tabs.getSelectionIndex())));
    offer(
        new StudyMenu(
            getSite().getWorkbenchWindow(),
            document,
            tasks,
            banner,
            map,
            experiments::experiment,
            () -> show(map)));
    for (boolean undo : new boolean[] {true, false}) {
      steps.put(
          undo,
          new Action() {
            @Override
            public void run() {
              document.step(undo);
            }
          });
    }
    document.listen(this::refresh);
    show(map);
  }

  private void offer(StudyMenu analyses) {
    LogStudies logStudies = new LogStudies(getSite().getWorkbenchWindow(), document, analyses);
    Map.<String, Runnable>of(
            "run",
            analyses::run,
            "replay",
            analyses::replay,
            "exportCalls",
            analyses::exportCalls,
            "bound",
            analyses::bound,
            "locate",
            analyses::locate,
            "size",
            analyses::size,
            "calibrate",
            logStudies::calibrate,
            "validate",
            logStudies::validate)
        .forEach((id, work) -> handle(COMMANDS + id, work));
    for (InputKind kind : InputKind.values()) {
      handle(
          COMMANDS + "import." + kind.key(),
          () -> {
            document.enterTypedText();
            new ImportWizard(kind, document).openIn(getSite().getShell());
          });
    }
    Composite corner = new Composite(tabs, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 1).applyTo(corner);
    Button run = Widgets.button(corner, "  &Run  ", analyses::run);
    run.setToolTipText("Run the selected experiment (Ctrl+R)");
    tabs.setTopRight(corner);
    tabs.setTabHeight(corner.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
  }

  ScenarioDocument document() {
    return document;
  }

  private void show(EditorPage page) {
    tabs.setSelection(pages.indexOf(page));
    refresh();
    page.reflow();
  }

  /**
   * Refreshes the visible page, the problems and the undo actions. The map page is refreshed even
   * while hidden, since its what-if estimate is what finds errors in the data files.
   */
  private void refresh() {
    Stream.of(pages.getFirst(), pages.get(tabs.getSelectionIndex()))
        .distinct()
        .forEach(EditorPage::refresh);
    problems.show(document.problems());
    steps.forEach(
        (undo, action) -> {
          action.setEnabled(document.next(undo).isPresent());
          action.setText(
              (undo ? "&Undo " : "&Redo ")
                  + LegacyActionTools.escapeMnemonics(document.next(undo).orElse("")));
        });
    firePropertyChange(PROP_DIRTY);
  }

  private void reveal(ScenarioDocument.Problem problem) {
    // A problem with a whole list, such as having no station, leads to the page with that list.
    Map<EStructuralFeature, Integer> lists =
        Map.of(
            Literals.SCENARIO__STATIONS,
            1,
            Literals.SCENARIO__HOSPITALS,
            1,
            Literals.SCENARIO__AMBULANCES,
            2,
            Literals.SCENARIO__PRIORITIES,
            4);
    if (problem.feature() != null && lists.containsKey(problem.feature())) {
      show(pages.get(lists.get(problem.feature())));
      return;
    }
    pages.stream()
        .skip(1)
        .filter(page -> page.find(problem.part(), problem.feature()).isPresent())
        .findFirst()
        .ifPresent(
            page -> {
              show(page);
              page.find(problem.part(), problem.feature()).ifPresent(Runnable::run);
            });
  }

  @Override
  public void setFocus() {
    // Editors of one kind share their action bars, so the one that is active fills them.
    IActionBars bars = getEditorSite().getActionBars();
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), steps.get(true));
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), steps.get(false));
    bars.updateActionBars();
    tabs.setFocus();
  }

  @Override
  public boolean isDirty() {
    return document != null && (document.isDirty() || document.isTyping());
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  private boolean isAllEntered() {
    document.enterTypedText();
    if (!document.typos().isEmpty()) {
      TextReportDialog.show(getSite().getShell(), "The scenario was not saved", document.typos());
    }
    return document.typos().isEmpty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    Shell shell = getSite().getShell();
    if (isAllEntered()
        && (!guard.wouldOverwrite()
            || MessageDialog.openConfirm(
                shell, "Save", "The file has changed on disk since it was read. Replace it?"))
        && Widgets.attempt(shell, "The scenario was not saved", document::save)) {
      guard.saved();
    } else {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    if (isAllEntered()) {
      Widgets.askToSave(getSite().getShell(), "Save As", file()).ifPresent(this::saveAs);
    }
  }

  /** Data outside the new folder is copied into it, so this may take a while. */
  void saveAs(Path target) {
    Scenario copy = document.copy();
    Path old = file();
    ProgressDialog.forWork(
            getSite().getShell(),
            "Saving",
            progress -> {
              ScenarioFile.write(ScenarioImport.movedTo(copy, old, target), target);
              return target;
            })
        .ifPresent(
            saved -> {
              setFile(saved);
              document.continueIn(file());
              guard.saved();
            });
  }
}
