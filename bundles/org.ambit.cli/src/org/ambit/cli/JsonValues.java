package org.ambit.cli;

import com.google.gson.Gson;
import com.google.gson.JsonElement;

/** Turns lists, maps and records into JSON. */
final class JsonValues {
  private JsonValues() {}

  static JsonElement of(Object value) {
    return new Gson().toJsonTree(value);
  }
}
