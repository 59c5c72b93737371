package org.ambit.ui.results;

import org.ambit.results.Review;
import org.eclipse.swt.widgets.Control;

/** A tab of the results editor. */
interface Viewer {
  Control control();

  /** Comes when the tab is seen, if the review has changed since. */
  void show(Review review);
}
