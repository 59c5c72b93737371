package org.ambit.ui.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.analysis.replay.Playback;
import org.ambit.analysis.replay.RestoredRun;
import org.ambit.foundation.Diagnostic;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.results.PolicyResult;
import org.ambit.results.Results;
import org.ambit.results.review.ResultsSelection;
import org.ambit.results.review.TextReport;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.simulation.Recording;
import org.ambit.study.LoadedScenario;
import org.ambit.ui.map.MapContents;
import org.ambit.ui.workbench.tasks.BackgroundWorker;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Spinner;

/**
 * The Playback tab, which plays one day of a replication under one policy, or under two side by
 * side. Whenever the choice changes, the replication is simulated again in the background.
 */
final class PlaybackViewer implements ResultsTab {
  private static final int FRAME_MILLIS = 33;
  private static final int TICKS_PER_MINUTE = 10;

  /** The speeds on offer, as multiples of real time. The first is the default. */
  private static final List<Integer> SPEEDS = List.of(60, 10, 300, 1200);

  private final Composite page;

  private final List<Path> folders;
  private final Combo first;
  private final Combo second;
  private final Spinner replication;
  private final Spinner day;
  private final Button play;
  private final Combo speed;
  private final Scale slider;
  private final Label clock;
  private final Composite panes;
  private final List<PlaybackPane> shown = new ArrayList<>();
  private final Map<PolicyResult, Playback> prepared = new ConcurrentHashMap<>();
  private final BackgroundWorker loader;
  private final Label status;
  private final Runnable frame = this::advance;

  /** What the tab shows, or null until it is first seen. */
  private @Nullable ResultsSelection selection;

  private double minute;
  private long lastFrame;

  PlaybackViewer(Composite parent, List<Path> folders) {
    this.folders = folders;
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 6).spacing(0, 4).applyTo(page);
    Composite choices = Widgets.grid(page, 9);
    first = Widgets.choice(choices, "Policy", List.of(), this::load);
    second = Widgets.choice(choices, "beside", List.of(), this::load);
    Stream.of(first, second).forEach(GridDataFactory.swtDefaults().hint(240, SWT.DEFAULT)::applyTo);
    replication = spinner(choices, "Replication");
    day = spinner(choices, "Day");
    status = Widgets.paragraph(choices, "");
    Composite controls = Widgets.grid(page, 5);
    play = Widgets.button(controls, SWT.TOGGLE, " &Play ", this::toggle);
    speed =
        Widgets.choice(
            controls, "at", SPEEDS.stream().map(times -> times + " ×").toList(), () -> {});
    clock = Widgets.heading(controls, "Wed 00:00");
    GridDataFactory.swtDefaults()
        .hint(clock.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 8, SWT.DEFAULT)
        .applyTo(clock);
    slider = new Scale(controls, SWT.HORIZONTAL);
    slider.setIncrement(TICKS_PER_MINUTE);
    slider.setPageIncrement(60 * TICKS_PER_MINUTE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(slider);
    slider.addListener(SWT.Selection, event -> followSlider());
    panes = Widgets.fill(Widgets.grid(page, 1), 100);
    loader =
        new BackgroundWorker(
            page,
            (task, fraction) ->
                Widgets.setText(status, Text.format("%s, %.0f%%", task, 100 * fraction)));
  }

  private Spinner spinner(Composite bar, String label) {
    new Label(bar, SWT.NONE).setText(label);
    Spinner spinner = new Spinner(bar, SWT.BORDER);
    spinner.setValues(1, 1, 9999, 0, 1, 7);
    spinner.addListener(SWT.Selection, event -> load());
    return spinner;
  }

  @Override
  public Control control() {
    return page;
  }

  @Override
  public void show(ResultsSelection next) {
    boolean same = selection instanceof ResultsSelection old && old.results() == next.results();
    selection = next;
    if (!same) {
      List<String> names = next.policies().stream().map(PolicyResult::policy).toList();
      first.setItems(names.toArray(String[]::new));
      second.setItems(TextReport.row("nothing", names.stream()).toArray(String[]::new));
      first.select(names.indexOf(next.baseline().policy()));
      second.select(
          next.others().isEmpty() ? 0 : 1 + next.policies().indexOf(next.others().getFirst()));
      replication.setMaximum(
          next.sources().stream()
              .mapToInt(source -> source.run().replications())
              .min()
              .orElseThrow());
      day.setMaximum(
          next.results().run().days() instanceof Double days ? (int) Math.ceil(days) : 9999);
      load();
    }
  }

