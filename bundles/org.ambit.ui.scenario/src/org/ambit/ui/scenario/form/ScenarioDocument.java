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
import org.eclipse.jdt.annotation.Nullable;

/**
 * A scenario that is being edited, with the undo stack and the problems that all pages share. It
 * must be used only on the UI thread.
 *
 * <p>Every change runs inside {@link #edit}, where EMF records what it does. That record is the
 * undo step, so no edit needs a command class, and an edit that throws is rolled back. After each
 * change the scenario is serialised and validated, and the listeners are told. It is dirty if its
 * XML differs from what was saved, so undoing back to the saved state makes it clean.
 *
 * <p>Problems have three sources. A typo is text in a field that could not be entered into the
 * model. The validator and the policy catalogue find errors in the model itself. Errors in the data
 * files come from background loading, through {@link #setDataProblems}.
 */
public final class ScenarioDocument {
  /**
   * Something that stands in the way of a run.
   *
   * @param part the part that has the problem; it and the feature are null where they are not known
   */
  public record Problem(
      String message, @Nullable EObject part, @Nullable EStructuralFeature feature) {}

  private record Step(String label, ChangeDescription change) {}

  private final Scenario scenario;
  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private final List<Runnable> pending = new ArrayList<>();
  private final Map<Object, Problem> typos = new LinkedHashMap<>();
  private Path file;
  private PolicyCatalog catalog = PolicyCatalog.installed();
  private String content = "";
  private String saved;
  private List<Problem> modelProblems = List.of();
  private List<Problem> dataProblems = List.of();
  private @Nullable Object lastField;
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

  /** The live scenario. It may be changed only within {@link #edit}. */
  public Scenario scenario() {
    return scenario;
  }

  /** A copy of the scenario, which work on another thread can use safely. */
  public Scenario copy() {
    return EcoreUtil.copy(scenario);
  }

  public Path file() {
    return file;
  }

  public PolicyCatalog catalog() {
    return catalog;
  }

  /** The XML that saving would write now. */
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

  /** Notes that the file no longer holds what was saved, which makes the document dirty. */
  public void markUnsaved() {
    saved = "";
    tell();
  }

  /** Enters any text that is still in a cell's editor, so that it counts before a save or a run. */
  public void enterTypedText() {
    List.copyOf(pending).forEach(Runnable::run);
  }

  /** Makes a change that can be undone. If it is refused or fails, nothing has changed. */
  public void edit(String label, Runnable change) {
    type(null, label, change);
  }

  /**
   * Makes the change for a keystroke in a field. Consecutive keystrokes in one field are undone
   * together. Only the first one's record is kept, so they must all set the same feature.
   */
  void type(@Nullable Object field, String label, Runnable change) {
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
        () -> {
          for (EStructuralFeature feature : scenario.eClass().getEAllStructuralFeatures()) {
            // A list is copied first, because moving its parts here removes them from it.
            Object value = copy.eGet(feature);
            scenario.eSet(feature, value instanceof List<?> parts ? new ArrayList<>(parts) : value);
          }
        });
  }

  /**
   * The label of the next step to undo, or to redo if {@code undo} is false. It is empty if there
   * is none.
   */
  public Optional<String> next(boolean undo) {
    return undo && !typos.isEmpty()
        ? Optional.of("Typing")
        : (undo ? done : undone).stream().findFirst().map(Step::label);
  }

  /** Undoes or redoes one step. While there are typos, undoing only discards those. */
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
    return modelProblems.stream()
        .allMatch(
            problem ->
                problem.feature == Literals.EXPERIMENT__POLICIES
                    || problem.feature == Literals.EXPERIMENT__VARIANTS);
  }

  public List<Problem> problems() {
    List<Problem> problems = new ArrayList<>(typos.values());
    problems.addAll(modelProblems);
    if (isLoadable()) {
      problems.addAll(dataProblems);
    }
    return problems;
  }

  /**
   * Turns an error from loading into a problem, with the field in which it can be mended if there
   * is one.
   */
  private Problem located(Diagnostic error) {
    String message = file.equals(error.position().file()) ? error.cause() : error.message();
    return ScenarioDiagnostic.fieldOf(error, scenario, file)
        .map(field -> new Problem(message, field.getEObject(), field.getEStructuralFeature()))
        .orElseGet(() -> new Problem(message, null, null));
  }

  Optional<String> problemAt(@Nullable Object part, @Nullable EStructuralFeature feature) {
    return modelProblems.stream()
        .filter(problem -> problem.part == part && problem.feature == feature)
        .map(Problem::message)
        .findFirst();
  }

  private void update() {
    content = ScenarioFile.toXml(scenario);
    modelProblems = new ArrayList<>();
    for (ScenarioDiagnostic diagnostic : ScenarioValidator.flaws(scenario)) {
      modelProblems.add(new Problem(diagnostic.message(), diagnostic.part(), diagnostic.feature()));
    }
    for (Experiment experiment : scenario.getExperiments()) {
      Diagnostics diagnostics = new Diagnostics();
      boolean known =
          diagnostics.attempt(() -> catalog.parse(experiment.getPolicies())).isPresent();
      if (known) {
        diagnostics.check(() -> VariantSweep.combinations(scenario, experiment, catalog));
      }
      EStructuralFeature feature =
          known ? Literals.EXPERIMENT__VARIANTS : Literals.EXPERIMENT__POLICIES;
      for (String error : diagnostics.errors()) {
        modelProblems.add(new Problem(error, experiment, feature));
      }
    }
    tell();
  }

  private void tell() {
    List.copyOf(listeners).forEach(Runnable::run);
  }
}
