package org.ambit.ui.scenario.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.model.scenario.Experiment;
import org.ambit.runner.policies.ConfiguredPolicy;
import org.ambit.runner.policies.PolicyDescriptor;
import org.ambit.runner.policies.PolicyKind;
import org.ambit.runner.policies.PolicyPair;
import org.ambit.runner.policies.PolicyParameter;
import org.ambit.ui.scenario.form.FieldGroup;
import org.ambit.ui.scenario.form.Property;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.scenario.form.ScenarioView;
import org.ambit.ui.workbench.widgets.FieldParser;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * Chooses one half of a pair of policies. Its fields come from the parameters that the policy's
 * plug-in declares.
 */
final class PolicyForm implements ScenarioView {
  private final ScenarioDocument document;
  private final PolicyKind kind;
  private final Supplier<@Nullable Slot> slot;
  private final Runnable reflow;
  private final FieldGroup<Slot> choice;
  private final Label description;
  private final Composite holder;
  private @Nullable FieldGroup<Slot> parameters;
  private String shown = "";

  /** A position in an experiment's policies. */
  record Slot(Experiment experiment, int index) {}

  /** The slot is null while none is selected. */
  PolicyForm(
      Composite parent,
      ScenarioDocument document,
      PolicyKind kind,
      Supplier<@Nullable Slot> slot,
      Runnable reflow) {
    this.document = document;
    this.kind = kind;
    this.slot = () -> slot.get() instanceof Slot at && pair(at).isPresent() ? at : null;
    this.reflow = reflow;
    Widgets.heading(
        parent,
        kind == PolicyKind.DISPATCH ? "Which ambulance is sent" : "Where free ambulances wait");
    Property<Slot> policy =
        new Property<>(
            kind == PolicyKind.DISPATCH ? "Dispatch" : "Redeployment",
            null,
            at -> half(at).descriptor().id(),
            (at, id) -> write(at, id.equals(half(at).descriptor().id()) ? half(at).label() : id),
            () -> document.catalog().of(kind).stream().map(PolicyDescriptor::id).toList());
    choice =
        new FieldGroup<Slot>(parent, document, this.slot)
            .add(policy, "Tools > Install Plug-in adds more");
    description = Widgets.paragraph(parent, "");
    holder = Widgets.grid(parent, 1);
  }

  private Optional<PolicyPair> pair(Slot at) {
    return new Diagnostics()
        .attempt(() -> document.catalog().parse(at.experiment.getPolicies().get(at.index)));
  }

  private ConfiguredPolicy half(Slot at) {
    return pair(at)
        .map(pair -> kind == PolicyKind.DISPATCH ? pair.dispatch() : pair.redeployment())
        .orElseThrow();
  }

  private void write(Slot at, String label) {
    PolicyPair old = pair(at).orElseThrow();
    String both =
        kind == PolicyKind.DISPATCH
            ? label + "+" + old.redeployment().label()
            : old.dispatch().label() + "+" + label;
    at.experiment.getPolicies().set(at.index, document.catalog().parse(both).label());
  }

  private Property<Slot> property(PolicyParameter parameter) {
    List<String> choices =
        switch (parameter.type()) {
          case BOOLEAN -> List.of("true", "false");
          case CHOICE -> parameter.choices();
          case NUMBER, NUMBERS, INTEGER, TEXT -> List.of();
        };
    return new Property<>(
        parameter.name(),
        null,
        at -> half(at).values().get(parameter.name()),
        (at, text) -> {
          String value =
              parameter
                  .normalise(withDecimalPoint(parameter, text.strip()))
                  .orElseThrow(() -> new InputException("give " + parameter.allowed() + "."));
          boolean isDefault =
              parameter.normalise(parameter.defaultValue()).orElse("").equals(value);
          write(at, half(at).labelWith(Map.of(parameter.name(), isDefault ? "" : value)));
        },
        () -> choices);
  }

  /** A single number may have a decimal comma, as in the other fields. */
  private static String withDecimalPoint(PolicyParameter parameter, String text) {
    return parameter.type() == PolicyParameter.Type.NUMBER && text.contains(",")
        ? Text.plain(FieldParser.number(text))
        : text;
  }

  @Override
  public void refresh() {
    choice.refresh();
    Optional<PolicyDescriptor> policy =
        slot.get() instanceof Slot at ? Optional.of(half(at).descriptor()) : Optional.empty();
    String key = policy.map(each -> each.id() + each.parameters()).orElse("none");
    if (!key.equals(shown)) {
      shown = key;
      Widgets.clear(holder);
      Widgets.setText(description, policy.map(PolicyDescriptor::description).orElse(""));
      FieldGroup<Slot> fields = new FieldGroup<>(holder, document, slot);
      parameters = fields;
      for (PolicyParameter parameter : policy.map(PolicyDescriptor::parameters).orElse(List.of())) {
        fields.add(
            property(parameter), parameter.description() + " Give " + parameter.allowed() + ".");
      }
      reflow.run();
    }
    if (parameters != null) {
      parameters.refresh();
    }
  }
}
