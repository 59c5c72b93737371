package org.ambit.ui.scenario.form;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.ambit.foundation.InputException;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/**
 * Labelled fields for the properties of one thing. Each keystroke is entered at once, and a mark
 * shows what is wrong.
 */
public final class FieldGroup<T> implements ScenarioView {
  private final Composite grid;
  private final ScenarioDocument document;
  private final Supplier<@Nullable T> subject;
  private final List<Field> fields = new ArrayList<>();
  private boolean refreshing;
  private int labelWidth = SWT.DEFAULT;

  /** While the subject is null, the fields are disabled. */
  public FieldGroup(Composite parent, ScenarioDocument document, Supplier<@Nullable T> subject) {
    this.document = document;
    this.subject = subject;
    grid = Widgets.grid(parent, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(14, 5).applyTo(grid);
  }

  /** Widens the labels, so that these fields line up with others above or below. */
  public FieldGroup<T> labelWidth(int pixels) {
    labelWidth = pixels;
    return this;
  }

  public Composite control() {
    return grid;
  }

  public FieldGroup<T> add(Property<T> property, String hint) {
    fields.add(new Field(property, hint));
    return this;
  }

  /** A field for a path from the scenario's folder, with a button to choose the file. */
  public FieldGroup<T> addFile(Property<T> property, String hint) {
    add(property, hint);
    Text text = (Text) fields.getLast().control;
    Composite row = Widgets.grid(grid, 2);
    text.setParent(row);
    Widgets.button(row, "…", () -> chooseFile(property.title(), text))
        .setToolTipText("Choose a file");
    return this;
  }

  /**
   * Asks for a file and enters its path, which is relative if the file is in the scenario's folder.
   */
  private void chooseFile(String title, Text text) {
    Optional<Path> chosen = Widgets.askToOpen(grid.getShell(), title, "*");
    if (chosen.isPresent()) {
      Path file = chosen.get();
      Path folder = document.file().getParent();
      text.setText(
          file.startsWith(folder)
              ? folder.relativize(file).toString().replace(File.separatorChar, '/')
              : file.toString());
    }
  }

  @Override
  public void refresh() {
    refreshing = true;
    fields.forEach(Field::refresh);
    refreshing = false;
  }

  @Override
  public Optional<Runnable> find(@Nullable EObject part, @Nullable EStructuralFeature feature) {
    return fields.stream()
        .filter(field -> subject.get() == part && field.property.feature() == feature)
        .findFirst()
        .map(field -> field.control::setFocus);
  }

  private final class Field {
    final Property<T> property;
    final Control control;
    private final Label label;
    private final String hint;

    /**
     * The value that this field last showed or entered. The text is rewritten only if the model
     * differs from it, so "1." survives while "1.5" is being typed.
     */
    private @Nullable String entered;

    private @Nullable Object shown;

    Field(Property<T> property, String hint) {
      this.property = property;
      this.hint = hint;
      label = new Label(grid, SWT.NONE);
      GridDataFactory.swtDefaults().hint(labelWidth, SWT.DEFAULT).applyTo(label);
      label.setText(LegacyActionTools.escapeMnemonics(property.title()));
      List<String> choices = property.choices().get();
      control =
          choices.isEmpty()
              ? new Text(grid, SWT.BORDER)
              : choices.equals(Property.YES_NO)
                  ? new Button(grid, SWT.CHECK)
                  : new Combo(grid, SWT.READ_ONLY);
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .align(SWT.FILL, SWT.CENTER)
          .hint(70, SWT.DEFAULT)
          .applyTo(control);
      control.addListener(control instanceof Text ? SWT.Modify : SWT.Selection, event -> enter());
      control.addListener(SWT.FocusOut, event -> document.leaveField());
      control.addDisposeListener(event -> document.clearTypo(this));
      label.setToolTipText(hint);
    }

    private String text() {
      return switch (control) {
        case Text text -> text.getText();
        case Combo combo -> combo.getText();
        default -> ((Button) control).getSelection() ? "yes" : "no";
      };
    }

    private void enter() {
      @Nullable T part = subject.get();
      if (refreshing || part == null) {
        return;
      }
      try {
        document.type(
            control instanceof Text ? this : null,
            "Change " + property.title(),
            () -> {
              property.enter(part, text());
              entered = property.read().apply(part);
            });
      } catch (InputException e) {
        entered = null;
        document.setTypo(
            this,
            new ScenarioDocument.Problem(
                property.title() + ": " + e.getMessage(),
                part instanceof EObject object ? object : null,
                property.feature()));
      }
    }

    void refresh() {
      @Nullable T part = subject.get();
      if (!Objects.equals(part, shown)) {
        document.clearTypo(this);
        document.leaveField();
        entered = null;
        shown = part;
      }
      control.setEnabled(part != null);
      String value = part == null ? "" : property.read().apply(part);
      if (document.typo(this).isEmpty() && (!value.equals(entered) || control instanceof Combo)) {
        show(value);
      }
      Optional<String> problem =
          document
              .typo(this)
              .map(ScenarioDocument.Problem::message)
              .or(() -> document.problemAt(part, property.feature()));
      Image mark = problem.isEmpty() ? null : ProblemMarks.error();
      if (control.getData(ProblemMarks.KEY) == null) {
        control.setData(ProblemMarks.KEY, new ControlDecoration(control, SWT.LEFT | SWT.CENTER));
      }
      ((ControlDecoration) control.getData(ProblemMarks.KEY)).setImage(mark);
      control.setToolTipText(LegacyActionTools.escapeMnemonics(problem.orElse(hint)));
      control.getParent().redraw();
    }

    private void show(String value) {
      entered = value;
      switch (control) {
        case Text text -> text.setText(value);
        case Combo combo -> {
          if (!List.of(combo.getItems()).equals(property.choices().get())) {
            combo.setItems(property.choices().get().toArray(String[]::new));
          }
          combo.select(combo.indexOf(value));
        }
        default -> ((Button) control).setSelection(value.equals("yes"));
      }
    }
  }
}
