package org.ambit.authoring.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ambit.foundation.Text;
import org.ambit.foundation.WeeklyHours;
import org.ambit.importer.calls.CallInterval;
import org.ambit.importer.calls.DurationFit;
import org.ambit.importer.calls.UnitKinds.Kind;
import org.ambit.model.FittedPart;
import org.ambit.model.ResponsePlans;
import org.ambit.model.ScenarioParts;
import org.ambit.model.SettingOrigins;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.Role;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.model.scenario.VehicleType;

/** Works out who goes to the calls of each priority, and how often they are stood down. */
final class PlanFit {
  /** A role that is wanted for a smaller share of a priority's calls is left out. */
  private static final double LEAST_CHANCE = 0.03;

  private static final List<String> RANKS = List.of("", "second ", "third ", "fourth ");

  private final ServiceRecord record;
  private final Priority priority;
  private final int index;

  /** The jobs of each of the priority's calls. */
  private final List<List<Job>> calls = new ArrayList<>();

  private PlanFit(ServiceRecord record, int index) {
    this.record = record;
    this.index = index;
    priority = record.scenario.getPriorities().get(index);
    IntStream.range(0, record.calls.size())
        .filter(call -> record.priority(call) == index)
        .forEach(call -> calls.add(record.jobsOfCall.get(call)));
  }

  static void fit(ServiceRecord record, List<String> notes) {
    Scenario scenario = record.scenario;
    boolean tellsArrivals =
        record.calls.stream().anyMatch(call -> !Double.isNaN(call.minutes(CallInterval.RESPONSE)));
    boolean given = FittedPart.RESPONSES.isGivenIn(scenario);
    for (int index = 0; index < scenario.getPriorities().size(); index++) {
      PlanFit fit = new PlanFit(record, index);
      if (tellsArrivals
          && record.calls.stream()
              .anyMatch(
                  call -> !call.units().getFirst().name().isEmpty() || call.units().size() > 1)) {
        fit.fitStandDown();
      }
      if (!given) {
        fit.fitRoles(tellsArrivals);
      }
    }
    if (!given) {
      FittedPart.RESPONSES.noteFitted(scenario);
      if (!ResponsePlans.firstResponders(scenario).isEmpty()) {
        notes.add(
            "A log cannot tell who stops the clock, so the response is the ambulance's. To count a first responder's, set ROLE.stops-clock=true.");
      }
    }
  }

  /**
   * For each priority, whether a kind of unit does a fair part of what it could do at its calls.
   */
  static boolean[] prioritiesServed(ServiceRecord record, Kind kind) {
    int count = record.scenario.getPriorities().size();
    double[] own = new double[count];
    double[] all = new double[count];
    for (int call = 0; call < record.calls.size(); call++) {
      for (Job job : record.priority(call) < 0 ? List.<Job>of() : record.jobsOfCall.get(call)) {
        own[record.priority(call)] += job.kind().equals(kind) ? 1 : 0;
        all[record.priority(call)] += job.kind().ambulance() ? 1 : 0;
      }
    }
    double usual = Arrays.stream(own).sum() / Arrays.stream(all).sum();
    boolean[] served = new boolean[count];
    for (int each = 0; each < count; each++) {
      served[each] =
          !kind.ambulance() || own[each] >= 0.1 * usual * all[each] || usual * all[each] < 10;
    }
    return served;
  }

  /** For each call that got such units, their jobs with those that arrived first. */
  private List<List<Job>> attendance(Predicate<Job> chosen) {
    Comparator<Job> order =
        Comparator.<Job, Boolean>comparing(job -> !job.unit().carried())
            .thenComparing(job -> !job.unit().arrived());
    return calls.stream()
        .map(jobs -> jobs.stream().filter(chosen).sorted(order).toList())
        .filter(jobs -> !jobs.isEmpty())
        .toList();
  }

