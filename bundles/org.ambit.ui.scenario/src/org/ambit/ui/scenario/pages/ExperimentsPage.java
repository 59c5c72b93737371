package org.ambit.ui.scenario.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Text;
import org.ambit.model.ResponsePlans;
import org.ambit.model.Setting;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.runner.VariantSweep;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.runner.policies.PolicyKind;
import org.ambit.ui.scenario.form.PartTable;
import org.ambit.ui.scenario.form.Property;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.scenario.form.TableRows;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;

/** The experiments: their length, their policies with parameters, and their variants. */
@NonNullByDefault({DefaultLocation.PARAMETER, DefaultLocation.RETURN_TYPE})
public final class ExperimentsPage extends EditorPage {
  private PartTable<Experiment> experiments;
  private PartTable<Integer> policies;
  private boolean selecting;

  public ExperimentsPage(ScenarioDocument document) {
    super("Experiments", document);
  }

  /**
   * The experiment that would run, which is the selected one or else the first. It is null if there
   * is none.
   */
  public @Nullable Experiment experiment() {
    return experiments
        .selected()
        .or(() -> scenario().getExperiments().stream().findFirst())
        .orElse(null);
  }

  private List<String> texts(Function<Experiment, List<String>> list) {
    Experiment experiment = experiment();
    return experiment == null ? new ArrayList<>() : list.apply(experiment);
  }

  @Override
  void fill(Composite page) {
    List<Composite> columns = columns(page, 3, 4, 3);
    experiments =
        table(
            columns.getFirst(),
            "Experiments",
            TableRows.of(scenario()::getExperiments, this::addExperiment),
            List.of(name()));
    fields(columns.getFirst(), "Length", this::experiment)
        .add(Property.of("Days", Literals.EXPERIMENT__DAYS), "Counted in each replication")
        .add(Property.of("Or calls", Literals.EXPERIMENT__MAX_CALLS), "If given, in place of days")
        .add(
            Property.of("Warm-up (days)", Literals.EXPERIMENT__WARM_UP_DAYS),
            "Simulated before counting starts")
        .add(
            Property.of("Replications", Literals.EXPERIMENT__REPLICATIONS),
            "More give narrower intervals")
        .add(Property.of("Seed", Literals.EXPERIMENT__SEED), "The same seed gives the same calls");
    policies =
        table(
            columns.get(1),
            "Policies",
            TableRows.ofTexts(
                () -> texts(Experiment::getPolicies), () -> PolicyCatalog.DEFAULT_POLICY),
            List.of(
                Property.text(
                    "Dispatch+redeployment; the first is the baseline",
                    null,
                    row -> texts(Experiment::getPolicies).get(row),
                    (row, text) -> texts(Experiment::getPolicies).set(row, text.strip()))));
    table(
        columns.get(1),
        "Variants",
        TableRows.ofTexts(() -> texts(Experiment::getVariants), this::freshVariant).unordered(),
        List.of(
            new Property<>(
                "Vary",
                null,
                row -> side(row, 0),
                (row, text) ->
                    texts(Experiment::getVariants).set(row, text.strip() + "=" + side(row, 1)),
                this::variables),
            Property.text(
                "Values, as in 14|16|18",
                null,
                row -> side(row, 1),
                (row, text) ->
                    texts(Experiment::getVariants).set(row, side(row, 0) + "=" + text.strip()))));
    Widgets.paragraph(
        columns.get(1), "Each policy runs under every combination of variants, on the same calls.");
    for (PolicyKind kind : PolicyKind.values()) {
      add(new PolicyForm(columns.getLast(), document, kind, this::slot, this::reflow));
    }
    experiments.whenSelected(this::selectionChanged);
    policies.whenSelected(this::selectionChanged);
  }

  /** Refreshes the page, unless the refresh itself has changed the selection. */
  private void selectionChanged() {
    if (!selecting) {
      selecting = true;
      refresh();
      selecting = false;
    }
  }

  private PolicyForm.@Nullable Slot slot() {
    Experiment experiment = experiment();
    return experiment == null || experiment.getPolicies().isEmpty()
        ? null
        : new PolicyForm.Slot(experiment, policies.selected().orElse(0));
  }

  private Experiment addExperiment() {
    Experiment experiment =
        fresh(
            scenario().getExperiments(),
            ScenarioFactory.eINSTANCE.createExperiment(),
            "Experiment");
    experiment.getPolicies().add(PolicyCatalog.DEFAULT_POLICY);
    return experiment;
  }

  /** One side of a variant's NAME=VALUES: 0 for the name, and 1 for the values. */
  private String side(int row, int side) {
    return (texts(Experiment::getVariants).get(row) + "=").split("=", -1)[side];
  }

  private String freshVariant() {
    int fleet = ResponsePlans.ambulances(scenario()).size();
    double rate = scenario().getDemand().getCallsPerHour();
    return texts(Experiment::getVariants).stream()
            .anyMatch(text -> text.startsWith(VariantSweep.FLEET + "="))
        ? DoubleStream.of(1, 1.1, 1.2)
            .mapToObj(factor -> Text.plain(Math.rint(1000 * factor * rate) / 1000))
            .collect(Collectors.joining("|", "calls-per-hour=", ""))
        : VariantSweep.FLEET + "=" + fleet + "|" + (fleet + 1) + "|" + (fleet + 2);
  }

  private List<String> variables() {
    Experiment experiment = experiment();
    List<String> parameters =
        experiment == null
            ? List.of()
            : new Diagnostics()
                .attempt(() -> VariantSweep.parameters(experiment, document.catalog()))
                .orElse(List.of());
    return Stream.of(
            Stream.of(VariantSweep.FLEET),
            parameters.stream(),
            Stream.of(Setting.values()).map(Setting::key))
        .flatMap(each -> each)
        .toList();
  }

  @Override
  public Optional<Runnable> find(@Nullable EObject part, @Nullable EStructuralFeature feature) {
    return !(part instanceof Experiment experiment)
        ? Optional.empty()
        : Optional.of(
            () -> {
              experiments.select(experiment);
              super.find(part, feature).ifPresent(Runnable::run);
            });
  }
}
