package org.ambit.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.model.scenario.Named;
import org.ambit.model.scenario.RoadTravel;
import org.ambit.model.scenario.Sampling;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;

/**
 * The values of a scenario that the user can set by name, as in {@code threshold=8}. A setting that
 * belongs to a priority is set for all priorities, unless one is named, as in {@code
 * Red.threshold=8}.
 */
public enum Setting {
  THRESHOLD(Literals.PRIORITY__THRESHOLD_MINUTES),
  TARGET(Literals.RULES__TARGET),
  PRIORITY_TARGET(Literals.PRIORITY__TARGET),
  DISPATCH_DELAY(Literals.RULES__DISPATCH_DELAY),
  TURNOUT(Literals.RULES__TURNOUT),
  SCENE(Literals.PRIORITY__SCENE),
  TRANSPORT(Literals.PRIORITY__TRANSPORT_PROBABILITY),
  HANDOVER(Literals.PRIORITY__HANDOVER),
  HOSPITAL_TRIP(Literals.RULES__HOSPITAL_TRIP),
  QUEUE(Literals.RULES__QUEUE),
  DISPATCH_RETURNING(Literals.RULES__DISPATCH_RETURNING),
  SIREN(Literals.PRIORITY__SIREN),
  DIVERSION(Literals.RULES__DIVERSION),
  MOVE_IDLE(Literals.RULES__MOVE_IDLE),
  WIND_DOWN(Literals.RULES__WIND_DOWN_MINUTES),
  CALLS_PER_HOUR(Literals.DEMAND__CALLS_PER_HOUR),
  SPEED(Literals.TRAVEL_MODEL__SPEED),
  NO_SIREN_SPEED(Literals.TRAVEL_MODEL__NO_SIREN_SPEED),
  OFF_ROAD_SPEED(Literals.ROAD_TRAVEL__OFF_ROAD_KMH),
  MAX_OFF_ROAD(Literals.ROAD_TRAVEL__MAX_OFF_ROAD_KM),
  SAMPLING(Literals.RULES__SAMPLING);

  /** The fraction of siren speed that holds without roads when no-siren-speed is not set. */
  public static final double USUAL_NO_SIREN_SPEED = 0.9;

  private final EAttribute feature;

  Setting(EAttribute feature) {
    this.feature = feature;
  }

  /** The name that users type. */
  public String key() {
    return Text.lower(name()).replace('_', '-');
  }

  /** Whether it is a distribution of minutes. */
  public boolean isDuration() {
    return feature.getEType().getInstanceClass() == String.class;
  }

  /** Applies the user's {@code NAME=VALUE}, or refuses it and leaves the scenario as it was. */
  public static Setting apply(String assignment, Scenario scenario) {
    String[] sides = assignment.split("=", 2);
    String where = "Setting " + Text.quote(assignment) + ": ";
    int dot = sides[0].lastIndexOf('.');
    for (Setting setting : values()) {
      if (sides.length == 2
          && setting.key().equalsIgnoreCase(sides[0].substring(dot + 1).strip())) {
        List<EObject> owners = setting.owners(scenario);
        setting.set(
            sides[1].strip(),
            dot < 0 ? owners : named(owners, sides[0].substring(0, dot).strip(), where),
            scenario,
            where);
        SettingOrigins.noteGiven(setting, scenario);
        return setting;
      }
    }
    throw new InputException(
        where
            + "write NAME=VALUE, where NAME is one of "
            + Stream.of(values()).map(Setting::key).collect(Collectors.joining(", "))
            + ".");
  }

  private static List<EObject> named(List<EObject> owners, String name, String where) {
    List<EObject> found =
        owners.stream()
            .filter(
                owner ->
                    owner instanceof Named part && ScenarioParts.label(part).equalsIgnoreCase(name))
            .toList();
    if (found.isEmpty()) {
      throw new InputException(
          where
              + "no priority "
              + Text.quote(name)
              + " has this setting. Correct the part before the dot, or leave it out.");
    }
    return found;
  }

  /**
   * The value as users would type it. It is empty if the setting does not apply to the scenario,
   * and for the usual sampling, which nobody needs to be told of.
   */
  public Optional<String> valueIn(Scenario scenario) {
    if (this == SAMPLING
        && scenario.getRules() != null
        && scenario.getRules().getSampling() == Sampling.PAIRED) {
      return Optional.empty();
    }
    if (this != NO_SIREN_SPEED
        && owners(scenario).stream().allMatch(owner -> owner.eGet(feature) == null)) {
      return Optional.empty();
    }
    List<String> values = owners(scenario).stream().map(this::valueOf).toList();
    if (Set.copyOf(values).size() == 1) {
      return Optional.of(values.getFirst());
    }
    return values.isEmpty() ? Optional.empty() : Optional.of(String.join(" / ", values));
  }

  private String valueOf(EObject owner) {
    Object value = owner.eGet(feature);
    if (value == null && this == NO_SIREN_SPEED) {
      return owner instanceof RoadTravel ? "each road's limit" : Text.plain(USUAL_NO_SIREN_SPEED);
    }
    if (value instanceof String text
        && text.length() > 40
        && Text.lower(text).startsWith("empirical")) {
      return "empirical, " + Text.count(text.split(",").length, "value");
    }
    return value instanceof Double number ? Text.plain(number) : Objects.toString(value, "none");
  }

  /**
   * The value without the shortening that {@link #valueIn} applies, for a setting that only one
   * part of a scenario has. It is empty text if the value is not set.
   */
  String exactValueIn(Scenario scenario) {
    Object value = owners(scenario).getFirst().eGet(feature);
    return value instanceof Double number ? Text.plain(number) : Objects.toString(value, "");
  }

  /** The parts of the scenario that have this setting, such as the rules or every priority. */
  private List<EObject> owners(Scenario scenario) {
    return scenario.eContents().stream().filter(feature.getEContainingClass()::isInstance).toList();
  }

  private void set(String text, List<EObject> owners, Scenario scenario, String where) {
    if (owners.isEmpty()) {
      throw new InputException(where + "it does not apply to this scenario. Leave it out.");
    }
    Object value = parse(text, where);
    for (EObject owner : owners) {
      Object old = owner.eGet(feature);
      owner.eSet(feature, value);
      for (ScenarioDiagnostic diagnostic : ScenarioValidator.flaws(scenario)) {
        if (diagnostic.part() == owner && diagnostic.feature() == feature) {
          owner.eSet(feature, old);
          throw new InputException(where + diagnostic.cause().replace(key() + ": ", ""));
        }
      }
    }
  }

  private Object parse(String text, String where) {
    if (isDuration()) {
      return text;
    }
    List<?> choices =
        feature.getEType() instanceof EEnum type
            ? type.getELiterals().stream().map(EEnumLiteral::getInstance).toList()
            : feature.getEType().getInstanceClass() == boolean.class
                ? List.of(true, false)
                : List.of();
    if (choices.isEmpty()) {
      return Text.number(text)
          .orElseThrow(
              () ->
                  new InputException(
                      where + "give a number, with a decimal point if it needs one."));
    }
    for (Object choice : choices) {
      if (String.valueOf(choice).equalsIgnoreCase(text)) {
        return requireNonNull(choice);
      }
    }
    throw new InputException(
        where
            + "choose one of "
            + choices.stream().map(String::valueOf).collect(Collectors.joining(", "))
            + ".");
  }
}