  private void load() {
    ResultsSelection now = Objects.requireNonNull(selection);
    List<Path> places = List.copyOf(folders);
    int[] chosen =
        IntStream.of(first.getSelectionIndex(), second.getSelectionIndex() - 1)
            .filter(index -> index >= 0)
            .toArray();
    int replicationIndex = replication.getSelection() - 1;
    int dayIndex = day.getSelection() - 1;
    Widgets.setText(status, "Simulating the calls again…");
    loader.start(
        progress -> {
          List<PlaybackPane.Scene> scenes = new ArrayList<>();
          for (int index : chosen) {
            PolicyResult policy = now.policies().get(index);
            Playback playback = prepare(policy, now, places, progress);
            Recording recording = playback.record(replicationIndex, dayIndex, progress);
            LoadedScenario loaded = playback.loaded();
            boolean synthetic = now.sourceOf(policy).getKey().synthetic();
            Optional<MapContents> contents =
                MapContents.of(loaded.geography(), loaded.input(), synthetic);
            scenes.add(new PlaybackPane.Scene(policy.policy(), playback, recording, contents));
          }
          return scenes;
        },
        this::showScenes,
        errors -> explain(Diagnostic.messages(errors)));
  }

  /**
   * Restores a policy's run and prepares the policy, unless that was done before. This runs in the
   * background.
   */
  private Playback prepare(
      PolicyResult policy, ResultsSelection from, List<Path> places, Progress progress) {
    if (prepared.containsKey(policy)) {
      return prepared.get(policy);
    }
    Map.Entry<Results, Integer> source = from.sourceOf(policy);
    PolicyResult saved = source.getKey().succeeded().get(source.getValue());
    Playback playback =
        RestoredRun.of(source.getKey(), places, progress)
            .playback(saved, PolicyCatalog.installed(), progress);
    prepared.put(policy, playback);
    return playback;
  }

  private void clear(int columns) {
    Widgets.setText(status, "");
    shown.clear();
    Widgets.clear(panes);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .equalWidth(true)
        .spacing(12, 8)
        .applyTo(panes);
  }

  private void explain(List<String> problems) {
    clear(1);
    Widgets.heading(panes, "This cannot be played back");
    problems.forEach(problem -> Widgets.paragraph(panes, problem));
    Widgets.button(panes, "Find the Data…", this::askForFolder);
    panes.layout(true, true);
  }

  private void askForFolder() {
    Optional<String> folder = new DirectoryDialog(page.getShell()).openDialog();
    if (folder.isPresent()) {
      folders.add(Path.of(folder.get()));
      load();
    }
  }

  private void showScenes(List<PlaybackPane.Scene> scenes) {
    clear(scenes.size());
    for (PlaybackPane.Scene scene : scenes) {
      shown.add(
          new PlaybackPane(
              panes, scene, this::seek, call -> shown.forEach(pane -> pane.select(call))));
    }
    panes.layout(true, true);
    Recording recording = scenes.getFirst().recording();
    slider.setMaximum((int) Math.ceil(TICKS_PER_MINUTE * (recording.to() - recording.from())));
    seek(minute > recording.from() && minute < recording.to() ? minute : recording.from());
  }

  private void followSlider() {
    if (!shown.isEmpty()) {
      seek(shown.getFirst().recording.from() + (double) slider.getSelection() / TICKS_PER_MINUTE);
    }
  }

  private void seek(double wanted) {
    Recording recording = shown.getFirst().recording;
    minute = Math.clamp(wanted, recording.from(), recording.to());
    slider.setSelection((int) Math.round(TICKS_PER_MINUTE * (minute - recording.from())));
    clock.setText(Playback.clock(minute));
    shown.forEach(playbackPane -> playbackPane.showAt(minute));
  }

  private void toggle() {
    lastFrame = System.nanoTime();
    if (!shown.isEmpty() && minute >= shown.getFirst().recording.to()) {
      seek(0);
    }
    advance();
  }

  /**
   * Shows the next frame and schedules another. Playing stops at the end of the day, or when the
   * tab is hidden.
   */
  private void advance() {
    if (page.isDisposed()) {
      return;
    }
    play.setSelection(
        play.getSelection()
            && page.isVisible()
            && !shown.isEmpty()
            && minute < shown.getFirst().recording.to());
    if (play.getSelection()) {
      long now = System.nanoTime();
      seek(minute + SPEEDS.get(speed.getSelectionIndex()) * (now - lastFrame) / 60e9);
      lastFrame = now;
      page.getDisplay().timerExec(FRAME_MILLIS, frame);
    }
  }
}
