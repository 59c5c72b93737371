package org.ambit.ui.workbench.widgets;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A strip above the pages that tells of something and offers what to do. */
@NonNullByDefault
public final class Banner {
  private final Composite strip;

  /** A button. Unless it stays, pressing it closes the banner. */
  public record Choice(String text, boolean stays, Runnable action) {}

  public Banner(Composite parent) {
    strip = Widgets.grid(parent, 5);
    GridLayoutFactory.fillDefaults().numColumns(5).margins(10, 4).applyTo(strip);
    Theme.exempt(strip);
    Theme.follow(strip, this::colour);
    hide();
  }

  private void colour() {
    Stream.concat(Stream.of(strip), Stream.of(strip.getChildren()).filter(Label.class::isInstance))
        .forEach(
            control -> {
              Theme.exempt(control);
              control.setBackground(Theme.colour(0xfff0c8, 0x54431c));
              control.setForeground(Theme.ink());
            });
  }

  public void show(String text, Choice... choices) {
    Widgets.clear(strip);
    Widgets.paragraph(strip, text);
    for (Choice choice : choices) {
      Widgets.button(
          strip,
          choice.text,
          () -> {
            Widgets.setShown(strip, choice.stays);
            choice.action.run();
          });
    }
    colour();
    Widgets.setShown(strip, true);
  }

  public void hide() {
    Widgets.setShown(strip, false);
  }
}
