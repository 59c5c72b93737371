package org.ambit.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.model.ScenarioFile;
import org.ambit.results.ResultsFile;
import org.ambit.runner.Desktop;
import org.ambit.runner.PolicyFailure;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code ambit} command. Alone, or with a file, it opens the workbench. */
@Command(
    name = "ambit",
    customSynopsis = {"ambit [FILE]", "       ambit COMMAND [OPTION]..."},
    description =
        "Compares ambulance dispatch and redeployment policies by simulation. Without a command,"
            + " opens the workbench.",
    footer = "%n\"ambit COMMAND --help\" explains a command. Start with \"ambit demo\".",
    subcommands = {
      DemoCommand.class,
      NewCommand.class,
      CheckCommand.class,
      CalibrateCommand.class,
      RunCommand.class,
      ReportCommand.class,
      ExportCommand.class,
      BoundCommand.class,
      LocateCommand.class,
      SizeCommand.class,
      PoliciesCommand.class,
      PluginsCommand.class,
      ReproduceCommand.class,
      ImportCommand.class,
      TravelCommand.class
    })
final class AmbitCommand implements Callable<Integer> {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A scenario or results file to open.")
  private Path file;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", description = "Show the version.")
  private boolean version;

  private AmbitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  static int execute(String[] arguments, Terminal terminal) {
    CommandLine line =
        new CommandLine(new AmbitCommand(terminal))
            .setOut(terminal.out)
            .setErr(terminal.err)
            .setExpandAtFiles(false)
            .setUsageHelpWidth(Terminal.WIDTH)
            .setUsageHelpLongOptionsMaxWidth(28)
            .registerConverter(Double.class, AmbitCommand::number)
            .registerConverter(double.class, AmbitCommand::number)
            .setParameterExceptionHandler(
                (e, any) -> {
                  terminal.complain(e.getMessage().replaceFirst("^Error: ", ""));
                  terminal.complain(
                      "See \""
                          + e.getCommandLine().getCommandSpec().qualifiedName()
                          + " --help\".");
                  return BAD_INPUT;
                })
            .setExecutionExceptionHandler((e, any, parsed) -> report(e, terminal));
    try {
      int code = line.execute(arguments);
      if (terminal.out.checkError()) {
        terminal.complain("The output could not be written in full.");
        return FAILED;
      }
      return code;
    } catch (OutOfMemoryError e) {
      return report(e, terminal);
    }
  }

  private static double number(String text) {
    return Text.number(text)
        .orElseThrow(
            () ->
                new CommandLine.TypeConversionException(
                    "'" + text + "' is not a number with a decimal point"));
  }

  private static int report(Throwable failure, Terminal terminal) {
    if (failure instanceof InputException input) {
      input.problems().forEach(terminal::complain);
      return BAD_INPUT;
    }
    if (failure instanceof PolicyFailure) {
      terminal.complain(failure.getMessage());
    } else if (failure instanceof OutOfMemoryError
        || failure.getCause() instanceof OutOfMemoryError) {
      terminal.complain(
          "Ambit ran out of memory. Give it more, as in AMBIT_JAVA_OPTIONS=-Xmx8g, or use a smaller"
              + " region or a shorter run.");
    } else {
      terminal.complain("Ambit has a fault. Please report it, with what follows.");
      failure.printStackTrace(terminal.err);
    }
    return FAILED;
  }

  @Override
  public Integer call() {
    if (version) {
      terminal.say("Ambit " + FrameworkUtil.getBundle(AmbitCommand.class).getVersion());
      return 0;
    }
    if (file != null && !Files.exists(file) && !file.toString().contains(".")) {
      throw new InputException(
          Text.quote(file.toString()) + " is neither a command nor a file. See \"ambit --help\".");
    }
    if (file != null && ResultsFile.recognises(file)) {
      ResultsFile.read(file);
    } else if (file != null) {
      ScenarioFile.read(file);
    }
    Desktop.installed().open(file);
    return 0;
  }
}
