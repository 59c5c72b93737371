package org.ambit.ui.workbench.widgets;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.ambit.model.ScenarioFile;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A field for a path, with a button that chooses a file. */
public final class FileField {
  private FileField() {}

  /** Adds a label and the field to a grid of two columns, and returns the field's text box. */
  public static Text add(Composite grid, String label, String hint, Runnable changed) {
    return add(
        grid,
        label,
        hint,
        changed,
        () -> Widgets.askToOpen(grid.getShell(), label.replace("&", ""), "*"));
  }

  public static Text add(
      Composite grid,
      String label,
      String hint,
      Runnable changed,
      Supplier<Optional<Path>> chooser) {
    new Label(grid, SWT.NONE).setText(label);
    Composite row = Widgets.grid(grid, 2);
    Text text = new Text(row, SWT.BORDER);
    text.setMessage(hint);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(100, SWT.DEFAULT)
        .applyTo(text);
    text.addListener(SWT.Modify, event -> changed.run());
    Widgets.button(
        row, "Browse…", () -> chooser.get().ifPresent(file -> text.setText(file.toString())));
    return text;
  }

  /**
   * The absolute path that a field's text stands for, or null if the text is blank. The result has
   * no null annotation, because many callers have already checked that the text is not blank.
   */
  @NonNullByDefault(DefaultLocation.PARAMETER)
  public static Path path(String text) {
    return text.isBlank()
        ? null
        : ScenarioFile.resolve(Path.of("here"), text.strip()).toAbsolutePath();
  }
}
