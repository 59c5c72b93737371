package org.ambit.ui.scenario.form;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Something that shows part of a scenario. */
public interface ScenarioView {
  /** Shows the scenario as it now is. */
  void refresh();

  /** The step that puts the cursor on a feature of a part, if this shows it. */
  default Optional<Runnable> find(EObject part, EStructuralFeature feature) {
    return Optional.empty();
  }
}
