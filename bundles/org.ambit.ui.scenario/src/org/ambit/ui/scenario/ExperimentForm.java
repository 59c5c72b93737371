package org.ambit.ui.scenario;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.model.scenario.Experiment;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.runner.policies.PolicyKind;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;

/**
 * The policies, length, replications and seed of the next run. Changing them does not change the
 * file.
 */
final class ExperimentForm extends Composite {
  private final Button policyButton;
  private final Menu policyMenu;
  private final Label lengthLabel;
  private final Text length;
  private final Text replications;
  private final Text seed;

  /** In the order in which they were chosen, since the first is the baseline. */
  private final List<String> policies = new ArrayList<>();

  private Experiment shown;

  ExperimentForm(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(7).spacing(6, 0).applyTo(this);
    policyButton = new Button(this, SWT.PUSH);
    policyButton.setText("&Policies ▾");

    policyMenu = new Menu(policyButton);
    policyButton.addListener(
        SWT.Selection,
        event -> {
          policyMenu.setLocation(policyButton.toDisplay(0, policyButton.getSize().y));
          policyMenu.setVisible(true);
        });
    lengthLabel = label("&Days");
    length = field();
    label("R&eplications");
    replications = field();
    label("Seed");
    seed = field();
  }

  private Label label(String text) {
    Label label = new Label(this, SWT.NONE);
    label.setText(text);
    GridDataFactory.swtDefaults().indent(6, 0).applyTo(label);
    return label;
  }

  private Text field() {
    Text field = new Text(this, SWT.BORDER | SWT.RIGHT);
    GridDataFactory.swtDefaults().hint(46, SWT.DEFAULT).applyTo(field);
    return field;
  }

  void onEnter(Runnable action) {
    Stream.of(length, replications, seed)
        .forEach(field -> field.addListener(SWT.DefaultSelection, event -> action.run()));
  }

  /** Fills the form, unless it has been filled before. */
  void offer(Experiment experiment, PolicyCatalog catalog) {
    if (shown != null) {
      return;
    }
    shown = EcoreUtil.copy(experiment);
    Long calls = experiment.getMaxCalls();
    lengthLabel.setText(calls == null ? "&Days" : "&Calls");
    length.setText(
        calls == null ? org.ambit.foundation.Text.plain(experiment.getDays()) : calls.toString());
    replications.setText(String.valueOf(experiment.getReplications()));
    seed.setText(String.valueOf(experiment.getSeed()));
    policies.addAll(
        experiment.getPolicies().isEmpty()
            ? List.of(PolicyCatalog.DEFAULT_POLICY)
            : experiment.getPolicies());

    MenuItem hint = new MenuItem(policyMenu, SWT.PUSH);
    hint.setText("The first one chosen is the baseline");
    hint.setEnabled(false);
    Set<String> offered = new LinkedHashSet<>(policies);
    catalog.of(PolicyKind.DISPATCH).forEach(policy -> offered.add(policy.id() + "+home"));
    catalog.of(PolicyKind.REDEPLOYMENT).forEach(policy -> offered.add("closest+" + policy.id()));
    for (String policy : offered) {
      MenuItem item = new MenuItem(policyMenu, SWT.CHECK);
      item.setText(LegacyActionTools.escapeMnemonics(policy));
      item.setSelection(policies.contains(policy));
      item.addListener(
          SWT.Selection,
          event -> {
            policies.removeIf(policy::equals);
            if (item.getSelection()) {
              policies.add(policy);
            }
          });
    }
    requestLayout();
  }

  /**
   * The experiment as typed; empty until the form has been filled.
   *
   * @throws InputException if a field holds no number, or no policy is chosen
   */
  Optional<Experiment> experiment() {
    if (shown == null) {
      return Optional.empty();
    }
    if (policies.isEmpty()) {
      throw new InputException("No policy is chosen. Choose one or more under Policies.");
    }
    Experiment experiment = EcoreUtil.copy(shown);
    if (shown.getMaxCalls() == null) {
      experiment.setDays(
          read(
              length,
              "Days",
              "a number, with a decimal point if it needs one",
              text -> new BigDecimal(text).doubleValue()));
    } else {
      experiment.setMaxCalls(read(length, "Calls", "a whole number", Long::valueOf));
    }
    experiment.setReplications(
        read(replications, "Replications", "a whole number", Integer::valueOf));
    experiment.setSeed(read(seed, "Seed", "a whole number", Long::valueOf));
    experiment.getPolicies().clear();
    experiment.getPolicies().addAll(policies);
    return Optional.of(experiment);
  }

  private static <T> T read(Text field, String name, String wanted, Function<String, T> parser) {
    try {
      return parser.apply(field.getText().strip());
    } catch (NumberFormatException e) {
      field.setFocus();
      throw new InputException(name + " holds \"" + field.getText() + "\". Type " + wanted + ".");
    }
  }
}
