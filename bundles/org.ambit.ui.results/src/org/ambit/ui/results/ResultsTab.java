package org.ambit.ui.results;

import org.ambit.results.review.ResultsSelection;
import org.eclipse.swt.widgets.Control;

/** A tab of the results editor. */
interface ResultsTab {
  Control control();

  /**
   * Shows a selection. This is called only when the tab is visible and the selection has changed
   * since the last call.
   */
  void show(ResultsSelection selection);
}
