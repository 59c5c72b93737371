package org.ambit.importer.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ambit.foundation.Text;
import org.ambit.importer.operations.PriorityTable;
import org.ambit.importer.table.NameIndex;
import org.ambit.model.ScenarioParts;
import org.ambit.model.Setting;
import org.ambit.model.SettingOrigins;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Gives a scenario the priorities and service times of a log. */
public final class LogFit {
  /** How the note on the priorities' shares begins. */
  public static final String SHARES_NOTE = "The priorities' shares are ";

  /** A column with more values is a list of call types, not of priorities. */
  private static final int MOST_PRIORITIES = 8;

  /**
   * A setting that was fitted.
   *
   * @param priority empty if it is for all calls
   */
  public record Fitted(Setting setting, String priority, DurationFit fit) {
    /** The setting's name as {@code --set} takes it, such as "Red.scene". */
    public String name() {
      return (priority.isEmpty() ? "" : priority + ".") + setting.key();
    }
  }

  private final List<LoggedCall> calls;
  private final Scenario scenario;
  private final List<Fitted> fits = new ArrayList<>();
  private final Set<Setting> settings = EnumSet.noneOf(Setting.class);
  private final List<String> notes = new ArrayList<>();

  public LogFit(List<LoggedCall> calls, Scenario scenario) {
    this.calls = calls;
    this.scenario = scenario;
  }

  /**
   * A log's calls with the times of their ambulances, which are what service times are fitted to.
   */
  public static List<LoggedCall> ofAmbulances(CallLog log, Scenario scenario) {
    if (!log.hasUnitDetails()) {
      return log.calls();
    }
    UnitKinds kinds = new UnitKinds(log.calls(), scenario);
    return log.calls().stream().map(call -> call.seenBy(kinds::isAmbulance)).toList();
  }

  public List<Fitted> fits() {
    return fits;
  }

  /** The settings whose values came from the log. */
  public Set<Setting> settings() {
    return settings;
  }

  public List<String> notes() {
    return notes;
  }

  private static DoubleStream minutes(List<LoggedCall> calls, CallInterval interval) {
    return calls.stream().mapToDouble(call -> call.minutes(interval));
  }

  /**
   * Fits the dispatch delay and the turnout to every call as recorded, unless the user gave them.
   */
  public void fitStart() {
    fitUnlessGiven(
        Setting.DISPATCH_DELAY,
        Literals.RULES__DISPATCH_DELAY,
        DurationFit.of(minutes(calls, CallInterval.DELAY)));
    // A unit that was already out has a turnout of 0, and the simulation gives it none either.
    Optional<DurationFit> turnout =
        DurationFit.of(minutes(calls, CallInterval.TURNOUT).filter(value -> value > 0))
            .or(() -> DurationFit.of(minutes(calls, CallInterval.TURNOUT)));
    fitUnlessGiven(Setting.TURNOUT, Literals.RULES__TURNOUT, turnout);
  }

  private void fitUnlessGiven(Setting setting, EAttribute feature, Optional<DurationFit> fit) {
    if (fit.isPresent() && !fit(scenario.getRules(), feature, new Fitted(setting, "", fit.get()))) {
      notes.add(
          Text.format(
              "Your %s is kept. The log's has a mean of %.2f minutes.",
              setting.key(), fit.get().mean()));
    }
  }

  /**
   * Sets a fitted duration unless the user gave one, and returns whether it did. It replaces any
   * earlier fit of the same name.
   */
  public boolean fit(EObject part, EAttribute feature, Fitted fitted) {
    if (!SettingOrigins.fit(part, feature, fitted.fit.text())) {
      return false;
    }
    int earlier = fits.stream().map(Fitted::name).toList().indexOf(fitted.name());
    if (earlier < 0) {
      fits.add(fitted);
    } else {
      fits.set(earlier, fitted);
    }
    settings.add(fitted.setting);
    return true;
  }

