package org.ambit.ui.scenario;

import org.ambit.foundation.Text;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Experiment;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** Tells the user that an analysis leaves out the experiment's variants, and asks to go on. */
final class VariantQuestion {
  private VariantQuestion() {}

  /**
   * Returns whether the analysis may go on. If there are no variants, it may, and the user is not
   * asked.
   */
  static boolean mayLeaveOut(Shell shell, String analysis, @Nullable Experiment experiment) {
    if (experiment == null || experiment.getVariants().isEmpty()) {
      return true;
    }
    String message =
        analysis
            + " works on the scenario as it stands. It leaves out these variants of the experiment "
            + Text.quote(ScenarioParts.label(experiment))
            + ":\n\n"
            + String.join("\n", experiment.getVariants())
            + "\n\nTo study one of them, cancel and make that change in the scenario itself.";
    return new MessageDialog(
                shell,
                analysis,
                null,
                LegacyActionTools.escapeMnemonics(message),
                MessageDialog.WARNING,
                0,
                "&Go On Without Them",
                "Cancel")
            .open()
        == 0;
  }
}
