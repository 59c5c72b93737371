package org.ambit.ui.scenario.form;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** Something that shows part of a scenario. */
public interface ScenarioView {
  /** Shows the scenario as it now is. */
  void refresh();

  /** The step that puts the cursor on a feature of a part, if this shows it. */
  default Optional<Runnable> find(@Nullable EObject part, @Nullable EStructuralFeature feature) {
    return Optional.empty();
  }
}
