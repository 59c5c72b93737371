package org.ambit.cli.output;

import com.google.gson.Gson;
import com.google.gson.JsonElement;

/** Turns lists, maps and records into JSON. */
public final class JsonValues {
  private JsonValues() {}

  public static JsonElement of(Object value) {
    return new Gson().toJsonTree(value);
  }
}
