package org.ambit.ui.scenario.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ambit.foundation.files.CsvOutput;
import org.ambit.ui.workbench.widgets.Theme;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.FocusCellOwnerDrawHighlighter;
import org.eclipse.jface.viewers.ICellEditorListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TableViewerFocusCellManager;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;

/**
 * A table whose cells are edited in place, by mouse or keyboard, and which takes a paste from a
 * spreadsheet.
 */
public final class PartTable<T> implements ScenarioView {
  private final ScenarioDocument document;
  private final String title;
  private final TableRows<T> rows;
  private final List<Property<T>> columns;
  private final TableViewer viewer;
  private final TableViewerFocusCellManager focus;

  /** For each row on show, the texts of its cells and then the problem of each cell. */
  private List<List<String>> shown = List.of();

  private Consumer<List<T>> removal = this::removeAtOnce;

  public PartTable(
      Composite parent,
      ScenarioDocument document,
      String title,
      TableRows<T> rows,
      List<Property<T>> columns) {
    this.document = document;
    this.title = title;
    this.rows = rows;
    this.columns = columns;
    Composite whole = Widgets.fill(Widgets.grid(parent, 1), 150);
    addButtons(Widgets.grid(whole, 6));
    viewer =
        new TableViewer(
            whole, SWT.BORDER | SWT.FULL_SELECTION | SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
    Table table = Widgets.fill(viewer.getTable(), 60);
    table.setData(ProblemMarks.KEY, title);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    Theme.follow(table, () -> table.setHeaderForeground(Theme.ink()));
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    columns.forEach(this::addColumn);
    ColumnViewerToolTipSupport.enableFor(viewer);
    focus =
        new TableViewerFocusCellManager(viewer, new FocusCellOwnerDrawHighlighter(viewer, false));
    TableViewerEditor.create(
        viewer,
        focus,
        new ColumnViewerEditorActivationStrategy(viewer) {
          @Override
          @NonNullByDefault({})
          protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
            return event.eventType == ColumnViewerEditorActivationEvent.KEY_PRESSED
                ? event.keyCode == SWT.CR || event.keyCode == SWT.F2
                : event.eventType != ColumnViewerEditorActivationEvent.MOUSE_CLICK_SELECTION;
          }
        },
        ColumnViewerEditor.TABBING_HORIZONTAL
            | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR
            | ColumnViewerEditor.KEYBOARD_ACTIVATION);
    table.addListener(SWT.KeyDown, this::press);
    table.addListener(SWT.Resize, event -> fitColumns());
    Runnable apply =
        () -> {
          if (!table.isDisposed() && viewer.isCellEditorActive()) {
            viewer.applyEditorValue();
          }
        };
    document.beforeUse(apply);
  }

  private void addButtons(Composite bar) {
    Widgets.heading(bar, title);
    if (rows.add() != null) {
      Widgets.button(bar, "Add", this::add).setToolTipText("Add a row (Insert)");
      Widgets.button(bar, "Remove", this::remove)
          .setToolTipText("Remove the selected rows (Delete)");
    }
    Consumer<T> raiser = rows.raise();
    if (raiser != null) {
      Widgets.button(bar, "Up", () -> selected().ifPresent(row -> raise(row, raiser)))
          .setToolTipText("Move the selected row up");
    }
    if (columns.size() > 1) {
      Widgets.button(bar, "Paste", this::paste)
          .setToolTipText(
              "Paste cells from a spreadsheet at the selected cell, or as new rows if none is selected (Ctrl+V)");
    }
  }

