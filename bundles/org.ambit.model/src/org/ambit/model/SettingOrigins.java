package org.ambit.model;

import java.util.List;
import java.util.Optional;
import org.ambit.model.scenario.Origin;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;

/**
 * Remembers whether the user gave a setting or Ambit fitted it, so that fitting never overwrites
 * what the user gave.
 *
 * <p>Each note holds the value that it is about. A value that differs from its note has been typed
 * over since, in the workbench or in a text editor, and so is the user's.
 */
public final class SettingOrigins {
  /** The settings that calibration fits. No others are tracked. */
  public static final List<Setting> CALIBRATED =
      List.of(Setting.DISPATCH_DELAY, Setting.TURNOUT, Setting.SPEED);

  private SettingOrigins() {}

  static void noteGiven(Setting setting, Scenario scenario) {
    if (CALIBRATED.contains(setting)) {
      note(setting, scenario, false);
    }
  }

  /** Notes that the setting's present value was fitted, so that it may be fitted again. */
  public static void noteFitted(Setting setting, Scenario scenario) {
    note(setting, scenario, true);
  }

  private static void note(Setting setting, Scenario scenario, boolean fitted) {
    Origin origin = find(setting, scenario).orElseGet(ScenarioFactory.eINSTANCE::createOrigin);
    origin.setSetting(setting.key());
    origin.setValue(setting.exactValueIn(scenario));
    origin.setFitted(fitted);
    scenario.getOrigins().add(origin);
  }

  /** Whether the user gave the present value of one of the {@link #CALIBRATED} settings. */
  public static boolean isGiven(Setting setting, Scenario scenario) {
    String value = setting.exactValueIn(scenario);
    Optional<Origin> origin = find(setting, scenario);
    if (origin.isPresent()) {
      return !value.isEmpty()
          && !(origin.get().isFitted() && value.equals(origin.get().getValue()));
    }
    // Without a note, a speed comes from an earlier release's calibration, and 0 is the default.
    return setting != Setting.SPEED && !value.equals("0");
  }

  /**
   * Notes as fitted a value that has no note, if it is exactly what fitting another scenario gave.
   */
  public static void recogniseFit(Setting setting, Scenario scenario, Scenario fitted) {
    if (find(setting, scenario).isEmpty()
        && setting.exactValueIn(scenario).equals(setting.exactValueIn(fitted))) {
      noteFitted(setting, scenario);
    }
  }

  private static Optional<Origin> find(Setting setting, Scenario scenario) {
    return scenario.getOrigins().stream()
        .filter(origin -> setting.key().equals(origin.getSetting()))
        .findFirst();
  }
}
