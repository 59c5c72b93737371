package org.ambit.authoring.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.foundation.WeeklyHours;
import org.ambit.importer.calls.CallInterval;
import org.ambit.importer.calls.DurationFit;
import org.ambit.importer.calls.LogFit;
import org.ambit.importer.calls.UnitKinds.Kind;
import org.ambit.model.ScenarioParts;
import org.ambit.model.Setting;
import org.ambit.model.SettingOrigins;
import org.ambit.model.scenario.Named;
import org.ambit.model.scenario.Period;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.model.scenario.StationKind;
import org.ambit.model.scenario.VehicleType;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/**
 * Fits dispatch delays by priority, turnouts by type and time of day, and who drives with siren.
 */
final class DelayFit {
  /** Groups get delays of their own only if their means differ by this share. */
  private static final double WORTH_TELLING = 0.1;

  private static final double SLOWER_WITHOUT_SIREN = 0.07;

  /** Without names, a call has waited if it was sent this soon after any ambulance came free. */
  private static final double SAME_MOMENT = 0.05;

  private final ServiceRecord record;
  private final Scenario scenario;
  private final LogFit fits;
  private final List<String> notes;

  DelayFit(ServiceRecord record, LogFit fits, List<String> notes) {
    this.record = record;
    this.fits = fits;
    this.notes = notes;
    scenario = record.scenario;
  }

  private void fit(EObject part, EAttribute feature, Setting setting, double[] minutes) {
    String name = part instanceof Named named ? ScenarioParts.label(named) : "";
    DurationFit.of(Arrays.stream(minutes))
        .ifPresent(fit -> fits.fit(part, feature, new LogFit.Fitted(setting, name, fit)));
  }

  /**
   * Leaves out the calls that waited for a free unit, since the simulation adds that wait itself.
   */
  void fitDispatchDelays() {
    scenario
        .getPriorities()
        .forEach(each -> SettingOrigins.unfit(each, Literals.PRIORITY__DISPATCH_DELAY));
    if (SettingOrigins.isGiven(Setting.DISPATCH_DELAY, scenario)) {
      return;
    }
    NavigableSet<Double> freed = new TreeSet<>();
    List<Job> first = new ArrayList<>();
    for (List<Job> jobs : record.jobsOfCall) {
      first.add(
          jobs.stream().filter(job -> job.kind().ambulance()).findFirst().orElse(jobs.getFirst()));
      jobs.stream()
          .filter(job -> job.kind().ambulance() && !Double.isNaN(job.unit().clearedMinutes()))
          .forEach(job -> freed.add(job.cleared()));
    }
    List<Job> prompt = first.stream().filter(job -> !hasWaited(job, freed)).toList();
    double[] all = delays(prompt.stream());
    fit(scenario.getRules(), Literals.RULES__DISPATCH_DELAY, Setting.DISPATCH_DELAY, all);
    if (all.length > 0 && prompt.size() < 0.99 * first.size()) {
      notes.add(
          "The dispatch delay leaves out "
              + Text.count(first.size() - prompt.size(), "call")
              + " that waited for a unit to come free.");
    }
    List<double[]> own =
        IntStream.range(0, scenario.getPriorities().size())
            .mapToObj(
                index ->
                    delays(prompt.stream().filter(job -> record.priority(job.call()) == index)))
            .toList();
    if (anyDiffer(own)) {
      for (int index = 0; index < own.size(); index++) {
        fit(
            scenario.getPriorities().get(index),
            Literals.PRIORITY__DISPATCH_DELAY,
            Setting.DISPATCH_DELAY,
            own.get(index));
      }
    }
  }

  private static boolean anyDiffer(List<double[]> groups) {
    return groups.stream()
        .anyMatch(
            one -> groups.stream().anyMatch(other -> Samples.differ(one, other, WORTH_TELLING)));
  }

  private boolean hasWaited(Job job, NavigableSet<Double> freed) {
    double received = record.minute(job.call());
    if (job.unit().name().isEmpty()) {
      Double latest = freed.floor(job.sent() + 1e-3);
      return latest != null && latest > received && job.sent() - latest < SAME_MOMENT;
    }
    return job.followsAtOnce() && job.sent() - job.idleMinutes() > received;
  }

  private static double[] delays(Stream<Job> jobs) {
    return Samples.known(jobs.mapToDouble(job -> job.unit().minutes(CallInterval.DELAY)));
  }

  /** Only a unit that starts from a building has a turnout, so the others' are left out. */
  private static double[] turnouts(Stream<Job> jobs) {
    return Samples.known(
        jobs.filter(Job::startsFromRest)
            .mapToDouble(job -> job.unit().minutes(CallInterval.TURNOUT))
            .filter(minutes -> minutes > 0));
  }

