package org.ambit.ui.scenario.form;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ambit.foundation.Diagnostic;
import org.ambit.foundation.Diagnostics;
import org.ambit.model.ScenarioDiagnostic;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioParts;
import org.ambit.model.ScenarioValidator;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.runner.VariantSweep;
import org.ambit.runner.policies.PolicyCatalog;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A scenario being edited: its one undo stack, its problems, and whether it differs from its file.
 * For the UI thread.
 */
public final class ScenarioDocument {
  /**
   * Something that stands in the way of a run.
   *
   * @param part with the feature, where it is; either may be null
   */
  public record Problem(String message, EObject part, EStructuralFeature feature) {}

  private record Step(String label, ChangeDescription change) {}

  private final Scenario scenario;
  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private final List<Runnable> pending = new ArrayList<>();
  private final Map<Object, Problem> typos = new LinkedHashMap<>();
  private Path file;
  private PolicyCatalog catalog = PolicyCatalog.installed();
  private String content;
  private String saved;
  private List<Problem> flaws;
  private List<Problem> dataProblems = List.of();
  private Object lastField;
  private boolean typing;

  public ScenarioDocument(Path file) {
    this.file = file;
    scenario = complete(ScenarioFile.read(file));
    update();
    saved = content;
  }

  /** Gives a scenario the parts that the pages need. */
  private static Scenario complete(Scenario read) {
    Scenario usual = ScenarioParts.create("", ScenarioFactory.eINSTANCE.createRoadTravel());
    read.setTravel(requireNonNullElse(read.getTravel(), usual.getTravel()));
    read.setDemand(requireNonNullElse(read.getDemand(), usual.getDemand()));
    read.setRules(requireNonNullElse(read.getRules(), usual.getRules()));
    return read;
  }

  /** Only for reading, or for changing within {@link #edit}. */
  public Scenario scenario() {
    return scenario;
  }

  /** For work on another thread. */
  public Scenario copy() {
    return EcoreUtil.copy(scenario);
  }

  public Path file() {
    return file;
  }

  public PolicyCatalog catalog() {
    return catalog;
  }

  /** What its file would hold. */
  public String content() {
    return content;
  }

  /** What was last read or saved; empty if the file has been changed by someone else since. */
  public String savedContent() {
    return saved;
  }

  public boolean isDirty() {
    return !content.equals(saved) || !typos.isEmpty();
  }

  /** The listener is told of each change of the scenario or its problems. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  /** Registers a step that enters text which has been typed into a cell. */
  public void beforeUse(Runnable step) {
    pending.add(step);
  }

  /** Whether a cell holds text that has not been entered yet. */
  public boolean isTyping() {
    return typing;
  }

  void setTyping(boolean now) {
    if (now != typing) {
      typing = now;
      tell();
    }
  }

  /** The file no longer holds what was saved. */
  public void markUnsaved() {
    saved = "";
    tell();
  }

  public void enterTypedText() {
    List.copyOf(pending).forEach(Runnable::run);
  }

  /** Makes a change that can be undone. If it is refused or fails, nothing has changed. */
  public void edit(String label, Runnable change) {
    type(null, label, change);
  }

  /**
   * The same for a keystroke. Those in a row in one field are undone together, so they must all set
   * the same feature.
   */
  void type(Object field, String label, Runnable change) {
    ChangeRecorder recorder = new ChangeRecorder(scenario);
    try {
      change.run();
    } catch (RuntimeException | Error e) {
      recorder.endRecording().apply();
      throw e;
    }
    ChangeDescription description = recorder.endRecording();
    boolean corrected = typos.remove(field) != null;
    if (!ScenarioFile.toXml(scenario).equals(content)) {
      if (field == null || field != lastField) {
        done.push(new Step(label, description));
      }
      lastField = field;
      undone.clear();
      update();
    } else if (corrected) {
      tell();
    }
  }

  /** Ends a run of keystrokes. */
  void leaveField() {
    lastField = null;
  }

  /** Notes that a field's text cannot be entered. */
  void setTypo(Object field, Problem problem) {
    typos.put(field, problem);
    tell();
  }

  void clearTypo(Object field) {
    typos.remove(field);
  }

  Optional<Problem> typo(Object field) {
    return typos.containsKey(field) ? Optional.of(typos.get(field)) : Optional.empty();
  }

