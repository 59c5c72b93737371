package org.ambit.ui.workbench.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Scrollable;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/**
 * Gives each new control with a border or scroll bars a size before its first layout.
 *
 * <p>SWT makes controls one pixel large, and they stay so while they are hidden. Whenever a parent
 * is resized, GTK tries to fit borders and scroll bars into that pixel, and prints a warning.
 */
public final class InitialSizes {
  private static final int WIDTH = 800;
  private static final int HEIGHT = 500;

  private InitialSizes() {}

  public static void install(Display display) {
    if (!SWT.getPlatform().equals("gtk")) {
      return;
    }
    // SWT sends this event once for each new widget, before it next lays anything out.
    display.addListener(
        SWT.Skin,
        event -> {
          if (event.widget instanceof Scrollable control && needsSize(control)) {
            give(control);
          }
        });
  }

  /**
   * Gives a control its provisional size at once, for when its content is laid out or measured
   * before the control itself is.
   */
  static void give(Control control) {
    control.setSize(WIDTH, HEIGHT);
  }

  private static boolean needsSize(Scrollable control) {
    Composite parent = control.getParent();
    boolean isPlacedLater =
        !(control instanceof Shell) && parent != null && parent.getLayout() != null;
    boolean hasTrim = (control.getStyle() & (SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL)) != 0;
    boolean isOneLine =
        control instanceof Combo
            || control instanceof Text && (control.getStyle() & SWT.MULTI) == 0;
    return isPlacedLater && hasTrim && !isOneLine && control.getSize().equals(new Point(0, 0));
  }
}
