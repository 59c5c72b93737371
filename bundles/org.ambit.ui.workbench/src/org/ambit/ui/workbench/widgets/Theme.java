package org.ambit.ui.workbench.widgets;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Light or dark: the user's choice, and the colours of what Ambit paints itself. */
@NonNullByDefault
public final class Theme {
  private static final String SETTING = "theme";
  private static final List<Runnable> LISTENERS = new ArrayList<>();
  private static boolean dark;

  private Theme() {}

  public static boolean isDark() {
    return dark;
  }

  /** One of two colours, each as 0xRRGGBB. */
  public static Color colour(int inLight, int inDark) {
    int rgb = dark ? inDark : inLight;
    return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
  }

  public static Color paper() {
    return colour(0xffffff, 0x26282b);
  }

  public static Color ink() {
    return colour(0x282c34, 0xe4e6ea);
  }

  public static Color faint() {
    return colour(0xe2e4e8, 0x45484d);
  }

  /** Runs a step now, and after each change of theme while a control lives. */
  public static void follow(Control control, Runnable restyle) {
    LISTENERS.add(restyle);
    control.addDisposeListener(event -> LISTENERS.remove(restyle));
    restyle.run();
  }

  /** Keeps the theme's style sheet off a control that has colours of its own. */
  public static void exempt(Control control) {
    control.setData("org.eclipse.e4.ui.css.disabled", true);
  }

  /** The theme that the user chose last, or else the system's. */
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
