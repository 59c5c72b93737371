package org.ambit.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.awt.Point;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;

/**
 * An installed workbench on a screen of its own, driven by keys and clicks.
 *
 * <p>Waiting and quitting fail as soon as its log has an error, or its terminal has a stack trace
 * or a warning of GTK. A wait that fails leaves a picture of the screen in target/journeys.
 */
final class RunningWorkbench implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final Pattern LOGGED_ERROR =
      Pattern.compile("(?m)^!(ENTRY|SUBENTRY \\d+) \\S+ 4 ");
  private static final Pattern PRINTED_FAULT =
      Pattern.compile(
          "(?m)-(WARNING|CRITICAL|ERROR) \\*\\*|^\\*\\*.*(WARNING|CRITICAL|BUG)|^\\s+at \\S+\\(|^Exception in |^SWT ");

  private final VirtualScreen screen;
  private final Path home;
  private final Path terminal;
  private final Process process;

  /** Opens a file, with the user's state in a given folder. */
  RunningWorkbench(Installation installation, Path home, Path file) throws IOException {
    this.home = home;
    Path folder = file.getParent();
    terminal = Files.createTempFile(folder, "terminal", ".txt");
    screen = new VirtualScreen(folder);
    Map<String, String> environment = new HashMap<>(Ambit.brief(folder).environment());
    environment.put("DISPLAY", screen.display());
    environment.put("AMBIT_HOME", home.toString());
    // The screen has no desktop, so GTK must not look for a desktop's services or use its theme.
    environment.putAll(
        Map.of(
            "NO_AT_BRIDGE",
            "1",
            "GSETTINGS_BACKEND",
            "memory",
            "GTK_THEME",
            "Adwaita",
            "GDK_SCALE",
            "1",
            "XDG_DATA_HOME",
            folder.toString(),
            "XDG_RUNTIME_DIR",
            folder.toString()));
    ProcessBuilder builder =
        new Ambit(folder, environment).builder(installation.command(file.toString()));
    builder.environment().remove("DBUS_SESSION_BUS_ADDRESS");
    process = builder.redirectErrorStream(true).redirectOutput(terminal.toFile()).start();
  }

  VirtualScreen screen() {
    return screen;
  }

  /** Presses keys one after another, named as xdotool names them. */
  void press(String... keys) {
    for (String key : keys) {
      screen.xdotool("key", key).text();
    }
  }

  void type(String text) {
    screen.xdotool("type", "--", text).text();
  }

  void click(Point at) {
    pointAt(at);
    screen.xdotool("click", "1").text();
  }

  /**
   * Lets go only once the screen shows that the drag is under way, since a busy GTK drops the moves
   * that come just before a release.
   */
  void drag(Point from, Point to, Callable<Boolean> hasFollowed) throws Exception {
    pointAt(from);
    screen.xdotool("mousedown", "1").text();
    await(
        "the drag to show",
        () -> {
          pointAt(new Point(to.x + 1, to.y));
          pointAt(to);
          return hasFollowed.call();
        });
    screen.xdotool("mouseup", "1").text();
  }

  private void pointAt(Point at) {
    screen.xdotool("mousemove", String.valueOf(at.x), String.valueOf(at.y)).text();
  }

  /** The ids of the visible windows whose titles begin with a text. */
  List<String> windows(String title) {
    return screen.xdotool("search", "--onlyvisible", "--name", "^" + title).out().lines().toList();
  }

  /** Waits for a window, and gives it the keyboard as a window manager would. */
  void focus(String title) throws Exception {
    await(
        "a window called " + title,
        () -> {
          List<String> found = windows(title);
          return !found.isEmpty()
              && screen.xdotool("windowfocus", "--sync", found.getFirst()).code() == 0;
        });
  }

  /** Answers a dialog with a key, and waits until it has gone. */
  void answer(String title, String key) throws Exception {
    focus(title);
    press(key);
    await(title + " to close", () -> windows(title).isEmpty());
  }

  void await(String what, Callable<Boolean> condition) throws Exception {
    awaitDespiteFaults(
        what,
        () -> {
          assertNoFaults();
          return condition.call();
        });
  }

  void awaitDespiteFaults(String what, Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    for (boolean alive = true; !condition.call(); alive = process.isAlive()) {
      if (!alive || System.nanoTime() - start > PATIENCE.toNanos()) {
        Path picture =
            Files.createTempFile(
                Files.createDirectories(Path.of("target", "journeys")), "screen", ".png");
        ImageIO.write(screen.image(), "png", picture.toFile());
        fail(
            "Waited in vain for "
                + what
                + ". See "
                + picture.toAbsolutePath()
                + ".\n"
                + text(terminal));
      }
      Thread.sleep(100);
    }
  }

  /** The faults in the logs of Eclipse, wherever below the user's folder, and on the terminal. */
  List<String> faults() throws IOException {
    List<String> faults = new ArrayList<>();
    for (Path log : Fixtures.files(home, ".*\\.log")) {
      if (LOGGED_ERROR.matcher(text(log)).find()) {
        faults.add(log + ":\n" + text(log));
      }
    }
    if (hasPrintedFault(text(terminal))) {
      faults.add("On the terminal:\n" + text(terminal));
    }
    return faults;
  }

  static boolean hasPrintedFault(String output) {
    return PRINTED_FAULT.matcher(output).find();
  }

  /** A file that is being written may end within a character, so this does not check them. */
  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }

  void assertNoFaults() throws IOException {
    assertEquals(List.of(), faults());
  }

  /** Quits as a user does. All work must have been saved. */
  void quit() throws Exception {
    press("ctrl+q");
    await("the workbench to quit", () -> !process.isAlive());
    assertNoFaults();
    assertEquals(0, process.exitValue());
  }

  /** Ends the workbench as a crash would, if it still runs. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    screen.close();
  }
}
