package org.ambit.model;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ambit.foundation.Text;
import org.ambit.foundation.WeeklyHours;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Named;
import org.ambit.model.scenario.Rules;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.model.scenario.Shift;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** The part of {@link ScenarioValidator} that checks breaks, and that each fits into its shift. */
final class BreakCheck {
  private final ScenarioValidator validator;
  private final Scenario scenario;

  BreakCheck(ScenarioValidator validator, Scenario scenario) {
    this.validator = validator;
    this.scenario = scenario;
  }

  /** Takes the hours of each shift that could be read. */
  void run(Map<Named, WeeklyHours> hours) {
    Rules rules = scenario.getRules();
    if (rules == null) {
      return;
    }
    minutes(rules, Literals.RULES__BREAK_MINUTES, "break");
    minutes(rules, Literals.RULES__BREAK_FROM_MINUTES, "break-from");
    minutes(rules, Literals.RULES__BREAK_UNTIL_MINUTES, "break-until");
    minutes(rules, Literals.RULES__BREAK_PROTECTED_MINUTES, "break-protected");
    for (Shift shift : scenario.getShifts()) {
      minutes(shift, Literals.SHIFT__BREAK_MINUTES, "break");
      minutes(shift, Literals.SHIFT__BREAK_FROM_MINUTES, "break-from");
      minutes(shift, Literals.SHIFT__BREAK_UNTIL_MINUTES, "break-until");
    }
    Set<Optional<Shift>> seen = new HashSet<>();
    for (Ambulance unit : scenario.getAmbulances()) {
      BreakSettings settings = BreakSettings.of(unit, rules);
      Shift shift = unit.getShift();
      if (settings.minutes() <= 0 || !seen.add(Optional.ofNullable(shift))) {
        continue;
      }
      // These faults lie between several settings. They are reported at none of them, so that the
      // user can change the settings one at a time.
      if (shift == null) {
        misfit(settings, WeeklyHours.ALWAYS, rules)
            .ifPresent(
                cause ->
                    validator.expect(
                        false,
                        scenario,
                        Literals.SCENARIO__RULES,
                        "units without a shift change crews every 12 hours, and " + cause));
      } else if (hours.containsKey(shift)) {
        misfit(settings, hours.get(shift), rules)
            .ifPresent(cause -> validator.expect(false, shift, Literals.SHIFT__HOURS, cause));
      }
    }
  }

  private void minutes(EObject part, EAttribute feature, String name) {
    validator.between(part, feature, name + " in minutes", 0, WeeklyHours.DAY);
  }

  /** Why the break cannot be taken in some shift of these hours, if there is such a shift. */
  private static Optional<String> misfit(BreakSettings settings, WeeklyHours hours, Rules rules) {
    for (WeeklyHours.CrewShift shift : hours.crewShifts()) {
      double earliest = settings.earliestIn(shift);
      double end = BreakSettings.endOfWork(shift, rules);
      if (settings.minutes() >= shift.minutes()) {
        return Optional.of(
            Text.format(
                "a break of %s minutes takes up the whole shift of %s. Shorten it.",
                Text.plain(settings.minutes()), Text.plain(shift.minutes())));
      }
      if (earliest + settings.minutes() > end) {
        return Optional.of(
            Text.format(
                "a break of %s minutes that starts %.0f minutes into the shift cannot end before the crew stops work, at %.0f. Shorten it, or lower break-from.",
                Text.plain(settings.minutes()), earliest, end));
      }
      if (settings.latestIn(shift) < earliest) {
        return Optional.of(
            Text.format(
                "the break's window closes %.0f minutes into the shift, before it opens at %.0f. Raise break-until, or lower break-from.",
                settings.latestIn(shift), earliest));
      }
    }
    return Optional.empty();
  }
}
