package org.ambit.ui.workbench;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The only perspective. It has no views, so editors fill the window. */
@NonNullByDefault({DefaultLocation.RETURN_TYPE, DefaultLocation.FIELD})
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.ambit.ui.workbench.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.setFixed(true);
  }
}