  /** Fits the priorities' service times again, as far as they were fitted before. */
  public void refitService() {
    NameIndex names = PriorityTable.names(scenario);
    List<Priority> priorities = scenario.getPriorities();
    for (Priority priority : priorities) {
      List<LoggedCall> own =
          calls.stream()
              .filter(
                  call ->
                      priorities.size() == 1
                          || names.matches(call.priority).contains(priorities.indexOf(priority)))
              .toList();
      fitService(
          priority,
          "",
          own,
          feature -> SettingOrigins.of(priority, feature) == SettingOrigins.Source.FITTED);
    }
  }

  private Optional<String> note(Setting setting, String priority, Optional<DurationFit> fit) {
    fit.ifPresent(
        found -> {
          fits.add(new Fitted(setting, priority, found));
          settings.add(setting);
        });
    return fit.map(DurationFit::text);
  }

  /**
   * Fits the share and the service times of each priority. A log cannot tell thresholds, targets,
   * sirens or vehicle types, so those stay as they are.
   *
   * @param named the user's names for the log's priorities, the most urgent first, or none
   */
  public void fitPriorities(List<String> named) {
    Map<String, List<LoggedCall>> groups =
        calls.stream()
            .filter(call -> !call.priority.isEmpty())
            .collect(
                Collectors.groupingBy(LoggedCall::priority, TreeMap::new, Collectors.toList()));
    List<Priority> priorities = scenario.getPriorities();
    boolean hadSeveral = priorities.size() > 1;
    boolean matches =
        hadSeveral && groups.keySet().stream().anyMatch(name -> find(name).isPresent());
    List<String> names;
    if (!named.isEmpty()) {
      names = named.stream().filter(groups::containsKey).toList();
    } else {
      names = hadSeveral ? List.copyOf(groups.keySet()) : byUrgency(groups);
    }
    if (hadSeveral ? !matches : names.size() < 2) {
      fitAllAlike();
      return;
    }
    if (!hadSeveral) {
      split(names);
    }
    fitEach(names, groups);
  }

  private Optional<Priority> find(String name) {
    return PriorityTable.names(scenario).matches(name).stream()
        .findFirst()
        .map(scenario.getPriorities()::get);
  }

  private void fitAllAlike() {
    List<Priority> priorities = scenario.getPriorities();
    for (Priority priority : priorities) {
      fitService(priority, priorities.size() > 1 ? ScenarioParts.label(priority) : "", calls);
    }
    if (priorities.size() > 1) {
      notes.add(
          "The log has none of the scenario's priorities, so they keep their shares, and all get the service times of all calls. To tell them apart, give the log's priorities the scenario's names when you import it.");
    }
  }

  /** Puts these priorities in place of the scenario's only one, whose rules each of them takes. */
  private void split(List<String> names) {
    List<Priority> priorities = scenario.getPriorities();
    Priority only =
        priorities.isEmpty()
            ? ScenarioFactory.eINSTANCE.createPriority()
            : priorities.removeFirst();
    names.forEach(name -> ScenarioParts.add(priorities, EcoreUtil.copy(only), name));
    ScenarioParts.queueByPriority(scenario);
  }

  private void fitEach(List<String> names, Map<String, List<LoggedCall>> groups) {
    int total = groups.values().stream().mapToInt(List::size).sum();
    if (total < calls.size()) {
      notes.add(
          "The shares leave out "
              + Text.count(calls.size() - total, "call")
              + " without a priority.");
    }
    Map<Priority, List<LoggedCall>> callsOf = new HashMap<>();
    for (String name : names) {
      Priority priority = find(name).orElseGet(() -> addLeastUrgent(name));
      callsOf.computeIfAbsent(priority, any -> new ArrayList<>()).addAll(groups.get(name));
    }
    notes.addAll(fitShares(calls, scenario));
    for (Priority priority : scenario.getPriorities()) {
      String name = ScenarioParts.label(priority);
      List<LoggedCall> own = callsOf.getOrDefault(priority, List.of());

      if (own.isEmpty()) {
        notes.add(
            "The log has no call of the priority " + Text.quote(name) + ", so its share is now 0.");
      } else {
        fitService(priority, name, own);
      }
    }
  }

