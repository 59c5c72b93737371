package org.ambit.ui.scenario.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Text;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.foundation.distribution.DistributionFunction;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.results.plot.Plot;
import org.ambit.ui.scenario.form.PartTable;
import org.ambit.ui.scenario.form.Property;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.scenario.form.TableRows;
import org.eclipse.swt.widgets.Composite;

/** The priorities with their service times, and the rules of the service. */
public final class ServicePage extends EditorPage {
  private static final String DURATION =
      "Minutes, or exponential(mean), weibull(shape,scale), gamma(shape,scale), lognormal(mean,sd)";

  public ServicePage(ScenarioDocument document) {
    super("Service", document);
  }

  @Override
  void fill(Composite page) {
    PartTable<Priority> priorities =
        table(
            page,
            "Priorities, the most urgent first",
            TableRows.of(scenario()::getPriorities, this::addPriority),
            List.of(
                name(),
                Property.of("Share", Literals.PRIORITY__SHARE),
                Property.of("Threshold (min)", Literals.PRIORITY__THRESHOLD_MINUTES),
                Property.percent("Target", Literals.PRIORITY__TARGET),
                Property.of("Siren", Literals.PRIORITY__SIREN),
                Property.of("Scene", Literals.PRIORITY__SCENE),
                Property.percent("Transport", Literals.PRIORITY__TRANSPORT_PROBABILITY),
                Property.of("Handover", Literals.PRIORITY__HANDOVER),
                Property.references(
                    "Vehicles", Literals.PRIORITY__VEHICLE_TYPES, scenario()::getVehicleTypes)));
    List<Composite> columns = columns(page, 2, 3);
    addRules(columns.getFirst());
    Supplier<Optional<Priority>> shown =
        () -> priorities.selected().or(() -> scenario().getPriorities().stream().findFirst());
    plot(columns.getLast(), () -> durations(shown.get()), () -> plot(durations(shown.get())));
    Runnable refreshIfOpen =
        () -> {
          if (!page.isDisposed()) {
            refresh();
          }
        };
    priorities.whenSelected(() -> page.getDisplay().asyncExec(refreshIfOpen));
  }

  private Priority addPriority() {
    return fresh(
        scenario().getPriorities(), ScenarioFactory.eINSTANCE.createPriority(), "Priority");
  }

  private void addRules(Composite column) {
    fields(column, "Rules", scenario()::getRules)
        .add(
            Property.percent("Target for all calls", Literals.RULES__TARGET),
            "The share to reach within the thresholds; empty for none")
        .add(Property.of("Dispatch delay", Literals.RULES__DISPATCH_DELAY), DURATION)
        .add(Property.of("Turnout", Literals.RULES__TURNOUT), DURATION)
        .add(
            Property.of("Waiting calls go by", Literals.RULES__QUEUE),
            "fifo is first come, first served")
        .add(
            Property.of("Drive to hospital", Literals.RULES__HOSPITAL_TRIP),
            "With or without siren")
        .add(
            Property.of("Wind-down (min)", Literals.RULES__WIND_DOWN_MINUTES),
            "How long before its shift ends a crew stops taking calls")
        .add(
            Property.of("Dispatch on the way back", Literals.RULES__DISPATCH_RETURNING),
            "Whether a returning ambulance can take a call")
        .add(
            Property.of("Divert to urgent calls", Literals.RULES__DIVERSION),
            "Whether an ambulance on its way to a call can be given a more urgent one")
        .add(
            Property.of("Move idle ambulances", Literals.RULES__MOVE_IDLE),
            "Whether a policy may move them between stations")
        .add(
            Property.of("Sampling of durations", Literals.RULES__SAMPLING),
            "With paired, a long call stays long in every variant. The original sampling keeps the figures of older scenarios.");
  }

  private Map<String, String> durations(Optional<Priority> priority) {
    Map<String, String> texts = new LinkedHashMap<>();
    priority.ifPresent(
        each -> {
          texts.put("Scene, " + ScenarioParts.label(each), each.getScene());
          texts.put("Handover", each.getHandover());
        });
    String ownDelay = priority.isPresent() ? priority.get().getDispatchDelay() : null;
    texts.put("Delay", ownDelay == null ? scenario().getRules().getDispatchDelay() : ownDelay);
    texts.put("Turnout", scenario().getRules().getTurnout());
    return texts;
  }

  private static Plot plot(Map<String, String> texts) {
    Map<String, DistributionFunction> laws = new LinkedHashMap<>();
    texts.forEach(
        (name, text) ->
            new Diagnostics()
                .attempt(() -> DistributionFunction.of(Distribution.parse(String.valueOf(text))))
                .filter(law -> law.mean() > 0)
                .ifPresent(law -> laws.put(name, law)));
    double longest = laws.values().stream().mapToDouble(law -> law.quantile(0.99)).max().orElse(1);
    double[] minutes = IntStream.rangeClosed(0, 400).mapToDouble(i -> i * longest / 380).toArray();
    List<Plot.Series> series = new ArrayList<>();
    laws.forEach(
        (name, law) ->
            series.add(
                Plot.Series.line(
                    Text.format("%s (mean %.1f)", name, law.mean()),
                    series.size(),
                    minutes,
                    Arrays.stream(minutes).map(each -> 100 * law.atMost(each)).toArray())));
    return new Plot("Service times", "Minutes", "Over by then (%)", series);
  }
}
