package org.ambit.ui.workbench.widgets;

import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Reads what users type into fields. */
@NonNullByDefault
public final class FieldParser {
  private FieldParser() {}

  /** A number with either decimal mark. */
  public static double number(String text) {
    if (text.strip().matches("[1-9]\\d{0,2},\\d{3}")) {
      throw new InputException(
          Text.quote(text) + " could have decimals or thousands. Write it without the comma.");
    }
    return Text.number(text.replace(',', '.'))
        .orElseThrow(() -> new InputException(Text.quote(text) + " is not a number."));
  }
}