  /**
   * Sets the priorities' shares to those of some calls, if any has one of them. Returns a note, or
   * none.
   */
  public static List<String> fitShares(List<LoggedCall> calls, Scenario scenario) {
    List<Priority> priorities = scenario.getPriorities();
    NameIndex names = PriorityTable.names(scenario);
    long[] counts = new long[priorities.size()];
    calls.forEach(
        call ->
            names.matches(call.priority).stream().findFirst().ifPresent(index -> counts[index]++));
    long total = Arrays.stream(counts).sum();
    if (total == 0 || counts.length == 1) {
      return List.of();
    }
    List<String> shares = new ArrayList<>();
    for (int index = 0; index < counts.length; index++) {
      Priority priority = priorities.get(index);
      priority.setShare(Math.rint(1e6 * counts[index] / total) / 1e6);
      shares.add(
          Text.format("%s %.1f%%", ScenarioParts.label(priority), 100 * priority.getShare()));
    }
    return List.of(SHARES_NOTE + String.join(", ", shares) + ".");
  }

  private Priority addLeastUrgent(String name) {
    Priority last = scenario.getPriorities().getLast();
    notes.add(
        "The priority "
            + Text.quote(name)
            + " is new. It comes last, with the threshold, siren and vehicle types of "
            + Text.quote(ScenarioParts.label(last))
            + ". Check those.");
    return ScenarioParts.add(scenario.getPriorities(), EcoreUtil.copy(last), name);
  }

  /**
   * Guesses the order of urgency: the priority with the shortest median response comes first. The
   * list is empty if the log has too many priorities.
   */
  private List<String> byUrgency(Map<String, List<LoggedCall>> groups) {
    if (groups.size() > MOST_PRIORITIES) {
      notes.add(
          "The log has "
              + groups.size()
              + " priorities, so all calls count as one. Group them with --priority NAME=VALUE|VALUE.");
      return List.of();
    }
    Map<String, Double> medians = new HashMap<>();
    groups.forEach(
        (name, group) -> {
          double[] known =
              minutes(group, CallInterval.RESPONSE).filter(Double::isFinite).sorted().toArray();
          medians.put(name, known.length == 0 ? Double.POSITIVE_INFINITY : known[known.length / 2]);
        });
    if (groups.size() > 1) {
      notes.add(
          "The priorities are assumed to be in the order of their "
              + (medians.values().stream().anyMatch(Double::isFinite)
                  ? "recorded responses"
                  : "names")
              + "; --priority NAME=VALUE sets another.");
    }
    return groups.keySet().stream().sorted(Comparator.comparing(medians::get)).toList();
  }

  /**
   * Fits a priority's time on scene, handover time and chance of transport. Where it has too few
   * values of its own, those of all calls are used.
   */
  private void fitService(Priority priority, String name, List<LoggedCall> own) {
    fitService(priority, name, own, any -> true);
  }

  private void fitService(
      Priority priority, String name, List<LoggedCall> own, Predicate<EAttribute> wanted) {
    BiConsumer<EAttribute, Object> set =
        (feature, value) -> {
          if (wanted.test(feature)) {
            priority.eSet(feature, value);
            SettingOrigins.noteFitted(priority, feature);
          }
        };
    Function<CallInterval, Optional<DurationFit>> fit =
        interval ->
            DurationFit.of(minutes(own, interval))
                .or(() -> DurationFit.of(minutes(calls, interval)));
    note(Setting.SCENE, name, fit.apply(CallInterval.SCENE))
        .ifPresent(text -> set.accept(Literals.PRIORITY__SCENE, text));
    note(Setting.HANDOVER, name, fit.apply(CallInterval.HANDOVER))
        .ifPresent(text -> set.accept(Literals.PRIORITY__HANDOVER, text));
    for (List<LoggedCall> group : List.of(own, calls)) {
      DoubleSummaryStatistics carried =
          group.stream()
              .filter(call -> call.transported != null)
              .mapToDouble(call -> Boolean.TRUE.equals(call.transported) ? 1 : 0)
              .summaryStatistics();
      if (carried.getCount() >= DurationFit.FEWEST_VALUES) {
        set.accept(
            Literals.PRIORITY__TRANSPORT_PROBABILITY, Math.rint(1e4 * carried.getAverage()) / 1e4);
        settings.add(Setting.TRANSPORT);
        return;
      }
    }
  }
}
