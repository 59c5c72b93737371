package org.ambit.ui.workbench;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Editors fill the window. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.ambit.ui.workbench.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.setFixed(true);
  }
}
