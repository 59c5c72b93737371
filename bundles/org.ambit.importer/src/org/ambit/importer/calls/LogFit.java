package org.ambit.importer.calls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ambit.foundation.Text;
import org.ambit.model.Scenarios;
import org.ambit.model.Setting;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;

/** Gives a scenario the priorities and service times of a log. */
public final class LogFit {
  /** A column with more values is a list of call types, not of priorities. */
  private static final int MOST_PRIORITIES = 8;

  /**
   * A setting that was fitted.
   *
   * @param priority empty if it is for all calls
   */
  public record Fitted(Setting setting, String priority, DurationFit fit) {
    /** As --set takes it. */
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

  public List<Fitted> fits() {
    return fits;
  }

  /** Those that the log told. */
  public Set<Setting> settings() {
    return settings;
  }

  public List<String> notes() {
    return notes;
  }

  private static DoubleStream minutes(List<LoggedCall> calls, Interval interval) {
    return calls.stream().mapToDouble(call -> call.minutes(interval));
  }

  /** Fits the dispatch delay and the turnout. */
  public void fitStart() {
    note(Setting.DISPATCH_DELAY, "", DurationFit.of(minutes(calls, Interval.DELAY)))
        .ifPresent(scenario.getRules()::setDispatchDelay);
    // A unit that was already out has a turnout of 0, and the simulation gives it none either.
    note(
            Setting.TURNOUT,
            "",
            DurationFit.of(minutes(calls, Interval.TURNOUT).filter(value -> value > 0))
                .or(() -> DurationFit.of(minutes(calls, Interval.TURNOUT))))
        .ifPresent(scenario.getRules()::setTurnout);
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
   * Replaces the scenario's priorities. The names are the user's, the most urgent first, or none.
   */
  public void fitPriorities(List<String> named) {
    Map<String, List<LoggedCall>> groups =
        calls.stream()
            .filter(call -> !call.priority.isEmpty())
            .collect(
                Collectors.groupingBy(LoggedCall::priority, TreeMap::new, Collectors.toList()));
    List<String> names =
        named.isEmpty() ? byUrgency(groups) : named.stream().filter(groups::containsKey).toList();
    if (names.size() < 2) {
      fitService(scenario.getPriorities().getFirst(), "", calls);
      return;
    }
    int total = groups.values().stream().mapToInt(List::size).sum();
    if (total < calls.size()) {
      notes.add(
          "The shares leave out "
              + Text.count(calls.size() - total, "call")
              + " without a priority.");
    }
    scenario.getPriorities().clear();
    for (String name : names) {
      Priority priority =
          Scenarios.add(scenario.getPriorities(), ScenarioFactory.eINSTANCE.createPriority(), name);
      priority.setShare(Math.rint(1e6 * groups.get(name).size() / total) / 1e6);
      fitService(priority, name, groups.get(name));
    }
    notes.add(
        scenario.getPriorities().stream()
            .map(each -> Text.format("%s %.1f%%", each.getName(), 100 * each.getShare()))
            .collect(Collectors.joining(", ", "The priorities' shares are ", ".")));
  }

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
              minutes(group, Interval.RESPONSE).filter(Double::isFinite).sorted().toArray();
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

  /** A priority with too few values of its own takes those of all calls. */
  private void fitService(Priority priority, String name, List<LoggedCall> own) {
    Function<Interval, Optional<DurationFit>> fit =
        interval ->
            DurationFit.of(minutes(own, interval))
                .or(() -> DurationFit.of(minutes(calls, interval)));
    note(Setting.SCENE, name, fit.apply(Interval.SCENE)).ifPresent(priority::setScene);
    note(Setting.HANDOVER, name, fit.apply(Interval.HANDOVER)).ifPresent(priority::setHandover);
    for (List<LoggedCall> group : List.of(own, calls)) {
      DoubleSummaryStatistics carried =
          group.stream()
              .filter(call -> call.transported != null)
              .mapToDouble(call -> Boolean.TRUE.equals(call.transported) ? 1 : 0)
              .summaryStatistics();
      if (carried.getCount() >= DurationFit.FEWEST_VALUES) {
        priority.setTransportProbability(Math.rint(1e4 * carried.getAverage()) / 1e4);
        settings.add(Setting.TRANSPORT);
        return;
      }
    }
  }
}
