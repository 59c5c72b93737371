package org.ambit.cli.output;

import com.google.gson.JsonObject;
import org.ambit.analysis.validation.Check;
import org.ambit.analysis.validation.Validation;
import org.ambit.analysis.validation.ValidationSummary;
import org.ambit.foundation.Text;

/** A validation for scripts. */
public final class ValidationJson {
  private ValidationJson() {}

  public static JsonObject of(Validation found) {
    JsonObject json = new JsonObject();
    json.addProperty("agrees", found.agrees());
    json.addProperty("verdict", new ValidationSummary(found).headline());
    json.add("findings", JsonValues.of(new ValidationSummary(found).findings()));
    json.addProperty("heldOut", found.heldOut());
    json.addProperty("calls", found.replay().counted().count());
    json.addProperty("policy", found.policy());
    json.add("checks", JsonValues.of(found.checks().stream().map(ValidationJson::of).toList()));
    return json;
  }

  private static JsonObject of(Check check) {
    JsonObject json = new JsonObject();
    json.addProperty("measure", check.measure());
    json.addProperty("group", check.group());
    json.addProperty("recorded", check.recorded());
    json.addProperty("simulated", check.simulated());
    json.addProperty("agrees", check.agrees());
    json.addProperty("allowed", check.allowed());
    json.addProperty("calls", check.calls());
    json.addProperty("topic", Text.lower(check.topic().name()).replace('_', '-'));
    return json;
  }
}
