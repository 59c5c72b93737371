package org.ambit.ui.results;

import org.ambit.foundation.InputException;
import org.ambit.results.Results;
import org.ambit.results.ResultsFile;
import org.ambit.results.ResultsText;
import org.ambit.ui.workbench.FileViewer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Shows a results file. */
public final class ResultsEditor extends FileViewer {
  private ResultsPane pane;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().margins(10, 8).applyTo(parent);
    Label title = new Label(parent, SWT.NONE);
    title.setFont(JFaceResources.getHeaderFont());
    pane = new ResultsPane(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pane);
    try {
      Results results = ResultsFile.read(file());
      title.setText(LegacyActionTools.escapeMnemonics(new ResultsText(results).title()));
      pane.show(results);
    } catch (InputException e) {
      title.setText("These results cannot be shown");
      pane.showProblems(e.problems());
    }
  }

  @Override
  public void setFocus() {
    pane.setFocus();
  }
}
