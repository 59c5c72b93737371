package org.ambit.ui.scenario.wizard;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ambit.authoring.InputKind;
import org.ambit.authoring.NewScenario;
import org.ambit.foundation.InputException;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.importer.calls.CallLog;
import org.ambit.importer.calls.CleanTables;
import org.ambit.importer.table.ColumnMapping;
import org.ambit.ui.workbench.tasks.BackgroundWorker;
import org.ambit.ui.workbench.tasks.ProgressDialog;
import org.ambit.ui.workbench.widgets.FileField;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/**
 * Chooses a file, and shows its first rows, the roles of its columns, and what reading it gives.
 */
@NonNullByDefault(DefaultLocation.RETURN_TYPE)
final class SourcePage extends WizardPage {
  private static final int REST_MILLIS = 250;
  private static final String NONE = "(none)";

  final InputKind source;

  private final Context context;
  private final boolean optional;
  private final Map<String, Text> options = new HashMap<>();
  private final Runnable look = this::look;
  private Text file;
  private Composite roles;
  private CTabFolder tabs;
  private BackgroundWorker background;
  private Optional<CallLog> log = Optional.empty();

  /**
   * What the pages of a wizard share. The overrides map a key such as "stations.name" to the column
   * that the user chose.
   */
  record Context(
      Map<String, String> overrides, BooleanSupplier byMatrix, Supplier<@Nullable String> crs) {
    ColumnMapping mapping() {
      ColumnMapping mapping = new ColumnMapping();
      overrides.forEach((key, column) -> mapping.add(key + "=" + column));
      return mapping;
    }
  }

  SourcePage(
      InputKind source, String title, String description, boolean optional, Context context) {
    super(title, title, null);
    this.source = source;
    this.optional = optional;
    this.context = context;
    setDescription(description);
    setPageComplete(optional);
  }

  /** The chosen file, or null if there is none. */
  @Nullable
  Path file() {
    return FileField.path(file.getText());
  }

  String option(String label) {
    return options.containsKey(label) ? options.get(label).getText().strip() : "";
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Widgets.grid(parent, 1);
    GridLayoutFactory.swtDefaults().applyTo(page);
    file = FileField.add(Widgets.grid(page, 2), "Fi&le", optional ? "optional" : "", this::changed);
    Composite more = Widgets.grid(page, 4);
    switch (source) {
      case ROADS -> addOption(more, "Nodes file", "for a table of edges");
      case CALLS ->
          Stream.of(
                  List.of("Time zone", "such as Europe/Vienna"),
                  List.of("Dates", "dmy or mdy, if they do not tell"),
                  List.of("Keep rows", "Unit Type=MEDIC|PRIVATE; …"),
                  List.of("Priorities", "Red=3|E; Green=2"))
              .forEach(option -> addOption(more, option.getFirst(), option.getLast()));
      default -> Widgets.setShown(more, false);
    }
    Composite both = Widgets.fill(Widgets.grid(page, 2), 200);
    roles = Widgets.scrolling(both);
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(0, 14, 0, 0).applyTo(roles);
    GridDataFactory.fillDefaults().grab(false, true).hint(320, 100).applyTo(roles.getParent());
    tabs = Widgets.fill(new CTabFolder(both, SWT.TOP | SWT.BORDER), 100);
    Composite buttons = Widgets.grid(page, 3);
    Widgets.button(
        buttons,
        "Load Columns…",
        () -> Widgets.askToOpen(getShell(), "Load Columns", "*").ifPresent(this::loadColumns));
    Widgets.button(buttons, "Save Columns…", this::saveColumns);
    if (source == InputKind.CALLS) {
      Widgets.button(buttons, "Save Clean and Rejected Rows…", this::saveLog);
    }
    roles.setData(new ColumnMapping());
    background = new BackgroundWorker(page, (task, fraction) -> setMessage(task + "…"));
    setControl(page);
  }

  private void addOption(Composite grid, String label, String hint) {
    new Label(grid, SWT.NONE).setText(label);
    Text text = new Text(grid, SWT.BORDER);
    text.setMessage(hint);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
    text.addListener(SWT.Modify, event -> changed());
    options.put(label, text);
  }

  private Path offered(String name) {
    return file() instanceof Path chosen
        ? chosen.resolveSibling(name)
        : Path.of(System.getProperty("user.home"), name);
  }

  private void loadColumns(Path saved) {
    Widgets.attempt(
        getShell(),
        "Not loaded",
        () ->
            new ColumnMapping()
                .addFrom(saved).overrides().stream()
                    .map(entry -> entry.split("=", 2))
                    .forEach(sides -> context.overrides.put(sides[0], sides[1])));
    changed();
  }

  private void saveColumns() {
    Optional<Path> target = Widgets.askToSave(getShell(), "Save Columns", offered("columns.txt"));
    if (target.isPresent()) {
      Widgets.attempt(
          getShell(), "Not saved", () -> ((ColumnMapping) roles.getData()).saveTo(target.get()));
    }
  }

  private void saveLog() {
    if (log.isEmpty()) {
      return;
    }
    CallLog read = log.get();
    Optional<Path> target =
        Widgets.askToSave(getShell(), "Save Clean Table", offered("clean-calls.csv"));
    if (target.isPresent()) {
      ProgressDialog.forWork(getShell(), "Saving", progress -> writeLog(read, target.get()));
    }
  }

