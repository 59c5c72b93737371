package org.ambit.cli.output;

import com.google.gson.JsonObject;
import java.util.List;
import org.ambit.importer.calls.LogFit;

/** The durations that were fitted to a log, as JSON. */
public final class FitJson {
  private FitJson() {}

  public static JsonObject json(List<LogFit.Fitted> fits) {
    JsonObject json = new JsonObject();
    fits.forEach(each -> json.add(each.name(), JsonValues.of(each.fit())));
    return json;
  }
}
