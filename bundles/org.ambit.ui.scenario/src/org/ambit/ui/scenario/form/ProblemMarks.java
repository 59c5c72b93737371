package org.ambit.ui.scenario.form;

import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.swt.graphics.Image;

/** The sign beside what is wrong. */
public final class ProblemMarks {
  static final String KEY = "org.ambit.mark";

  private ProblemMarks() {}

  public static Image error() {
    return FieldDecorationRegistry.getDefault()
        .getFieldDecoration(FieldDecorationRegistry.DEC_ERROR)
        .getImage();
  }
}