  private static List<Job> ofRank(List<List<Job>> attendance, int rank) {
    return attendance.stream()
        .filter(jobs -> jobs.size() > rank)
        .map(jobs -> jobs.get(rank))
        .toList();
  }

  /**
   * The share of some supporting units that were turned back before anyone was on scene. Those
   * turned back later had lost a race, and taking that for chance would leave calls without their
   * nearest unit.
   */
  private double standDownUnprompted(List<Job> jobs) {
    long turnedBack =
        jobs.stream()
            .filter(job -> !job.unit().arrived())
            .filter(
                job ->
                    record.jobsOfCall.get(job.call()).stream()
                        .noneMatch(
                            other ->
                                other.unit().minutes(CallInterval.RESPONSE)
                                    <= job.unit().clearedMinutes()))
            .count();
    return Samples.rounded(turnedBack / (double) jobs.size());
  }

  private static double standDown(List<Job> jobs) {
    return Samples.rounded(
        jobs.stream().filter(job -> !job.unit().arrived()).count() / (double) jobs.size());
  }

  private void fitStandDown() {
    List<Job> first = ofRank(attendance(job -> job.kind().ambulance()), 0);
    SettingOrigins.unfit(priority, Literals.PRIORITY__STAND_DOWN);
    if (first.size() >= DurationFit.FEWEST_VALUES && standDown(first) > 0) {
      SettingOrigins.fit(priority, Literals.PRIORITY__STAND_DOWN, standDown(first));
    }
  }

  private void fitRoles(boolean tellsArrivals) {
    Map<String, Boolean> clocks = new HashMap<>();
    priority.getRoles().forEach(role -> clocks.put(ResponsePlans.label(role), role.isStopsClock()));
    priority.getRoles().clear();
    if (calls.isEmpty()) {
      return;
    }
    List<Role> roles = ambulanceRoles(tellsArrivals);
    List<Role> responders = responderRoles(tellsArrivals);
    Role ambulance = roles.getFirst();
    if (responders.isEmpty() || ambulance.getChance() > 0.985) {
      ambulance.setChance(1);
    } else {
      chooseLastResort(responders, ambulance.getChance());
    }
    roles.addAll(responders);
    roles.forEach(
        role -> role.setStopsClock(clocks.getOrDefault(role.getName(), role.isTransports())));
    if (roles.size() > 1 || !ambulance.getVehicleTypes().isEmpty()) {
      priority
          .getRoles()
          .addAll(roles.subList(0, Math.min(roles.size(), ResponsePlans.MOST_ROLES)));
    }
  }

  private List<Role> ambulanceRoles(boolean tellsArrivals) {
    List<List<Job>> attendance = attendance(job -> job.kind().ambulance());
    Role first = ResponsePlans.ambulanceRole();
    first.setChance(Samples.rounded(attendance.size() / (double) calls.size()));
    List<VehicleType> barred =
        record.typedKinds().stream()
            .filter(kind -> !prioritiesServed(record, kind)[index])
            .map(record::type)
            .toList();
    List<Ambulance> fleet = ResponsePlans.ambulances(record.scenario);
    if (!barred.isEmpty()
        && priority.getVehicleTypes().isEmpty()
        && fleet.stream().allMatch(unit -> unit.getType() != null)) {
      first
          .getVehicleTypes()
          .addAll(
              fleet.stream()
                  .map(Ambulance::getType)
                  .distinct()
                  .filter(type -> !barred.contains(type))
                  .toList());
    }
    List<Role> roles = new ArrayList<>(List.of(first));
    List<Job> further = attendance.stream().flatMap(jobs -> jobs.stream().skip(1)).toList();
    if (further.size() >= LEAST_CHANCE * calls.size()) {
      Role second = support("second ambulance", further, tellsArrivals);
      second.setTransports(true);
      second.getVehicleTypes().addAll(first.getVehicleTypes());
      roles.add(second);
    }
    return roles;
  }

