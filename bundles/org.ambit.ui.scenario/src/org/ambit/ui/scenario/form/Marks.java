package org.ambit.ui.scenario.form;

import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.swt.graphics.Image;

/** The sign beside what is wrong. */
public final class Marks {
  static final String KEY = "org.ambit.mark";

  private Marks() {}

  public static Image error() {
    return FieldDecorationRegistry.getDefault()
        .getFieldDecoration(FieldDecorationRegistry.DEC_ERROR)
        .getImage();
  }
}
