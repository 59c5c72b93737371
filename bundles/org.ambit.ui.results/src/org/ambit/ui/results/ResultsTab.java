package org.ambit.ui.results;

import org.ambit.results.review.ResultsSelection;
import org.eclipse.swt.widgets.Control;

/** A tab of the results editor. */
interface ResultsTab {
  Control control();

  /** Comes when the tab is seen, if the review has changed since. */
  void show(ResultsSelection selection);
}
