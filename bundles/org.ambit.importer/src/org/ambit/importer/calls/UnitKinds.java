package org.ambit.importer.calls;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Text;
import org.ambit.model.ResponsePlans;
import org.ambit.model.ScenarioParts;
import org.ambit.model.SettingOrigins;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.model.scenario.VehicleType;

/**
 * Sorts the units of a log into kinds, and says which kinds are ambulances.
 *
 * <p>What the scenario knows counts first: the type of a unit in its fleet, whether a type
 * transports, and the types that the user named as ambulances. Otherwise a unit is an ambulance if
 * it transports at all regularly. That is judged by its own rows if they are enough, else by those
 * of units with names like its own, and else by those of its type. A type that holds both sorts is
 * split in two.
 */
public final class UnitKinds {
  /** Types that are not ambulances, for a log that does not tell who transported. */
  private static final Pattern RESPONDER_WORDS =
      Pattern.compile(
          "(?i).*(engine|truck|ladder|quint|pump|chief|captain|supervisor|first resp).*");

  private static final int TELLING_ARRIVALS = 25;

  /** An ambulance transports at least this share as often as the units that do so most. */
  private static final double LEAST_OF_BEST = 1.0 / 6;

  /** A kind of unit. Its name is that of its type in a scenario. */
  public record Kind(String name, boolean ambulance) {}

  private record Id(String type, String name) {
    /** The units of the same type whose names differ only in their numbers. */
    Id family() {
      return new Id(type, name.replaceAll("\\d.*", "") + "#");
    }

    Id wholeType() {
      return new Id(type, "*");
    }
  }

  private static final class Counts {
    int rows;
    int arrivals;
    int transports;

    double rate() {
      return transports / Math.max(1.0, arrivals);
    }

    void add(Counts other) {
      rows += other.rows;
      arrivals += other.arrivals;
      transports += other.transports;
    }
  }

  private final Scenario scenario;
  private final List<String> namedAmbulances;
  private final Map<Id, Counts> counts = new HashMap<>();
  private final Map<Id, Kind> kinds = new HashMap<>();
  private final Map<Kind, Integer> rows =
      new TreeMap<>(Comparator.comparing(Kind::name).thenComparing(Kind::ambulance));
  private final double bestRate;

  public UnitKinds(List<LoggedCall> calls, Scenario scenario) {
    this.scenario = scenario;
    namedAmbulances =
        scenario.getLogReading() == null ? List.of() : scenario.getLogReading().getAmbulanceTypes();
    Map<Id, Counts> own = new HashMap<>();
    for (LoggedCall call : calls) {
      for (LoggedUnit unit : call.units) {
        Counts each = own.computeIfAbsent(new Id(unit.type(), unit.name()), any -> new Counts());
        each.rows++;
        each.arrivals += unit.arrived() ? 1 : 0;
        each.transports += unit.carried() ? 1 : 0;
      }
    }
    own.forEach(
        (id, each) ->
            Stream.of(id, id.family(), id.wholeType())
                .forEach(group -> counts.computeIfAbsent(group, any -> new Counts()).add(each)));
    bestRate =
        counts.values().stream()
            .filter(each -> each.arrivals >= TELLING_ARRIVALS)
            .mapToDouble(Counts::rate)
            .max()
            .orElse(0);
    Map<String, Integer> balance = new HashMap<>();
    own.forEach(
        (id, each) ->
            balance.merge(id.type, transports(id) ? each.rows : -each.rows, Integer::sum));
    own.forEach(
        (id, each) -> {
          Kind kind = classify(id, balance.getOrDefault(id.type, 0) >= 0);
          kinds.put(id, kind);
          rows.merge(kind, each.rows, Integer::sum);
        });
  }

  private boolean transports(Id id) {
    if (!namedAmbulances.isEmpty()) {
      return namedAmbulances.stream().anyMatch(id.type::equalsIgnoreCase);
    }
    if (!tellsTransports()) {
      return !RESPONDER_WORDS.matcher(id.type.isEmpty() ? id.name : id.type).matches();
    }
    List<Counts> evidence = Stream.of(id, id.family(), id.wholeType()).map(counts::get).toList();
    Counts telling =
        evidence.stream()
            .filter(each -> each.arrivals >= TELLING_ARRIVALS)
            .findFirst()
            .orElse(evidence.getLast());
    return telling.rate() >= LEAST_OF_BEST * bestRate;
  }

  private Kind classify(Id id, boolean typeTransports) {
    boolean transports = transports(id);
    String name;
    if (id.type.isEmpty()) {
      name = transports ? "Ambulance" : "First responder";
    } else if (transports == typeTransports
        || type(id.type).filter(UnitKinds::isUsersOwn).isPresent()) {
      name = id.type;
    } else {
      name = id.type + (transports ? " (transporting)" : " (not transporting)");
    }
    Optional<VehicleType> known =
        scenario.getAmbulances().stream()
            .filter(unit -> id.name.equalsIgnoreCase(unit.getName()) && unit.getType() != null)
            .map(Ambulance::getType)
            .findFirst()
            .or(() -> type(name));
    if (known.isEmpty()) {
      return new Kind(name, transports);
    }
    boolean assumed =
        SettingOrigins.of(known.get(), Literals.VEHICLE_TYPE__TRANSPORTS)
            == SettingOrigins.Source.ASSUMED;
    return new Kind(
        ScenarioParts.label(known.get()), assumed ? transports : known.get().isTransports());
  }

  private static boolean isUsersOwn(VehicleType type) {
    return SettingOrigins.isGiven(type, Literals.VEHICLE_TYPE__TRANSPORTS);
  }

  /** The scenario's type with a kind's name, if it has one. */
  public Optional<VehicleType> type(String name) {
    return scenario.getVehicleTypes().stream()
        .filter(type -> name.equalsIgnoreCase(type.getName()))
        .findFirst();
  }

  /** Whether the log shows any unit to transport patients. */
  public boolean tellsTransports() {
    return bestRate > 0;
  }

  /** The kind of a unit of the calls that this was made from. */
  public Kind of(LoggedUnit unit) {
    return kinds.get(new Id(unit.type(), unit.name()));
  }

  public boolean isAmbulance(LoggedUnit unit) {
    return of(unit).ambulance;
  }

  /** Each kind with its number of rows, in order of name. */
  public Map<Kind, Integer> rows() {
    return rows;
  }

  /** Whether a kind is in the scenario's fleet. Any ambulance stands for any other. */
  public boolean isInFleet(Kind kind) {
    return kind.ambulance
        || type(kind.name)
            .filter(
                type -> scenario.getAmbulances().stream().anyMatch(unit -> unit.getType() == type))
            .isPresent();
  }

  /**
   * Returns the log without the calls that only units outside the scenario's fleet went to, and
   * warns of them. Simulating those would make work for ambulances that they never had.
   */
  public CallLog servedByFleet(CallLog log, Diagnostics diagnostics) {
    if (!ResponsePlans.firstResponders(scenario).isEmpty()
        || rows.keySet().stream().allMatch(this::isInFleet)) {
      return log;
    }
    List<LoggedCall> served =
        log.calls().stream()
            .filter(call -> call.units.stream().anyMatch(this::isAmbulance))
            .toList();
    if (served.isEmpty() || served.size() == log.calls().size()) {
      return log;
    }
    diagnostics.warning(
        log.table().file(),
        Text.format(
            "%s had no ambulance, and the fleet has no first responders. They were left out.",
            Text.count(log.calls().size() - served.size(), "call")));
    return log.withOnly(served);
  }
}
