package org.ambit.authoring.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ambit.foundation.WeeklyHours;
import org.ambit.importer.calls.UnitKinds.Kind;
import org.ambit.model.scenario.Station;

/** Works out the crews of a service, and their hours. */
final class RosterFit {
  /** A unit was passed over if one whose home is this much farther from the call went instead. */
  private static final double FARTHER = 1.25;

  /**
   * Roaming units keep their own hours only if those with regular ones do this share of the jobs.
   */
  private static final double MOSTLY_REGULAR = 0.85;

  private final ServiceRecord record;
  private final HomeFit homes;
  private final List<String> notes;
  private final List<Crew> crews = new ArrayList<>();

  private RosterFit(ServiceRecord record, HomeFit homes, List<String> notes) {
    this.record = record;
    this.homes = homes;
    this.notes = notes;
  }

  static List<Crew> of(ServiceRecord record, HomeFit homes, List<String> notes) {
    RosterFit fit = new RosterFit(record, homes, notes);
    List<String> pooledKinds = new ArrayList<>();
    for (Kind kind : record.typedKinds()) {
      if (fit.add(kind)) {
        pooledKinds.add(kind.name());
      }
    }
    fit.explain(pooledKinds);
    return fit.crews;
  }

  private void explain(List<String> pooledKinds) {
    if (!pooledKinds.isEmpty()) {
      notes.add(
          "Units of "
              + String.join(", ", pooledKinds)
              + " that keep no regular hours are replaced by average shifts with the same hours of duty.");
    }
    notes.add(
        "A log shows only the units that were sent, and not when their shifts began"
            + (record.days() < 13.5 ? "; this one is too short to tell weekdays apart" : "")
            + ". A roster, given with --fleet, would be surer.");
  }

  /** Adds the crews of a kind, and returns whether any are pooled. */
  private boolean add(Kind kind) {
    boolean[] served = PlanFit.prioritiesServed(record, kind);
    double days = record.days();
    Map<String, DutyEvidence> evidence = new TreeMap<>();
    Map<String, List<DailyShift>> regular = new TreeMap<>();
    for (String unit : record.units(kind)) {
      evidence.put(unit, new DutyEvidence(chances(unit, kind, served)));
      evidence.get(unit).regularHours(days).ifPresent(shifts -> regular.put(unit, shifts));
    }
    // A unit that is hardly ever seen shows no hours at all.
    regular.keySet().removeIf(unit -> record.jobsOfUnit.get(unit).size() < Math.min(days / 3, 10));
    int regularJobs =
        regular.keySet().stream().mapToInt(unit -> record.jobsOfUnit.get(unit).size()).sum();
    if (homes.roams(kind) && regularJobs < MOSTLY_REGULAR * record.jobs(kind).size()) {
      regular.clear();
    }
    regular.forEach(
        (unit, shifts) ->
            crews.add(new Crew(unit, record.type(kind), homes.home(unit), shifts, false)));
    List<PooledShifts.Worked> spells = new ArrayList<>();
    evidence.keySet().removeAll(regular.keySet());
    evidence.forEach(
        (unit, own) ->
            own.spells().forEach(spell -> spells.addAll(PooledShifts.worked(unit, spell))));
    boolean matters =
        regular.isEmpty()
            || spells.stream().mapToDouble(PooledShifts.Worked::minutes).sum() > 60 * days;
    if (matters) {
      pool(kind, spells);
    }
    return matters;
  }

  /** Pools the spells of each home that has a shift on most days, and then all others together. */
  private void pool(Kind kind, List<PooledShifts.Worked> spells) {
    Map<String, List<PooledShifts.Worked>> byHome =
        spells.stream()
            .collect(
                Collectors.groupingBy(
                    spell ->
                        homes
                            .home(spell.unit())
                            .filter(any -> !homes.roams(kind))
                            .map(Station::getId)
                            .orElse(""),
                    TreeMap::new,
                    Collectors.toList()));
    List<PooledShifts.Worked> rest = new ArrayList<>();
    List<PooledShifts.Pooled> shifts = new ArrayList<>();
    double[] daysOfWeek = daysOfWeek();
    for (List<PooledShifts.Worked> own : byHome.values()) {
      if (own.size() >= 0.6 * record.days()) {
        shifts.addAll(PooledShifts.of(own, daysOfWeek));
      } else {
        rest.addAll(own);
      }
    }
    shifts.addAll(PooledShifts.of(rest, daysOfWeek));
    for (int index = 0; index < shifts.size(); index++) {
      PooledShifts.Pooled each = shifts.get(index);
      crews.add(
          new Crew(
              kind.name() + " shift " + (index + 1),
              record.type(kind),
              homes.home(each.unit()),
              List.of(each.shift()),
              true));
    }
  }

  private double[] daysOfWeek() {
    double[] seen = new double[7];
    for (int call = 1; call < record.calls.size(); call++) {
      double gap = (record.minute(call) - record.minute(call - 1)) / WeeklyHours.DAY;
      seen[(int) (record.minute(call) / WeeklyHours.DAY) % 7] += gap > 2 ? gap % 1 : gap;
    }
    return seen;
  }

  /** The calls that a unit took, and those that it might have taken but that went to another. */
  private List<DutyEvidence.Chance> chances(String unit, Kind kind, boolean[] served) {
    List<Job> own = record.jobsOfUnit.get(unit);
    List<DutyEvidence.Chance> chances = new ArrayList<>();
    NavigableMap<Double, Double> busy = new TreeMap<>();
    Set<Integer> attended = new HashSet<>();
    for (Job job : own) {
      chances.add(new DutyEvidence.Chance(job.sent(), true, job.cleared()));
      busy.put(job.sent(), job.cleared());
      attended.add(job.call());
    }
    Optional<Station> home = homes.home(unit).filter(any -> !homes.roams(kind));
    for (int call = 0; call < record.calls.size(); call++) {
      Optional<Job> other = rival(call, kind);
      if (other.isEmpty()
          || attended.contains(call)
          || record.priority(call) >= 0 && !served[record.priority(call)]) {
        continue;
      }
      double sent = other.get().sent();
      Double latest = busy.floorKey(sent);
      if ((latest == null || busy.get(latest) < sent)
          && (home.isEmpty() || wasPassedOver(home.get(), other.get()))) {
        chances.add(new DutyEvidence.Chance(sent, false, sent));
      }
    }
    chances.sort(Comparator.comparingDouble(DutyEvidence.Chance::minute));
    return chances;
  }

  /** The first job at a call that a unit of this kind could have done. */
  private Optional<Job> rival(int call, Kind kind) {
    for (Job job : record.jobsOfCall.get(call)) {
      if (kind.ambulance() ? job.kind().ambulance() : job.kind().equals(kind)) {
        return Optional.of(job);
      }
    }
    return Optional.empty();
  }

  private boolean wasPassedOver(Station home, Job other) {
    Optional<Station> theirs = homes.home(other.unit().name());
    int place = record.place(other.call());
    return other.followsAtOnce()
        || theirs.isEmpty()
        || record.drive(record.place(theirs.get()), place)
            > FARTHER * record.drive(record.place(home), place);
  }
}
