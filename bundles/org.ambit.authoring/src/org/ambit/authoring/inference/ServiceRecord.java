package org.ambit.authoring.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambit.foundation.WeeklyHours;
import org.ambit.importer.calls.CallInterval;
import org.ambit.importer.calls.LoggedCall;
import org.ambit.importer.calls.LoggedUnit;
import org.ambit.importer.calls.UnitKinds;
import org.ambit.importer.calls.UnitKinds.Kind;
import org.ambit.model.ScenarioParts;
import org.ambit.model.SettingOrigins;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.model.scenario.Site;
import org.ambit.model.scenario.Station;
import org.ambit.model.scenario.StationKind;
import org.ambit.model.scenario.VehicleType;
import org.ambit.network.Pace;
import org.ambit.simulation.Workload;
import org.ambit.study.LoadedScenario;
import org.ambit.study.places.Geography;

/** A stretch of a log, arranged by call and by unit, with the places of its calls. */
final class ServiceRecord {
  /** A job whose end is not recorded is taken to last this long, unless others tell better. */
  private static final double USUAL_JOB_MINUTES = 45;

  final Scenario scenario;
  final List<LoggedCall> calls;
  final UnitKinds kinds;
  final List<List<Job>> jobsOfCall = new ArrayList<>();

  /** The jobs of each named unit, in order of time. */
  final NavigableMap<String, List<Job>> jobsOfUnit = new TreeMap<>();

  private final LoadedScenario loaded;
  private final List<Workload.RecordedCall> replayed;
  private final Map<Site, Integer> sitePlaces = new HashMap<>();
  private final Map<Kind, List<Job>> jobsOfKind = new HashMap<>();

  /** Takes a scenario that was loaded with the calls to replay. */
  ServiceRecord(LoadedScenario loaded, Map<Site, Integer> places) {
    this.loaded = loaded;
    scenario = loaded.scenario();
    calls = loaded.trace().orElseThrow().logged();
    replayed = loaded.trace().orElseThrow().calls().calls();
    kinds = new UnitKinds(calls, scenario);
    sitePlaces.putAll(places);
    calls.forEach(call -> jobsOfCall.add(new ArrayList<>(1)));
    for (Job job : inOrderOfTime()) {
      add(job);
    }
  }

  private List<Job> inOrderOfTime() {
    double usual =
        Samples.median(
            calls.stream()
                .flatMap(call -> call.units().stream())
                .mapToDouble(LoggedUnit::clearedMinutes));
    List<Job> jobs = new ArrayList<>();
    for (int call = 0; call < calls.size(); call++) {
      for (LoggedUnit unit : calls.get(call).units()) {
        double delay = Samples.orElse(unit.minutes(CallInterval.DELAY), 0);
        double cleared =
            Samples.orElse(
                unit.clearedMinutes(), Math.max(delay, Samples.orElse(usual, USUAL_JOB_MINUTES)));
        jobs.add(
            new Job(
                call,
                unit,
                kinds.of(unit),
                minute(call) + delay,
                minute(call) + cleared,
                Double.POSITIVE_INFINITY));
      }
    }
    jobs.sort(Comparator.comparingDouble(Job::sent));
    return jobs;
  }

  private void add(Job bare) {
    Job job = bare;
    if (!bare.unit().name().isEmpty()) {
      List<Job> own = jobsOfUnit.computeIfAbsent(bare.unit().name(), any -> new ArrayList<>());
      if (!own.isEmpty()) {
        double idle = Math.max(0, bare.sent() - own.getLast().cleared());
        job = new Job(bare.call(), bare.unit(), bare.kind(), bare.sent(), bare.cleared(), idle);
      }
      own.add(job);
    }
    jobsOfCall.get(job.call()).add(job);
    jobsOfKind.computeIfAbsent(job.kind(), any -> new ArrayList<>()).add(job);
  }

  /** The jobs of a kind of unit, in order of time. */
  List<Job> jobs(Kind kind) {
    return jobsOfKind.getOrDefault(kind, List.of());
  }

  /** The kinds that the scenario has a type for, those with most jobs first. */
  List<Kind> typedKinds() {
    return allKinds().stream().filter(kind -> kinds.type(kind.name()).isPresent()).toList();
  }

  List<Kind> allKinds() {
    return kinds.rows().keySet().stream()
        .sorted(Comparator.comparingInt(kind -> -jobs(kind).size()))
        .toList();
  }

  VehicleType type(Kind kind) {
    return kinds.type(kind.name()).orElseThrow();
  }

  List<String> units(Kind kind) {
    return jobsOfUnit.keySet().stream()
        .filter(name -> jobsOfUnit.get(name).getFirst().kind().equals(kind))
        .toList();
  }

  double minute(int call) {
    return replayed.get(call).minute();
  }

  /** The index of a call's priority, or -1 if the scenario has no such priority. */
  int priority(int call) {
    return replayed.get(call).priority();
  }

  int place(int call) {
    return replayed.get(call).place();
  }

  int place(Site site) {
    return sitePlaces.get(site);
  }

  /**
   * The days from the first call to the last, less any stretches of over two days without a call.
   */
  double days() {
    double minutes = 0;
    for (int call = 1; call < calls.size(); call++) {
      double gap = minute(call) - minute(call - 1);
      minutes += gap > 2 * WeeklyHours.DAY ? gap % WeeklyHours.DAY : gap;
    }
    return Math.max(1, minutes / WeeklyHours.DAY);
  }

  /** The map's minutes between two places. */
  double drive(int from, int to) {
    return loaded.input().travel().minutes(from, to, Pace.SIREN);
  }

  /** The stations and posts at which units may wait. */
  List<Station> waitingSites() {
    return scenario.getStations().stream()
        .filter(each -> each.getKind() != StationKind.DEPOT)
        .toList();
  }

  /** Adds a site to the scenario, at the place of a call, and notes it as fitted. */
  Station addSite(String name, int place, StationKind kind) {
    Set<String> taken =
        scenario.getStations().stream().map(ScenarioParts::label).collect(Collectors.toSet());
    String free =
        IntStream.iterate(1, number -> number + 1)
            .mapToObj(number -> name + " " + number)
            .filter(each -> !taken.contains(each))
            .findFirst()
            .orElseThrow();
    Station site =
        ScenarioParts.add(scenario.getStations(), ScenarioFactory.eINSTANCE.createStation(), free);
    Geography geography = loaded.geography();
    if (geography.ids().isEmpty()) {
      site.setX(geography.locations().get(place).x());
      site.setY(geography.locations().get(place).y());
    } else {
      site.setPlace(geography.ids().get(place));
    }
    SettingOrigins.fit(site, Literals.STATION__KIND, kind);
    sitePlaces.put(site, place);
    return site;
  }

  /** Removes a site that {@link #addSite} added. Any other stays. */
  void removeIfFitted(Station site) {
    if (SettingOrigins.of(site, Literals.STATION__KIND) == SettingOrigins.Source.FITTED) {
      SettingOrigins.unfit(site, Literals.STATION__KIND);
      scenario.getStations().remove(site);
    }
  }
}
