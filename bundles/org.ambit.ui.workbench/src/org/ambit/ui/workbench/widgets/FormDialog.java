package org.ambit.ui.workbench.widgets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ambit.foundation.InputException;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** A dialog that asks for a few values, and stays open until they are accepted. */
public final class FormDialog extends TitleAreaDialog {
  private final String title;
  private final String explanation;
  private final List<Consumer<Composite>> rows = new ArrayList<>();
  private final Map<String, Supplier<String>> answers = new HashMap<>();
  private final Map<String, Combo> lists = new HashMap<>();
  private Runnable accepted;

  public FormDialog(Shell parent, String title, String explanation) {
    super(parent);
    this.title = title;
    this.explanation = explanation;
    setHelpAvailable(false);
  }

  public FormDialog text(String label, String initial, String hint) {
    rows.add(
        grid -> {
          new Label(grid, SWT.NONE).setText(label);
          Text text = new Text(grid, SWT.BORDER);
          text.setText(initial);
          text.setMessage(hint);
          GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
          answers.put(label, text::getText);
        });
    return this;
  }

  public FormDialog choice(String label, List<String> choices) {
    rows.add(
        grid -> {
          Combo combo = Widgets.choice(grid, label, choices, () -> {});
          GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(combo);
          answers.put(label, combo::getText);
          lists.put(label, combo);
        });
    return this;
  }

  public FormDialog file(String label, String hint) {
    rows.add(grid -> answers.put(label, FileField.add(grid, label, hint, () -> {})::getText));
    return this;
  }

  /** While the answers are being accepted. */
  public String answer(String label) {
    return answers.get(label).get().strip();
  }

  /** Which item of a list was chosen. */
  public int index(String label) {
    return lists.get(label).getSelectionIndex();
  }

  public double number(String label, double above, double most) {
    double number = FieldParser.number(answer(label));
    if (number <= above || number > most) {
      throw new InputException(
          label
              + " must be above "
              + org.ambit.foundation.Text.plain(above)
              + " and at most "
              + org.ambit.foundation.Text.plain(most)
              + ".");
    }
    return number;
  }

  /**
   * Opens the dialog. The step reads the answers and may refuse them; what it gives is run once the
   * dialog has closed.
   */
  public void ask(Function<FormDialog, Runnable> step) {
    List<Runnable> next = new ArrayList<>();
    accepted = () -> next.add(step.apply(this));
    open();
    next.forEach(Runnable::run);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    setTitle(title);
    setMessage(explanation);
    Composite grid = Widgets.grid((Composite) super.createDialogArea(parent), 2);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 12).spacing(12, 6).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, true).hint(640, SWT.DEFAULT).applyTo(grid);
    rows.forEach(row -> row.accept(grid));
    return grid.getParent();
  }

  @Override
  protected Point getInitialSize() {
    return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
  }

  @Override
  protected void okPressed() {
    try {
      accepted.run();
      super.okPressed();
    } catch (InputException e) {
      setErrorMessage(e.problems().getFirst());
    }
  }
}
