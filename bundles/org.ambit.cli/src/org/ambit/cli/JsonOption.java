package org.ambit.cli;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import picocli.CommandLine.Option;

/** The {@code --json} flag. */
final class JsonOption {
  @Option(names = "--json", description = "Print one JSON object and nothing else.")
  boolean wanted;

  static JsonElement tree(Object value) {
    return new Gson().toJsonTree(value);
  }
}
