package org.ambit.ui.workbench.tasks;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.AbstractStatusHandler;
import org.eclipse.ui.statushandlers.StatusAdapter;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.statushandlers.WorkbenchErrorHandler;

/**
 * Shows the user every unexpected exception.
 *
 * <p>Eclipse logs whatever escapes from the event loop, a command, a part or a job, and this class
 * logs whatever ends any other thread. So it is enough to watch the log.
 *
 * <p>A fault in painting comes back as soon as its dialog closes. A fault that repeats is therefore
 * only logged, until it has stayed away for 30 seconds.
 */
public final class FaultReporter {
  private static final long QUIET_NANOS = Duration.ofSeconds(30).toNanos();
  private static final int LONGEST_CAUSE = 300;

  /** Makes Eclipse log a fault instead of opening a dialog of its own. */
  public static final AbstractStatusHandler STATUS_HANDLER =
      new WorkbenchErrorHandler() {
        @Override
        @NonNullByDefault({})
        public void handle(StatusAdapter adapter, int style) {
          boolean isNewFault =
              style != StatusManager.NONE && faultIn(adapter.getStatus()).isPresent();
          super.handle(adapter, isNewFault ? StatusManager.LOG : style);
        }
      };

  /**
   * When each fault last happened, by its exception's class and top stack frame. Only the UI thread
   * uses this and the fields below.
   */
  private static final Map<String, Long> LAST_SEEN_NANOS = new HashMap<>();

  private static String latestCause = "";
  private static boolean showing;

  private FaultReporter() {}

  /** Starts watching. It must be called on the UI thread. */
  public static void install() {
    Display display = Display.getCurrent();
    ILogListener listener =
        (status, plugin) ->
            faultIn(status).ifPresent(fault -> display.asyncExec(() -> report(fault)));
    Thread.UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
    Platform.addLogListener(listener);
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, fault) -> {
          fault.printStackTrace();
          ILog.of(FaultReporter.class).error("The thread " + thread.getName() + " failed", fault);
        });
    display.disposeExec(
        () -> {
          Platform.removeLogListener(listener);
          Thread.setDefaultUncaughtExceptionHandler(before);
        });
  }

  private static Optional<Throwable> faultIn(IStatus status) {
    Throwable exception = status.getException();
    if (exception != null && status.matches(IStatus.ERROR)) {
      return Optional.of(exception);
    }
    return Stream.of(status.getChildren()).flatMap(child -> faultIn(child).stream()).findFirst();
  }

  private static void report(Throwable fault) {
    Throwable root = rootOf(fault);
    String kind = root.getClass().getName() + Stream.of(root.getStackTrace()).limit(1).toList();
    long now = System.nanoTime();
    Long before = LAST_SEEN_NANOS.put(kind, now);
    latestCause = root.toString();
    if (before == null || now - before > QUIET_NANOS) {
      showLatest();
    }
  }

  private static Throwable rootOf(Throwable fault) {
    Set<Throwable> seen = new HashSet<>();
    Throwable root = fault;
    for (Throwable cause = fault; cause != null && seen.add(cause); cause = cause.getCause()) {
      root = cause;
    }
    return root;
  }

  /** Shows the latest fault even if it is a repeat, for work whose end the user is waiting for. */
  static void showLatest() {
    if (showing || PlatformUI.getWorkbench().isClosing()) {
      return;
    }
    String cause =
        latestCause.length() > LONGEST_CAUSE
            ? latestCause.substring(0, LONGEST_CAUSE) + "…"
            : latestCause;
    String message =
        "Ambit has a fault, so what it was doing may not be finished. Save your work, and restart Ambit if it goes on misbehaving.\n\n"
            + cause
            + "\n\nPlease report it, with the log:\n"
            + Platform.getLogFileLocation().toOSString();
    // A dialog would be a poor parent, since it may close by itself and take this one with it.
    IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
    long opened = System.nanoTime();
    showing = true;
    try {
      MessageDialog.openError(
          windows.length == 0 ? null : windows[0].getShell(),
          "Ambit Has a Fault",
          LegacyActionTools.escapeMnemonics(message));
    } finally {
      showing = false;
      // The time that the user took to read does not count as quiet.
      long closed = System.nanoTime();
      LAST_SEEN_NANOS.replaceAll((kind, seen) -> opened - seen < QUIET_NANOS ? closed : seen);
    }
  }
}
