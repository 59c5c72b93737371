package org.ambit.cli;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.ambit.cli.commands.AmbitCommand;
import org.ambit.cli.output.Terminal;
import org.ambit.foundation.BundleJars;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.runner.RemoteJobFiles;
import org.ambit.runner.resume.ReplicationStore;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The entry point of the launchers. Commands run on the plain class path, which starts in a
 * fraction of the time that OSGi takes. Equinox is started only for the workbench.
 */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(
        AmbitCommand.execute(
            arguments, Terminal.ofProcess(), Main::openWorkbench, Optional.empty()));
  }

  /**
   * Runs a command whose replications are simulated elsewhere, and gives its exit code. The cluster
   * module calls this by reflection, so it has only Java's own types.
   *
   * @param cluster takes the files of a {@link RemoteJobFiles} and the number of its replications,
   *     and gives a line for each
   */
  public static int runOn(
      String[] arguments, BiFunction<Map<String, byte[]>, Integer, Iterator<String>> cluster) {
    Terminal terminal = Terminal.ofProcess();
    ReplicationStore store =
        (batch, found, progress) -> {
          int received = 0;
          for (Iterator<String> lines =
                  cluster.apply(RemoteJobFiles.pack(batch), batch.replications());
              lines.hasNext(); ) {
            Optional<ReplicationStore.Entry> entry = ReplicationStore.Entry.parse(lines.next());
            entry.ifPresent(found);
            received += entry.isPresent() ? 1 : 0;
          }
          terminal.complain(
              "The cluster simulated "
                  + received
                  + " of "
                  + Text.count(batch.replications(), "replication")
                  + (received < batch.replications() ? ". The rest run here." : "."));
        };
    return AmbitCommand.execute(
        arguments,
        terminal,
        file -> {
          throw new InputException("Give a command to run on the cluster, such as \"run\".");
        },
        Optional.of(store));
  }

  private static void openWorkbench(@Nullable Path file) {
    Path plugins = BundleJars.of(Main.class).getParent();
    Path state = EquinoxFolder.claim(BundleJars.of(Main.class));
    System.setProperty(
        "osgi.sharedConfiguration.area", plugins.resolveSibling("configuration").toString());
    System.setProperty("osgi.configuration.cascaded", "true");
    Thread.currentThread().setContextClassLoader(ClassLoader.getPlatformClassLoader());
    List<String> options =
        new ArrayList<>(
            List.of("-configuration", state.toString(), "-data", "@noDefault", "-nosplash"));
    if (file != null) {
      options.add(file.toAbsolutePath().toString());
    }
    String[] arguments = options.toArray(String[]::new);
    File launcher =
        plugins.toFile()
            .listFiles((parent, name) -> name.startsWith("org.eclipse.equinox.launcher_"))[0];
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {launcher.toURI().toURL()}, ClassLoader.getPlatformClassLoader())) {
      Class<?> equinox = loader.loadClass("org.eclipse.equinox.launcher.Main");
      int code =
          (Integer)
              equinox
                  .getMethod("run", String[].class)
                  .invoke(equinox.getConstructor().newInstance(), (Object) arguments);
      if (code != 0) {
        throw new InputException("The workbench did not start.");
      }
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
