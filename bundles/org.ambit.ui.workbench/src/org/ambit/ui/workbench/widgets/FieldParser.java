package org.ambit.ui.workbench.widgets;

import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;

/** Reads what users type into fields. */
public final class FieldParser {
  private FieldParser() {}

  /**
   * Parses a number with a decimal point or a decimal comma. Text such as "1,500" is refused, since
   * it could mean either 1.5 or 1500.
   */
  public static double number(String text) {
    if (text.strip().matches("[1-9]\\d{0,2},\\d{3}")) {
      throw new InputException(
          Text.quote(text) + " could have decimals or thousands. Write it without the comma.");
    }
    return Text.number(text.replace(',', '.'))
        .orElseThrow(() -> new InputException(Text.quote(text) + " is not a number."));
  }
}
