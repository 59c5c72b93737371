package org.ambit.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.model.scenario.Named;
import org.ambit.model.scenario.Role;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A user's {@code NAME=VALUE} or {@code PART.NAME=VALUE}.
 *
 * @param text all of it, for messages
 * @param part the name before the last dot; empty if there is none
 */
public record SettingAssignment(String text, Setting setting, String part, String value) {
  /** The value that clears a setting, where a setting can be left out. */
  private static final String NONE = "none";

  /** One attribute of one part of a scenario. */
  private record Field(EObject owner, EAttribute feature) {}

  /** Splits the text, and refuses it if it names no setting. */
  public static SettingAssignment parse(String text) {
    String[] sides = text.split("=", 2);
    int dot = sides[0].lastIndexOf('.');
    for (Setting setting : Setting.values()) {
      if (sides.length == 2
          && setting.key().equalsIgnoreCase(sides[0].substring(dot + 1).strip())) {
        String part = sides[0].substring(0, Math.max(0, dot)).strip();
        return new SettingAssignment(text, setting, part, sides[1].strip());
      }
    }
    throw refusal(
        text,
        "write NAME=VALUE, where NAME is one of "
            + Stream.of(Setting.values()).map(Setting::key).collect(Collectors.joining(", "))
            + ".");
  }

  private static InputException refusal(String text, String cause) {
    return new InputException("Setting " + Text.quote(text) + ": " + cause);
  }

  /**
   * Whether it sets the general value of its setting, for all priorities or for one. If not, it is
   * for a site, a role or a part's own value, which a new scenario gets only from its later tables.
   */
  public boolean isGeneralIn(Scenario scenario) {
    return !setting.isOfSitesOrRoles()
        && (part.isEmpty() || fields(List.of(setting.feature), scenario).anyMatch(this::isNamed));
  }

  /** Sets the value, or refuses it and leaves the scenario as it was. */
  public void applyTo(Scenario scenario) {
    List<Field> fields = fieldsIn(scenario);
    List<Runnable> undo = new ArrayList<>();
    for (Field field : fields) {
      Object old = field.owner.eGet(field.feature);
      field.owner.eSet(field.feature, parsedFor(field.feature));
      undo.add(() -> field.owner.eSet(field.feature, old));
    }
    for (ScenarioDiagnostic flaw : ScenarioValidator.flaws(scenario)) {
      if (flaw.feature() instanceof EAttribute feature
          && fields.contains(new Field(flaw.part(), feature))) {
        undo.forEach(Runnable::run);
        throw refusal(text, flaw.cause().replace(setting.key() + ": ", ""));
      }
    }
    fields.stream()
        .filter(field -> !(field.owner instanceof Role))
        .forEach(field -> SettingOrigins.noteGiven(field.owner, field.feature));
    if (part.isEmpty() && setting != Setting.SPEED) {
      dropFittedOwnValues(scenario);
    }
  }

  /** What the user gives goes before what was fitted for single parts. */
  private void dropFittedOwnValues(Scenario scenario) {
    List<EAttribute> features = new ArrayList<>(setting.ownFeatures);
    if (setting == Setting.DISPATCH_DELAY) {
      features.add(Literals.PERIOD__DELAY_FACTOR);
    }
    features.forEach(feature -> SettingOrigins.unfitAll(feature, scenario));
  }

  /** A warning if parts of the scenario keep their own values in spite of this general one. */
  public Optional<String> warningIn(Scenario scenario) {
    // The speeds of parts multiply the general one, and do not replace it.
    List<String> keeping =
        fields(setting == Setting.SPEED ? List.of() : setting.ownFeatures, scenario)
            .filter(field -> part.isEmpty() && field.owner.eIsSet(field.feature))
            .map(field -> Setting.fullName(field.owner))
            .toList();
    if (keeping.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Text.format(
            "%s does not change %s%s, which %s own. To change that too, set \"%s.%s\".",
            setting.key(),
            Text.quote(keeping.getFirst()),
            keeping.size() == 1 ? "" : " and " + Text.count(keeping.size() - 1, "other"),
            keeping.size() == 1 ? "has its" : "have their",
            keeping.getFirst(),
            setting.key()));
  }

  private static Stream<Field> fields(List<EAttribute> features, Scenario scenario) {
    return features.stream()
        .flatMap(
            feature ->
                Setting.partsWith(feature, scenario).stream()
                    .map(each -> new Field(each, feature)));
  }

  private boolean isNamed(Field field) {
    if (field.owner instanceof Role role && ResponsePlans.label(role).equalsIgnoreCase(part)) {
      return true;
    }
    return hasName(field) && Setting.fullName(field.owner).equalsIgnoreCase(part);
  }

  private static boolean hasName(Field field) {
    return field.owner instanceof Named || field.owner instanceof Role;
  }

  private List<Field> fieldsIn(Scenario scenario) {
    List<Field> general = fields(List.of(setting.feature), scenario).toList();
    if (part.isEmpty()) {
      if (general.isEmpty()) {
        throw refusal(text, "it does not apply to this scenario. Leave it out.");
      }
      return general;
    }
    List<Field> all =
        Stream.concat(general.stream(), fields(setting.ownFeatures, scenario)).toList();
    List<Field> named = all.stream().filter(this::isNamed).toList();
    if (named.isEmpty()) {
      throw refusal(text, noSuchPart(all));
    }
    // A name that a priority shares with another kind of part means the priority.
    return named.stream().filter(field -> field.feature == named.getFirst().feature).toList();
  }

  private String noSuchPart(List<Field> all) {
    String example =
        all.stream()
            .filter(SettingAssignment::hasName)
            .findFirst()
            .map(field -> " to a name such as " + Text.quote(Setting.fullName(field.owner)))
            .orElse("");
    return Text.format(
        "nothing called %s has this setting. Correct the part before the dot%s, or leave it out.",
        Text.quote(part), example);
  }

  private @Nullable Object parsedFor(EAttribute feature) {
    Class<?> type = feature.getEType().getInstanceClass();
    if (value.equalsIgnoreCase(NONE) && feature.getDefaultValue() == null) {
      return null;
    }
    if (type == String.class) {
      return value;
    }
    if (feature.getEType() instanceof EEnum values) {
      return chosen(values.getELiterals().stream().<Object>map(EEnumLiteral::getInstance).toList());
    }
    if (type == boolean.class) {
      return chosen(List.of(true, false));
    }
    double number =
        Text.number(value)
            .orElseThrow(
                () -> refusal(text, "give a number, with a decimal point if it needs one."));
    if (type != int.class && type != Integer.class) {
      return number;
    }
    if (number != (int) number) {
      throw refusal(text, "give a whole number.");
    }
    return (int) number;
  }

  private Object chosen(List<Object> choices) {
    for (Object choice : choices) {
      if (String.valueOf(choice).equalsIgnoreCase(value)) {
        return choice;
      }
    }
    String listed = choices.stream().map(String::valueOf).collect(Collectors.joining(", "));
    throw refusal(text, "choose one of " + listed + ".");
  }
}