  private List<Role> responderRoles(boolean tellsArrivals) {
    List<Role> roles = new ArrayList<>();
    for (Kind kind : record.typedKinds()) {
      if (kind.ambulance() || !record.kinds.isInFleet(kind)) {
        continue;
      }
      List<List<Job>> attendance = attendance(job -> job.kind().equals(kind));
      // Each type needs some role, so it gets one where it does much of its work.
      boolean isItsWork =
          attendance.size() * record.scenario.getPriorities().size() * RANKS.size()
              >= record.jobs(kind).size();
      for (int rank = 0; rank < RANKS.size(); rank++) {
        List<Job> jobs = ofRank(attendance, rank);
        if (jobs.size() >= LEAST_CHANCE * calls.size() || rank == 0 && isItsWork) {
          Role role = support(RANKS.get(rank) + kind.name(), jobs, tellsArrivals);
          role.setTransports(false);
          role.setOptional(rank > 0 || !isStaffedAllDay(record.type(kind)));
          role.getVehicleTypes().add(record.type(kind));
          roles.add(role);
        }
      }
    }
    return roles;
  }

  /**
   * Only such a type is waited for. One with a thin night shift would keep calls waiting that
   * others took.
   */
  private boolean isStaffedAllDay(VehicleType type) {
    List<WeeklyHours> hours =
        record.scenario.getAmbulances().stream()
            .filter(unit -> unit.getType() == type)
            .map(ScenarioParts::hours)
            .toList();
    LongSummaryStatistics onDuty =
        IntStream.range(0, 168)
            .mapToLong(hour -> hours.stream().filter(each -> each.contains(60 * hour + 30)).count())
            .summaryStatistics();
    return 2 * onDuty.getMin() > onDuty.getMax();
  }

  /** An optional role for units that do not have the patient. */
  private Role support(String name, List<Job> jobs, boolean tellsArrivals) {
    Role role = ScenarioFactory.eINSTANCE.createRole();
    role.setName(name);
    role.setOptional(true);
    role.setChance(Math.min(1, Samples.rounded(jobs.size() / (double) calls.size())));
    if (tellsArrivals && !SettingOrigins.isGiven(priority, Literals.PRIORITY__STAND_DOWN)) {
      role.setStandDown(standDownUnprompted(jobs));
    }

    double[] stays =
        Samples.known(
            jobs.stream()
                .mapToDouble(
                    job -> job.unit().clearedMinutes() - job.unit().minutes(CallInterval.RESPONSE))
                .filter(minutes -> minutes > 0));
    if (stays.length >= 5) {
      double mean = Math.max(0.1, Samples.mean(stays));
      role.setScene(
          Text.format(
              "lognormal(%.1f,%.1f)",
              mean, Math.clamp(Math.sqrt(Samples.variance(stays)), 0.1, 2 * mean)));
    }
    return role;
  }

  /**
   * Puts first the role that most often goes without an ambulance. The engine adds it to every call
   * that would get no required unit, so its own chance is lowered to keep its share of the calls.
   */
  private void chooseLastResort(List<Role> responders, double ambulanceChance) {
    List<Job> alone =
        calls.stream()
            .filter(jobs -> jobs.stream().noneMatch(job -> job.kind().ambulance()))
            .flatMap(List::stream)
            .toList();
    Role chosen =
        Collections.max(
            responders,
            Comparator.<Role, Boolean>comparing(role -> !role.isOptional())
                .thenComparingLong(
                    role ->
                        alone.stream()
                            .filter(job -> job.kind().name().equals(role.getName()))
                            .count()));
    responders.remove(chosen);
    double nobodyElse = 1 - ambulanceChance;
    for (Role role : responders) {
      nobodyElse *= role.isOptional() ? 1 : 1 - role.getChance();
    }
    chosen.setOptional(false);
    chosen.setChance(
        nobodyElse >= chosen.getChance()
            ? 0
            : Samples.rounded((chosen.getChance() - nobodyElse) / (1 - nobodyElse)));
    responders.addFirst(chosen);
  }
}
