package org.ambit.ui.workbench.widgets;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** The user's choice of a light or dark theme, and the colours of whatever Ambit paints itself. */
public final class Theme {
  private static final String SETTING = "theme";
  private static final List<Runnable> LISTENERS = new ArrayList<>();
  private static boolean dark;

  private Theme() {}

  public static boolean isDark() {
    return dark;
  }

  /** Picks the colour for the present theme from two that are given as 0xRRGGBB. */
  public static Color colour(int inLight, int inDark) {
    int rgb = dark ? inDark : inLight;
    return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
  }

  /** The colour of backgrounds. */
  public static Color paper() {
    return colour(0xffffff, 0x26282b);
  }

  /** The colour of text. */
  public static Color ink() {
    return colour(0x282c34, 0xe4e6ea);
  }

  /** The colour of grid lines and outlines. */
  public static Color faint() {
    return colour(0xe2e4e8, 0x45484d);
  }

  /**
   * Runs {@code restyle} now, and again after each change of theme until the control is disposed
   * of.
   */
  public static void follow(Control control, Runnable restyle) {
    LISTENERS.add(restyle);
    control.addDisposeListener(event -> LISTENERS.remove(restyle));
    restyle.run();
  }

  /** Keeps the theme's style sheet off a control that has colours of its own. */
  public static void exempt(Control control) {
    control.setData("org.eclipse.e4.ui.css.disabled", true);
  }

  /** Applies the theme that the user last chose, or else the system's. */
  public static void restore() {
    apply(
        WorkbenchSettings.read(SETTING).stream()
            .findFirst()
            .map("dark"::equals)
            .orElseGet(Display::isSystemDarkTheme));
  }

  public static void choose(boolean wantsDark) {
    WorkbenchSettings.write(SETTING, List.of(wantsDark ? "dark" : "light"));
    apply(wantsDark);
  }

  // Eclipse has no public way to switch themes.
  @SuppressWarnings("restriction")
  private static void apply(boolean wantsDark) {
    dark = wantsDark;
    PlatformUI.getWorkbench()
        .getService(IThemeEngine.class)
        .setTheme("org.eclipse.e4.ui.css.theme." + (dark ? "e4_dark" : "e4_default"), false);
    List.copyOf(LISTENERS).forEach(Runnable::run);
  }
}
