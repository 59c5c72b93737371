package org.ambit.model;

import org.ambit.foundation.Text;
import org.ambit.model.scenario.Named;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Something in a scenario that prevents a run.
 *
 * @param cause what is wrong and what to do, without saying where
 */
public record ScenarioDiagnostic(EObject part, EStructuralFeature feature, String cause) {
  /** The cause, after the name of the part if it has one. */
  public String message() {
    return part instanceof Named named
        ? Text.lower(part.eClass().getName())
            + " "
            + Text.quote(ScenarioParts.label(named))
            + ": "
            + cause
        : cause;
  }
}