  private static Path writeLog(CallLog log, Path target) {
    Path rejected = CallLog.rejectedBeside(target);
    OutputFiles.requireApart(target, List.of(log.table().file()));
    OutputFiles.requireApart(rejected, List.of(log.table().file()));
    new CleanTables(log).writeCalls(target);
    log.writeRejected(rejected);
    return target;
  }

  CallLog.Options logOptions() {
    Function<String, List<String>> parts =
        label ->
            Stream.of(option(label).split(";"))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    return CallLog.Options.of(
        option("Time zone"), option("Dates"), parts.apply("Keep rows"), parts.apply("Priorities"));
  }

  /** The options for reading this page's file by itself. */
  NewScenario.Imports imports() {
    return new NewScenario.Imports(
        context.mapping(),
        FileField.path(option("Nodes file")),
        null,
        source == InputKind.CALLS ? file() : null,
        logOptions());
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      file.setFocus();
      changed();
    }
  }

  private void changed() {
    background.cancel();
    setPageComplete(optional && file.getText().isBlank());
    getControl().getDisplay().timerExec(REST_MILLIS, look);
  }

  private void look() {
    if (getControl().isDisposed()) {
      return;
    }
    setErrorMessage(null);
    try {
      Path chosen = file();
      NewScenario.Imports imports = imports();
      boolean byMatrix = context.byMatrix.getAsBoolean();
      String crs = context.crs.get();
      if (chosen == null) {
        empty();
      } else {
        setMessage("Reading…");
        background.start(
            progress -> source.look(chosen, byMatrix, crs, imports, progress),
            preview -> show(chosen, preview, imports.mapping()),
            errors ->
                setErrorMessage(
                    errors.isEmpty()
                        ? "The file was not read, because Ambit has a fault."
                        : errors.getFirst().message()));
      }
    } catch (InputException e) {
      setErrorMessage(e.getMessage());
    }
  }

  private void empty() {
    for (CTabItem tab : tabs.getItems()) {
      Control content = tab.getControl();
      tab.dispose();
      content.dispose();
    }
    Widgets.clear(roles);
  }

  private void show(Path chosen, InputKind.Preview preview, ColumnMapping mapping) {
    log = preview.log();
    empty();
    roles.setData(mapping);
    showRoles(chosen, preview.rows().isEmpty() ? List.of() : preview.rows().getFirst(), mapping);
    if (!preview.report().blocks().isEmpty() || preview.problems().size() > 1) {
      Composite column = Widgets.scrolling(tabs);
      preview.problems().forEach(problem -> Widgets.paragraph(column, problem));
      Widgets.add(column, preview.report());
      Widgets.addTab(tabs, "What was found", column.getParent());
    }
    if (!preview.rows().isEmpty()) {
      Widgets.addTab(tabs, "First rows", Widgets.table(tabs, preview.rows()));
    }
    if (preview.rejected().size() > 1) {
      Widgets.addTab(tabs, "Rejected rows", Widgets.table(tabs, preview.rejected()));
    }
    setMessage(null);
    setErrorMessage(
        preview.problems().isEmpty()
            ? null
            : preview.problems().getFirst().replace(chosen.getParent() + File.separator, ""));
    setPageComplete(preview.problems().isEmpty());
  }

  /** Shows a choice of column for each role. Roles that already have a column come first. */
  private void showRoles(Path chosen, List<String> header, ColumnMapping mapping) {
    Map<String, String> columns = header.isEmpty() ? new HashMap<>() : mapping.roles(source.key());
    columns.remove("sheet");
    List<String> choices = new ArrayList<>(List.of(NONE));
    for (int i = 0; i < header.size(); i++) {
      String name = header.get(i);
      choices.add(name.isEmpty() || Collections.frequency(header, name) > 1 ? "#" + (i + 1) : name);
    }
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(100, SWT.DEFAULT)
        .applyTo(Widgets.heading(roles, header.isEmpty() ? "" : "Columns"));
    for (String role :
        columns.keySet().stream()
            .sorted(Comparator.comparing(each -> columns.get(each).isEmpty()))
            .toList()) {
      Combo combo = Widgets.choice(roles, role, choices, () -> {});
      combo.select(Math.max(0, choices.indexOf(columns.get(role))));
      GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(combo);
      combo.addListener(
          SWT.Selection,
          event -> {
            context.overrides.put(
                source.key() + "." + role, combo.getSelectionIndex() == 0 ? "" : combo.getText());
            changed();
          });
    }
    addSheetField(chosen);
    Widgets.setShown(roles.getParent(), roles.getChildren().length > 1);
    Widgets.reflow(roles);
  }

  private void addSheetField(Path chosen) {
    if (chosen.toString().matches("(?i).*\\.(xlsx|xlsm|zip)")) {
      new Label(roles, SWT.NONE).setText("sheet or layer");
      Text sheet = new Text(roles, SWT.BORDER);
      sheet.setText(context.overrides.getOrDefault(source.key() + ".sheet", ""));
      sheet.setMessage("the first; Enter applies");
      GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(sheet);
      sheet.addTraverseListener(
          event -> {
            event.doit = event.detail != SWT.TRAVERSE_RETURN;
            context.overrides.put(source.key() + ".sheet", sheet.getText());
            changed();
          });
    }
  }
}
