package org.ambit.ui.workbench.widgets;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A coloured strip that shows a message, with buttons for what can be done about it. */
public final class Banner {
  private final Composite strip;

  /**
   * A button of the banner.
   *
   * @param stays whether the banner stays open when the button is pressed
   */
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