  public List<String> typos() {
    return typos.values().stream().map(Problem::message).toList();
  }

  /** Takes on the content of another scenario, as one change. */
  public void replace(String label, Scenario other) {
    Scenario copy = complete(EcoreUtil.copy(other));
    edit(
        label,
        () ->
            scenario
                .eClass()
                .getEAllStructuralFeatures()
                .forEach(
                    feature ->
                        scenario.eSet(
                            feature,
                            copy.eGet(feature) instanceof List<?> parts
                                ? new ArrayList<>(parts)
                                : copy.eGet(feature))));
  }

  /** The label of what undoing, or else redoing, would do. */
  public Optional<String> next(boolean undo) {
    return undo && !typos.isEmpty()
        ? Optional.of("Typing")
        : (undo ? done : undone).stream().findFirst().map(Step::label);
  }

  public void step(boolean undo) {
    enterTypedText();
    Deque<Step> from = undo ? done : undone;
    if ((typos.isEmpty() || !undo) && !from.isEmpty()) {
      from.element().change.applyAndReverse();
      (undo ? undone : done).push(from.pop());
    }
    typos.clear();
    lastField = null;
    update();
  }

  public void save() {
    ScenarioFile.write(scenario, file);
    markSaved();
  }

  private void markSaved() {
    saved = content;
    lastField = null;
    tell();
  }

  /** Takes on the file's content, as a change that can be undone. */
  public void reload() {
    typos.clear();
    replace("Reload", ScenarioFile.read(file));
    markSaved();
  }

  /**
   * Goes on with a copy that was saved elsewhere. The undo stack is emptied, since it holds the old
   * paths.
   */
  public void continueIn(Path target) {
    file = target;
    reload();
    done.clear();
    undone.clear();
    tell();
  }

  /** Reads the installed policies again. */
  public void refreshCatalog() {
    catalog = PolicyCatalog.installed();
    update();
  }

  /** Takes the errors that loading the scenario's data has found. */
  public void setDataProblems(List<Diagnostic> errors) {
    List<Problem> problems = errors.stream().map(this::located).toList();
    if (!problems.equals(dataProblems)) {
      dataProblems = problems;
      tell();
    }
  }

  /** Whether the scenario itself is in order, so that its data can be loaded. */
  public boolean isLoadable() {
    return flaws.stream()
        .allMatch(
            flaw ->
                flaw.feature == Literals.EXPERIMENT__POLICIES
                    || flaw.feature == Literals.EXPERIMENT__VARIANTS);
  }

  public List<Problem> problems() {
    List<Problem> problems = new ArrayList<>(typos.values());
    problems.addAll(flaws);
    if (isLoadable()) {
      problems.addAll(dataProblems);
    }
    return problems;
  }

  /** An error of a site or a data file, with the field in which it can be mended. */
  private Problem located(Diagnostic error) {
    String message = file.equals(error.position().file()) ? error.cause() : error.message();
    return ScenarioDiagnostic.fieldOf(error, scenario, file)
        .map(field -> new Problem(message, field.getEObject(), field.getEStructuralFeature()))
        .orElseGet(() -> new Problem(message, null, null));
  }

  Optional<String> problemAt(Object part, EStructuralFeature feature) {
    return flaws.stream()
        .filter(flaw -> flaw.part == part && flaw.feature == feature)
        .map(Problem::message)
        .findFirst();
  }

  private void update() {
    content = ScenarioFile.toXml(scenario);
    flaws =
        new ArrayList<>(
            ScenarioValidator.flaws(scenario).stream()
                .map(
                    diagnostic ->
                        new Problem(diagnostic.message(), diagnostic.part(), diagnostic.feature()))
                .toList());
    for (Experiment experiment : scenario.getExperiments()) {
      Diagnostics diagnostics = new Diagnostics();
      boolean known =
          diagnostics.attempt(() -> catalog.parse(experiment.getPolicies())).isPresent();
      if (known) {
        diagnostics.check(() -> VariantSweep.combinations(scenario, experiment, catalog));
      }
      diagnostics
          .errors()
          .forEach(
              error ->
                  flaws.add(
                      new Problem(
                          error,
                          experiment,
                          known ? Literals.EXPERIMENT__VARIANTS : Literals.EXPERIMENT__POLICIES)));
    }
    tell();
  }

  private void tell() {
    List.copyOf(listeners).forEach(Runnable::run);
  }
}