  void fitTurnouts() {
    scenario
        .getVehicleTypes()
        .forEach(type -> SettingOrigins.unfit(type, Literals.VEHICLE_TYPE__TURNOUT));
    for (Period period : List.copyOf(scenario.getPeriods())) {
      if (SettingOrigins.of(period, Literals.PERIOD__TURNOUT) == SettingOrigins.Source.FITTED) {
        SettingOrigins.unfit(period, Literals.PERIOD__TURNOUT);
        scenario.getPeriods().remove(period);
      }
    }
    if (SettingOrigins.isGiven(Setting.TURNOUT, scenario)) {
      return;
    }
    List<Kind> ambulances = record.allKinds().stream().filter(Kind::ambulance).toList();
    fit(
        scenario.getRules(),
        Literals.RULES__TURNOUT,
        Setting.TURNOUT,
        turnouts(ambulances.stream().flatMap(kind -> record.jobs(kind).stream())));
    List<Kind> indoors = record.typedKinds().stream().filter(this::waitsIndoors).toList();
    boolean byType =
        anyDiffer(
            record.allKinds().stream().map(kind -> turnouts(record.jobs(kind).stream())).toList());
    boolean mayAddPeriods =
        scenario.getPeriods().stream().allMatch(period -> period.getTurnout() == null);
    for (Kind kind : indoors) {
      VehicleType type = record.type(kind);
      if (SettingOrigins.isGiven(type, Literals.VEHICLE_TYPE__TURNOUT)
          || mayAddPeriods && fitNight(kind)) {
        continue;
      }
      if (byType) {
        fit(
            type,
            Literals.VEHICLE_TYPE__TURNOUT,
            Setting.TURNOUT,
            turnouts(record.jobs(kind).stream()));
      }
    }
  }

  private boolean waitsIndoors(Kind kind) {
    return scenario.getAmbulances().stream()
        .anyMatch(
            unit ->
                unit.getType() == record.type(kind)
                    && unit.getHome().getKind() != StationKind.POST);
  }

  /**
   * Crews that sleep are slower at night. If a type's are, this finds those hours and fits both
   * turnouts.
   */
  private boolean fitNight(Kind kind) {
    List<Job> jobs = record.jobs(kind);
    String best = "";
    double clearest = 0;
    for (int start = 20; start <= 25; start++) {
      for (int end = 5; end <= 8; end++) {
        String hours = Text.format("%02d:00-%02d:00", start % 24, end);
        double contrast = Samples.contrast(during(jobs, hours, true), during(jobs, hours, false));
        best = contrast > clearest ? hours : best;
        clearest = Math.max(clearest, contrast);
      }
    }
    if (best.isEmpty()
        || !Samples.differ(
            during(jobs, best, true), during(jobs, best, false), 2 * WORTH_TELLING)) {
      return false;
    }
    Period night =
        ScenarioParts.add(
            scenario.getPeriods(),
            ScenarioFactory.eINSTANCE.createPeriod(),
            kind.name() + " at night");
    night.setHours(best);
    night.getVehicleTypes().add(record.type(kind));
    fit(night, Literals.PERIOD__TURNOUT, Setting.TURNOUT, during(jobs, best, true));
    fit(
        record.type(kind),
        Literals.VEHICLE_TYPE__TURNOUT,
        Setting.TURNOUT,
        during(jobs, best, false));
    return true;
  }

  private static double[] during(List<Job> jobs, String hours, boolean within) {
    WeeklyHours parsed = WeeklyHours.parse(hours);
    return turnouts(jobs.stream().filter(job -> parsed.contains(job.sent()) == within));
  }

  /**
   * A priority goes without siren if its usual kind of unit clearly drives longer than to the most
   * urgent calls.
   */
  void fitSirens() {
    List<Priority> priorities = scenario.getPriorities();
    for (int index = 1; index < priorities.size(); index++) {
      int own = index;
      Optional<Kind> usual =
          record.allKinds().stream()
              .max(
                  Comparator.comparingInt(
                      kind -> Math.min(drives(kind, 0).length, drives(kind, own).length)));
      double[] urgent = drives(usual.orElseThrow(), 0);
      double[] these = drives(usual.orElseThrow(), own);
      SettingOrigins.unfit(priorities.get(index), Literals.PRIORITY__SIREN);
      if (Math.min(urgent.length, these.length) >= DurationFit.FEWEST_VALUES) {
        boolean slower =
            Samples.mean(these) > Samples.mean(urgent)
                && Samples.differ(these, urgent, SLOWER_WITHOUT_SIREN);
        SettingOrigins.fit(priorities.get(index), Literals.PRIORITY__SIREN, !slower);
      }
    }
  }

  private double[] drives(Kind kind, int priority) {
    return Samples.known(
        record.jobs(kind).stream()
            .filter(job -> record.priority(job.call()) == priority && !job.followsAtOnce())
            .mapToDouble(Job::driveMinutes));
  }
}
