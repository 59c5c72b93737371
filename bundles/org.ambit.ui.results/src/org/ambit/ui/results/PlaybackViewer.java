package org.ambit.ui.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.analysis.replay.Playback;
import org.ambit.analysis.replay.RestoredRun;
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

/** Plays a day of one or two policies on the same calls. */
final class PlaybackViewer implements ResultsTab {
  private static final int FRAME_MILLIS = 33;
  private static final int TICKS_PER_MINUTE = 10;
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
  private final Composite stages;
  private final List<PlaybackPane> shown = new ArrayList<>();
  private final Map<PolicyResult, Playback> prepared = new ConcurrentHashMap<>();
  private final BackgroundWorker loader;
  private final Label status;
  private final Runnable frame = this::advance;
  private ResultsSelection selection;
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
    slider.addListener(
        SWT.Selection,
        event ->
            shown.stream()
                .findFirst()
                .ifPresent(
                    playbackPane ->
                        seek(
                            playbackPane.recording.from()
                                + (double) slider.getSelection() / TICKS_PER_MINUTE)));
    stages = Widgets.fill(Widgets.grid(page, 1), 100);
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
    boolean same = selection != null && selection.results() == next.results();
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
    ResultsSelection now = selection;
    List<Path> places = List.copyOf(folders);
    int[] chosen =
        IntStream.of(first.getSelectionIndex(), second.getSelectionIndex() - 1)
            .filter(index -> index >= 0)
            .toArray();
    int run = replication.getSelection() - 1;
    int days = day.getSelection() - 1;
    Widgets.setText(status, "Simulating the calls again…");
    loader.start(
        progress ->
            Arrays.stream(chosen)
                .mapToObj(now.policies()::get)
                .map(
                    policy -> {
                      Results source = now.sourceOf(policy).getKey();
                      Playback playback =
                          prepared.containsKey(policy)
                              ? prepared.get(policy)
                              : RestoredRun.of(source, places, progress)
                                  .playback(
                                      source.succeeded().get(now.sourceOf(policy).getValue()),
                                      PolicyCatalog.installed(),
                                      progress);
                      prepared.put(policy, playback);
                      LoadedScenario loaded = playback.loaded();
                      return new PlaybackPane.Scene(
                          policy.policy(),
                          playback,
                          playback.record(run, days, progress),
                          MapContents.of(loaded.geography(), loaded.input(), source.synthetic()));
                    })
                .toList(),
        this::stage,
        this::explain);
  }

  private void clear(int columns) {
    Widgets.setText(status, "");
    shown.clear();
    Widgets.clear(stages);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .equalWidth(true)
        .spacing(12, 8)
        .applyTo(stages);
  }

  private void explain(List<String> problems) {
    clear(1);
    Widgets.heading(stages, "This cannot be played back");
    problems.forEach(problem -> Widgets.paragraph(stages, problem));
    Widgets.button(
        stages,
        "Find the Data…",
        () ->
            new DirectoryDialog(page.getShell())
                .openDialog()
                .map(Path::of)
                .ifPresent(
                    folder -> {
                      folders.add(folder);
                      load();
                    }));
    stages.layout(true, true);
  }

  private void stage(List<PlaybackPane.Scene> scenes) {
    clear(scenes.size());
    scenes.forEach(
        scene ->
            shown.add(
                new PlaybackPane(
                    stages,
                    scene,
                    this::seek,
                    call -> shown.forEach(playbackPane -> playbackPane.select(call)))));
    stages.layout(true, true);
    Recording recording = scenes.getFirst().recording();
    slider.setMaximum((int) Math.ceil(TICKS_PER_MINUTE * (recording.to() - recording.from())));
    seek(minute > recording.from() && minute < recording.to() ? minute : recording.from());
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
