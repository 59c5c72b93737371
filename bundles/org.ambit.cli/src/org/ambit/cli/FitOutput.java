package org.ambit.cli;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.importer.calls.LogFit;

/** Prints the durations that were fitted to a log. */
final class FitOutput {
  private FitOutput() {}

  static void print(List<LogFit.Fitted> fits, Terminal terminal) {
    if (!fits.isEmpty()) {
      terminal.table(
          Stream.concat(
                  Stream.of(
                      List.<String>of(),
                      List.of(
                          "Fitted to the log",
                          "Calls",
                          "Mean (min)",
                          "Best law",
                          "Largest error (% of calls)")),
                  fits.stream()
                      .map(
                          each ->
                              List.of(
                                  "  " + name(each),
                                  Text.format("%,d", each.fit().count()),
                                  Text.format("%.2f", each.fit().mean()),
                                  each.fit().label(),
                                  Text.format("%.1f", 100 * each.fit().distance()))))
              .toList());
    }
  }

  private static String name(LogFit.Fitted fitted) {
    return (fitted.priority().isEmpty() ? "" : fitted.priority() + ".") + fitted.setting().key();
  }

  static JsonObject json(List<LogFit.Fitted> fits) {
    JsonObject json = new JsonObject();
    fits.forEach(each -> json.add(name(each), JsonOption.tree(each.fit())));
    return json;
  }
}
