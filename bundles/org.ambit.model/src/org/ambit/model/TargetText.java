package org.ambit.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;

/**
 * Reads response targets as contracts state them: "90% within 9 minutes", "Red: 75% in 7:59",
 * "90%".
 */
public final class TargetText {
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(?:([^%=]+):)? ?(\\d{1,3}(?:\\.\\d+)?) ?%(?: of (?:all )?calls)?(?: (?:within|in) (\\d{1,4}(?:\\.\\d+)?)(?::([0-5]\\d))? ?(?:minutes?|mins?)?)?");

  private TargetText() {}

  /**
   * Translates targets into settings. For example, "90% within 9 minutes" gives {@code threshold=9}
   * and {@code target=0.90}.
   */
  public static List<String> assignments(List<String> targets) {
    List<String> assignments = new ArrayList<>();
    Set<String> owners = new HashSet<>();
    Set<String> timed = new HashSet<>();
    for (String target : targets) {
      Matcher parts = FORM.matcher(target.strip().replaceAll("[\\s\\h]+", " "));
      String where = "Target " + Text.quote(target) + ": ";
      if (!parts.matches()
          || Double.parseDouble(parts.group(2)) < 1
          || Double.parseDouble(parts.group(2)) > 100) {
        throw new InputException(
            where
                + "write it as \"90% within 9 minutes\" or \"Red: 75% within 8\", with 1% to 100%.");
      }
      String owner = parts.group(1) == null ? "" : parts.group(1).strip() + ".";
      if (parts.group(3) != null) {
        timed.add(owner);
        double seconds = parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4));
        assignments.add(
            owner + "threshold=" + Text.plain(Double.parseDouble(parts.group(3)) + seconds / 60));
      }
      if (!owners.add(Text.lower(owner)) || timed.contains("") && timed.size() > 1) {
        throw new InputException(
            where
                + "another target is for the same calls, and a call has only one threshold. Judge them one at a time.");
      }
      assignments.add(
          (owner.isEmpty() ? "target=" : owner + "priority-target=")
              + new BigDecimal(parts.group(2)).movePointLeft(2).toPlainString());
    }
    return assignments;
  }
}
