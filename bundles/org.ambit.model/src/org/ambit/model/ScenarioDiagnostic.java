package org.ambit.model;

import java.nio.file.Path;
import java.util.Optional;
import org.ambit.foundation.Diagnostic;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputPosition;
import org.ambit.foundation.Text;
import org.ambit.model.scenario.Named;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.Role;
import org.ambit.model.scenario.Scenario;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;

/**
 * Something in a scenario that prevents a run.
 *
 * @param cause what is wrong and what to do, without saying where
 */
public record ScenarioDiagnostic(EObject part, EStructuralFeature feature, String cause) {
  /** The cause, after the name of the part if it has one. */
  public String message() {
    if (part instanceof Role role && role.eContainer() instanceof Priority priority) {
      String name = Text.quote(ResponsePlans.label(role));
      return ScenarioParts.describe(priority) + ", role " + name + ": " + cause;
    }
    return part instanceof Named named ? ScenarioParts.describe(named) + ": " + cause : cause;
  }

  /**
   * Converts this to a {@link Diagnostic} of the scenario's file. That names the part and the
   * field, but holds no reference to the model.
   */
  public Diagnostic in(Path file) {
    return Diagnostic.error(position(InputPosition.of(file), part, feature), message());
  }

  /**
   * Narrows a position to an attribute of a part. {@link #fieldOf} finds the two again, also in a
   * copy of the scenario.
   */
  public static InputPosition position(
      InputPosition whole, EObject part, EStructuralFeature feature) {
    return whole.inPart(key(part)).inField(feature.getName());
  }

  /**
   * Such as "stations/station2" for a part of a list, "rules" for a single part, and "" for the
   * scenario.
   */
  private static String key(EObject part) {
    if (part.eContainer() == null) {
      return "";
    }
    String list = part.eContainingFeature().getName();
    return part instanceof Named named ? list + "/" + named.getId() : list;
  }

  /**
   * The field of a scenario in which the user can mend a diagnostic. It is the attribute that the
   * diagnostic points to or, for a fault in a data file, the attribute that names that file.
   *
   * @param file where the scenario is saved, which its paths are relative to
   */
  public static Optional<EStructuralFeature.Setting> fieldOf(
      Diagnostic diagnostic, Scenario scenario, Path file) {
    InputPosition position = diagnostic.position();
    for (EObject part : scenario.eContents()) {
      if (key(part).equals(position.part())
          && part.eClass().getEStructuralFeature(position.field())
              instanceof EStructuralFeature feature) {
        return Optional.of(((InternalEObject) part).eSetting(feature));
      }
    }
    for (EStructuralFeature.Setting field : ScenarioParts.pathFields(scenario)) {
      Optional<Path> named =
          new Diagnostics().attempt(() -> ScenarioFile.resolve(file, (String) field.get(false)));
      if (named.isPresent() && named.get().equals(position.file())) {
        return Optional.of(field);
      }
    }
    return Optional.empty();
  }
}
