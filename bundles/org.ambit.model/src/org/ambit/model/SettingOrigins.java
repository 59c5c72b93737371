package org.ambit.model;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.Fingerprint;
import org.ambit.model.scenario.Named;
import org.ambit.model.scenario.Origin;
import org.ambit.model.scenario.Period;
import org.ambit.model.scenario.Role;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Remembers whether the user gave a value or Ambit fitted it, so that fitting never overwrites what
 * the user gave.
 *
 * <p>Each note holds the value that it is about. A value that differs from its note has been typed
 * over since, in the workbench or in a text editor, and so is the user's. A value without a note is
 * the user's unless it is the default.
 */
public final class SettingOrigins {
  /** The general settings that calibration fits. */
  public static final List<Setting> CALIBRATED =
      List.of(
          Setting.DISPATCH_DELAY,
          Setting.TURNOUT,
          Setting.SPEED,
          Setting.TRIP_OVERHEAD,
          Setting.EXTRA_OVERHEAD,
          Setting.TRAVEL_NOISE);

  /** Longer values of single parts are noted by their digest. */
  private static final int LONGEST_NOTED = 40;

  /** Where a value came from. */
  public enum Source {
    GIVEN,
    FITTED,
    ASSUMED;

    public String word() {
      return Text.lower(name());
    }
  }

  private SettingOrigins() {}

  public static Source of(EObject part, EAttribute feature) {
    // Without a note, a general speed comes from the calibration of an early release.
    boolean isSet = part.eIsSet(feature) && feature != Literals.TRAVEL_MODEL__SPEED;
    Source source = of(scenarioOf(part), key(part, feature), value(part, feature), isSet);
    return part.eGet(feature) == null ? Source.ASSUMED : source;
  }

  /**
   * Where a setting's general value came from. If its priorities differ in that, given counts
   * first.
   */
  public static Source of(Setting setting, Scenario scenario) {
    return Setting.partsWith(setting.feature, scenario).stream()
        .map(part -> of(part, setting.feature))
        .min(Comparator.naturalOrder())
        .orElse(Source.ASSUMED);
  }

  static Source of(Scenario scenario, String key, String value, boolean isSet) {
    return find(key, scenario)
        .map(
            note -> note.isFitted() && value.equals(note.getValue()) ? Source.FITTED : Source.GIVEN)
        .orElse(isSet ? Source.GIVEN : Source.ASSUMED);
  }

  public static boolean isGiven(Setting setting, Scenario scenario) {
    return of(setting, scenario) == Source.GIVEN;
  }

  public static boolean isGiven(EObject part, EAttribute feature) {
    return of(part, feature) == Source.GIVEN;
  }

  /** Sets a fitted value, unless the user gave one. Returns whether it did. */
  public static boolean fit(EObject part, EAttribute feature, Object value) {
    if (isGiven(part, feature)) {
      return false;
    }
    part.eSet(feature, value);
    noteFitted(part, feature);
    return true;
  }

  /** Puts a value back to its default, unless the user gave it. */
  public static void unfit(EObject part, EAttribute feature) {
    if (!isGiven(part, feature)) {
      part.eUnset(feature);
      forget(scenarioOf(part), key(part, feature));
    }
  }

  /**
   * Unfits an attribute of every part that has it. A period that was there only for its fitted
   * value goes too.
   */
  public static void unfitAll(EAttribute feature, Scenario scenario) {
    for (EObject part : Setting.partsWith(feature, scenario)) {
      boolean wasFitted = of(part, feature) == Source.FITTED;
      unfit(part, feature);
      if (wasFitted && part instanceof Period period && changesNothing(period)) {
        scenario.getPeriods().remove(period);
      }
    }
  }

  private static boolean changesNothing(Period period) {
    return period.getClassSpeeds().isEmpty()
        && Stream.of(
                Literals.PERIOD__SPEED,
                Literals.PERIOD__TURNOUT,
                Literals.PERIOD__DELAY_FACTOR,
                Literals.PERIOD__WEIGHT_COLUMN,
                Literals.PERIOD__LINKS_FILE,
                Literals.PERIOD__MATRIX_FILE)
            .noneMatch(period::eIsSet);
  }

  /** Notes that the present value was fitted, so that it may be fitted again. */
  public static void noteFitted(EObject part, EAttribute feature) {
    note(scenarioOf(part), key(part, feature), value(part, feature), true);
  }

  /** Notes that the user gave the setting's present general value, even if it is the default. */
  public static void noteGiven(Setting setting, Scenario scenario) {
    Setting.partsWith(setting.feature, scenario).forEach(part -> noteGiven(part, setting.feature));
  }

  /**
   * Nothing is noted that could never be fitted for lack of a log, apart from what any log may
   * calibrate.
   */
  static void noteGiven(EObject part, EAttribute feature) {
    Scenario scenario = scenarioOf(part);
    if (scenario.getLogReading() != null
        || CALIBRATED.stream().anyMatch(each -> each.feature == feature)) {
      note(scenario, key(part, feature), value(part, feature), false);
    }
  }

  /** Lets calibration fit the delays, speeds and noise even where the user gave them. */
  public static void release(Scenario scenario) {
    for (Setting setting : CALIBRATED) {
      for (EAttribute feature : setting.features()) {
        Setting.partsWith(feature, scenario).stream()
            .filter(part -> !(part instanceof Period) && isGiven(part, feature))
            .forEach(part -> noteFitted(part, feature));
      }
    }
  }

  /**
   * Notes as fitted a value that has no note, if it is exactly what fitting another scenario gave.
   */
  public static void recogniseFit(Setting setting, Scenario scenario, Scenario fitted) {
    EObject part = Setting.partsWith(setting.feature, scenario).getFirst();
    EObject other = Setting.partsWith(setting.feature, fitted).getFirst();
    if (find(setting.key(), scenario).isEmpty()
        && value(part, setting.feature).equals(value(other, setting.feature))) {
      noteFitted(part, setting.feature);
    }
  }

  static void note(Scenario scenario, String key, String value, boolean fitted) {
    Origin origin = find(key, scenario).orElseGet(ScenarioFactory.eINSTANCE::createOrigin);
    origin.setSetting(key);
    origin.setValue(value);
    origin.setFitted(fitted);
    scenario.getOrigins().add(origin);
  }

  private static void forget(Scenario scenario, String key) {
    find(key, scenario).ifPresent(scenario.getOrigins()::remove);
  }

  private static Optional<Origin> find(String key, Scenario scenario) {
    return scenario.getOrigins().stream()
        .filter(origin -> key.equals(origin.getSetting()))
        .findFirst();
  }

  private static Scenario scenarioOf(EObject part) {
    return (Scenario) EcoreUtil.getRootContainer(part);
  }

  /** The name that users type to set the value, such as "turnout" or "Engine.turnout". */
  public static String key(EObject part, EAttribute feature) {
    String name =
        Stream.of(Setting.values())
            .filter(setting -> setting.features().contains(feature))
            .map(Setting::key)
            .findFirst()
            .orElse(feature.getName());
    return part instanceof Named || part instanceof Role
        ? Setting.fullName(part) + "." + name
        : name;
  }

  private static String value(EObject part, EAttribute feature) {
    Object value = part.eGet(feature);
    String text = value instanceof Double number ? Text.plain(number) : Objects.toString(value, "");
    return part instanceof Named && text.length() > LONGEST_NOTED ? digest(text) : text;
  }

  static String digest(String text) {
    return new Fingerprint().add(text).finish().substring(0, 16);
  }
}
