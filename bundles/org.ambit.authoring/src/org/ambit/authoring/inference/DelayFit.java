package org.ambit.authoring.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.foundation.Timetable;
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
    SettingOrigins.unfitAll(Literals.PRIORITY__DISPATCH_DELAY, scenario);
    SettingOrigins.unfitAll(Literals.PERIOD__DELAY_FACTOR, scenario);
    if (SettingOrigins.isGiven(Setting.DISPATCH_DELAY, scenario)) {
      return;
    }
    NavigableSet<Double> freed = new TreeSet<>();
    List<Job> first = new ArrayList<>();
    Map<Integer, Integer> balance = new HashMap<>();
    for (int call = 0; call < record.calls.size(); call++) {
      balance.merge(
          record.priority(call),
          leadAmbulance(record.jobsOfCall.get(call)).isPresent() ? 1 : -1,
          Integer::sum);
    }
    for (List<Job> jobs : record.jobsOfCall) {
      // The ambulance tells the delay of a priority whose calls mostly get one, and otherwise the
      // first unit does.
      if (balance.getOrDefault(record.priority(jobs.getFirst().call()), 0) >= 0) {
        leadAmbulance(jobs).ifPresent(first::add);
      } else {
        first.add(jobs.getFirst());
      }
      jobs.stream()
          .filter(job -> job.kind().ambulance() && !Double.isNaN(job.unit().clearedMinutes()))
          .forEach(job -> freed.add(job.cleared()));
    }
    List<Job> prompt = first.stream().filter(job -> !hasWaited(job, freed)).toList();
    ToDoubleFunction<Job> usualDelay = withoutNightFactor(prompt);
    double[] all = Samples.known(prompt.stream().mapToDouble(usualDelay));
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
                    Samples.known(
                        prompt.stream()
                            .filter(job -> record.priority(job.call()) == index)
                            .mapToDouble(usualDelay)))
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

  /**
   * Gives the night a factor on delays if it clearly has one, and returns a job's delay without
   * that factor.
   */
  private ToDoubleFunction<Job> withoutNightFactor(List<Job> jobs) {
    ToDoubleFunction<Job> delay = job -> job.unit().minutes(CallInterval.DELAY);
    Optional<Night> found =
        ScenarioParts.delayPeriods(scenario).isEmpty()
            ? Night.of(jobs, delay, WORTH_TELLING / 2)
            : Optional.empty();
    if (found.isPresent()) {
      Period period =
          ScenarioParts.add(
              scenario.getPeriods(), ScenarioFactory.eINSTANCE.createPeriod(), "Dispatch at night");
      period.setHours(found.get().hours());
      double factor = Samples.mean(found.get().within()) / Samples.mean(found.get().outside());
      SettingOrigins.fit(
          period, Literals.PERIOD__DELAY_FACTOR, Math.clamp(Samples.rounded(factor), 0.1, 10));
    }
    List<Period> periods = ScenarioParts.delayPeriods(scenario);
    Timetable timetable = ScenarioParts.timetable(periods);
    return job -> {
      int period = timetable.at(record.minute(job.call()));
      return delay.applyAsDouble(job)
          / (period == 0 ? 1 : periods.get(period - 1).getDelayFactor());
    };
  }

  /** The ambulance that arrived first or, if none did, that was sent first. */
  private static Optional<Job> leadAmbulance(List<Job> jobs) {
    return jobs.stream()
        .filter(job -> job.kind().ambulance())
        .min(Comparator.comparingDouble(job -> job.unit().minutes(CallInterval.RESPONSE)));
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

  /** Only a unit that starts from a building has a turnout, so any other's is NaN. */
  private static double turnout(Job job) {
    double minutes = job.unit().minutes(CallInterval.TURNOUT);
    return job.startsFromRest() && minutes > 0 ? minutes : Double.NaN;
  }

  private static double[] turnouts(Stream<Job> jobs) {
    return Samples.known(jobs.mapToDouble(DelayFit::turnout));
  }

  void fitTurnouts() {
    SettingOrigins.unfitAll(Literals.VEHICLE_TYPE__TURNOUT, scenario);
    SettingOrigins.unfitAll(Literals.PERIOD__TURNOUT, scenario);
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
    Optional<Night> found = Night.of(record.jobs(kind), DelayFit::turnout, 2 * WORTH_TELLING);
    if (found.isPresent()) {
      Period night =
          ScenarioParts.add(
              scenario.getPeriods(),
              ScenarioFactory.eINSTANCE.createPeriod(),
              kind.name() + " at night");
      night.setHours(found.get().hours());
      night.getVehicleTypes().add(record.type(kind));
      fit(night, Literals.PERIOD__TURNOUT, Setting.TURNOUT, found.get().within());
      fit(
          record.type(kind),
          Literals.VEHICLE_TYPE__TURNOUT,
          Setting.TURNOUT,
          found.get().outside());
    }
    return found.isPresent();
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
            Samples.contrast(these, urgent) > 2
                && Samples.mean(these) > (1 + SLOWER_WITHOUT_SIREN) * Samples.mean(urgent);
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
