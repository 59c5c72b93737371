package org.ambit.cli;

import picocli.CommandLine.Option;

/** The {@code --json} flag. */
final class JsonOption {
  @Option(names = "--json", description = "Print one JSON object and nothing else.")
  boolean wanted;
}
