package org.ambit.ui.workbench.widgets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ambit.foundation.InputException;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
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

/**
 * A dialog that asks for a few values, and stays open until they are valid. Add its rows with
 * {@link #text}, {@link #choice} and {@link #file}, and then call {@link #ask}. Each answer is
 * looked up by its row's label.
 */
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
public final class FormDialog extends TitleAreaDialog {
  private final String title;
  private final String explanation;
  private final List<Consumer<Composite>> rows = new ArrayList<>();
  private final Map<String, Supplier<String>> answers = new HashMap<>();
  private final Map<String, Combo> lists = new HashMap<>();
  private Runnable accepted = () -> {};

  public FormDialog(@NonNull Shell parent, @NonNull String title, @NonNull String explanation) {
    super(parent);
    this.title = title;
    this.explanation = explanation;
    setHelpAvailable(false);
  }

  public FormDialog text(@NonNull String label, @NonNull String initial, @NonNull String hint) {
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

  public FormDialog choice(@NonNull String label, @NonNull List<String> choices) {
    rows.add(
        grid -> {
          Combo combo = Widgets.choice(grid, label, choices, () -> {});
          GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(combo);
          answers.put(label, combo::getText);
          lists.put(label, combo);
        });
    return this;
  }

  public FormDialog file(@NonNull String label, @NonNull String hint) {
    rows.add(grid -> answers.put(label, FileField.add(grid, label, hint, () -> {})::getText));
    return this;
  }

  /** The text of a row. It can be read only while the step given to {@link #ask} is running. */
  public String answer(@NonNull String label) {
    return answers.get(label).get().strip();
  }

  /** The index of the item that is chosen in a list. */
  public int index(@NonNull String label) {
    return lists.get(label).getSelectionIndex();
  }

  public double number(@NonNull String label, double above, double most) {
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
   * Opens the dialog. When the user presses OK, the step reads the answers. If it throws an {@link
   * InputException}, the dialog shows the message and stays open. Otherwise the dialog closes, and
   * then the action that the step returned is run.
   */
  public void ask(@NonNull Function<FormDialog, Runnable> step) {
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