  private void addColumn(Property<T> property) {
    TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
    column.getColumn().setText(property.title());
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          @NonNullByDefault({})
          public String getText(Object element) {
            return row(element).map(property.read()).orElse("");
          }

          @Override
          @NonNullByDefault({})
          public String getToolTipText(Object element) {
            Optional<String> problem = document.problemAt(element, property.feature());
            return problem.isPresent() ? problem.get() : null;
          }

          @Override
          @NonNullByDefault({})
          public Image getImage(Object element) {
            return getToolTipText(element) == null ? null : ProblemMarks.error();
          }
        });
    if (property.write() != null) {
      column.setEditingSupport(new Editing(property));
    }
  }

  private Optional<T> row(@Nullable Object element) {
    return rows.all().get().stream().filter(each -> Objects.equals(each, element)).findFirst();
  }

  public Optional<T> selected() {
    return row(viewer.getStructuredSelection().getFirstElement());
  }

  public void select(T row) {
    viewer.setSelection(new StructuredSelection(row), true);
  }

  public void whenSelected(Runnable step) {
    viewer.addSelectionChangedListener(event -> step.run());
  }

  private void change(String label, Runnable change) {
    Widgets.attempt(viewer.getTable().getShell(), title, () -> document.edit(label, change));
  }

  private void add() {
    Supplier<T> adder = rows.add();
    if (adder != null) {
      List<T> added = new ArrayList<>();
      change("Add to " + title, () -> added.add(adder.get()));
      added.forEach(this::select);
    }
  }

  private void raise(T row, Consumer<T> raiser) {
    int index = rows.all().get().indexOf(row);
    change("Move Up", () -> raiser.accept(row));
    select(rows.all().get().get(Math.max(0, index - 1)));
  }

  private void remove() {
    List<?> selection = viewer.getStructuredSelection().toList();
    removal.accept(rows.all().get().stream().filter(selection::contains).toList());
  }

  /**
   * Replaces the way in which selected rows are removed. The step may ask the user first, and must
   * call {@link ScenarioDocument#edit} itself.
   */
  public void removeBy(Consumer<List<T>> step) {
    removal = step;
  }

  private void removeAtOnce(List<T> gone) {
    change("Remove from " + title, () -> gone.reversed().forEach(rows.remove()));
  }

  private void paste() {
    Clipboard clipboard = new Clipboard(viewer.getTable().getDisplay());
    String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
    clipboard.dispose();
    int firstEditable = (int) columns.stream().takeWhile(column -> column.write() == null).count();
    int column =
        selected().isEmpty() || focus.getFocusCell() == null
            ? firstEditable
            : Math.max(firstEditable, focus.getFocusCell().getColumnIndex());
    change(
        "Paste",
        () ->
            TablePaste.paste(
                text,
                rows,
                columns,
                selected()
                    .map(rows.all().get()::indexOf)
                    .orElse(rows.add() == null ? 0 : rows.all().get().size()),
                column));
  }

  /** Copies the titles and the selected rows as tab-separated text. */
  private void copy() {
    StringBuilder text = new StringBuilder(tabbed(columns.stream().map(Property::title).toList()));
    for (int index : viewer.getTable().getSelectionIndices()) {
      text.append(tabbed(shown.get(index).subList(0, columns.size())));
    }
    Clipboard clipboard = new Clipboard(viewer.getTable().getDisplay());
    clipboard.setContents(
        new Object[] {text.toString()}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  private static String tabbed(List<String> cells) {
    return cells.stream().map(CsvOutput::guarded).collect(Collectors.joining("\t", "", "\n"));
  }

  private void press(Event key) {
    boolean command = key.stateMask == SWT.MOD1;
    if (command && key.keyCode == 'v') {
      paste();
    } else if (command && key.keyCode == 'c') {
      copy();
    } else if (key.keyCode == SWT.ESC) {
      viewer.setSelection(StructuredSelection.EMPTY);
    } else if (rows.add() != null && key.keyCode == SWT.DEL) {
      remove();
    } else if (rows.add() != null && key.keyCode == SWT.INSERT) {
      add();
    }
  }

  @Override
  public void refresh() {
    List<T> all = List.copyOf(rows.all().get());
    List<List<String>> now = all.stream().map(this::textsAndProblems).toList();
    if (!now.equals(shown) || !all.equals(viewer.getInput())) {
      shown = now;
      if (all.equals(viewer.getInput())) {
        viewer.update(all.toArray(), null);
      } else {
        viewer.setInput(all);
      }
      fitColumns();
    }
  }

  private List<String> textsAndProblems(T row) {
    List<String> texts = new ArrayList<>();
    columns.forEach(column -> texts.add(column.read().apply(row)));
    columns.forEach(column -> texts.add(document.problemAt(row, column.feature()).orElse("")));
    return texts;
  }

  private void fitColumns() {
    ColumnWidths.fit(viewer.getTable(), columns.stream().map(Property::title).toList(), shown);
  }

  @Override
  public Optional<Runnable> find(@Nullable EObject part, @Nullable EStructuralFeature feature) {
    int column = Math.max(0, columns.stream().map(Property::feature).toList().indexOf(feature));
    boolean mine = columns.get(column).feature() == feature;
    return row(part).filter(any -> mine).map(row -> () -> viewer.editElement(row, column));
  }

  @NonNullByDefault(DefaultLocation.RETURN_TYPE)
  private final class Editing extends EditingSupport {
    private final Property<T> property;
    private CellEditor editor;

    Editing(Property<T> property) {
      super(viewer);
      this.property = property;
    }

    @Override
    protected CellEditor getCellEditor(Object element) {
      if (editor != null) {
        editor.dispose();
      }
      List<String> choices = property.choices().get();
      editor =
          choices.isEmpty()
              ? new TextCellEditor(viewer.getTable())
              : new ComboBoxCellEditor(
                  viewer.getTable(), choices.toArray(String[]::new), SWT.READ_ONLY);
      editor.addListener(
          new ICellEditorListener() {
            @Override
            public void editorValueChanged(boolean wasValid, boolean isValid) {
              document.setTyping(true);
            }

            @Override
            public void applyEditorValue() {
              cancelEditor();
            }

            @Override
            public void cancelEditor() {
              document.setTyping(false);
            }
          });
      return editor;
    }

    @Override
    protected boolean canEdit(Object element) {
      return true;
    }

    @Override
    protected Object getValue(Object element) {
      String text = row(element).map(property.read()).orElse("");
      return editor instanceof TextCellEditor
          ? text
          : (Object) property.choices().get().indexOf(text);
    }

    @Override
    protected void setValue(Object element, Object value) {
      if (!value.equals(getValue(element))) {
        String text =
            value instanceof Integer index ? property.choices().get().get(index) : value.toString();
        row(element)
            .ifPresent(
                row -> change("Change " + property.title(), () -> property.enter(row, text)));
      }
    }
  }
}
