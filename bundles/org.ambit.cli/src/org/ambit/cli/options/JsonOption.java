package org.ambit.cli.options;

import picocli.CommandLine.Option;

/** The {@code --json} flag. */
public final class JsonOption {
  @Option(names = "--json", description = "Print one JSON object and nothing else.")
  public boolean wanted;
}
