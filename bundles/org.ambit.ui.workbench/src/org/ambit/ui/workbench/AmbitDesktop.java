package org.ambit.ui.workbench;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ambit.foundation.InputException;
import org.ambit.foundation.files.UserFolders;
import org.ambit.runner.Desktop;
import org.ambit.ui.workbench.widgets.InitialSizes;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench. Without a file it shows the welcome page. */
public final class AmbitDesktop implements Desktop {
  @Override
  public void open(@Nullable Path file) {
    Display display = createDisplay();
    try {
      useOwnStateFolder();
      InitialSizes.install(display);
      // The window opens afresh each time, so several can run at once and none inherits a fault.
      System.setProperty("clearPersistedState", "true");
      System.setProperty("persistState", "false");
      PlatformUI.createAndRunWorkbench(display, new AmbitWorkbenchAdvisor(file));
    } finally {
      display.dispose();
    }
  }

  private static Display createDisplay() {
    try {
      Display.setAppName("Ambit");
      skipAbsentSessionBus();
      return PlatformUI.createDisplay();
    } catch (SWTError | LinkageError e) {
      throw new InputException(
          "The workbench needs a display and, on Linux, GTK 3 (libgtk-3-0). All commands work"
              + " without; see \"ambit --help\".");
    }
  }

  /**
   * On Linux, SWT asks the desktop's session bus to tell it of a logout, and prints a complaint if
   * there is no bus. This turns the request off in that case.
   */
  private static void skipAbsentSessionBus() {
    String runtime = System.getenv("XDG_RUNTIME_DIR");
    boolean hasBus =
        System.getenv("DBUS_SESSION_BUS_ADDRESS") != null
            || runtime != null && Files.exists(Path.of(runtime, "bus"));
    if (!hasBus) {
      System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
    }
  }

  /**
   * Keeps Eclipse's workspace in the user's Ambit folder, so that the user is never asked for one.
   */
  @SuppressWarnings("deprecation")
  private static void useOwnStateFolder() {
    Location state = Platform.getInstanceLocation();
    Path folder = UserFolders.data().resolve("workbench");
    try {
      if (!state.isSet()) {
        Files.createDirectories(folder);
        // Equinox wants the path as it stands, not percent-encoded.
        state.set(new URL("file", null, folder.toAbsolutePath().toString()), false);
      }
    } catch (IOException e) {
      throw new InputException(
          folder,
          "the workbench cannot keep its state here. Set AMBIT_HOME to a folder that you can write"
              + " to.");
    }
  }
}
