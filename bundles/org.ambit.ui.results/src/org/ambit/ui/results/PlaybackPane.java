package org.ambit.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.ambit.analysis.replay.Playback;
import org.ambit.network.Location;
import org.ambit.simulation.Recording;
import org.ambit.simulation.ServedCall;
import org.ambit.ui.map.DemandShading;
import org.ambit.ui.map.MapContents;
import org.ambit.ui.map.MapPane;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/**
 * Shows one policy's day in a playback: the map, the late calls, the story of the selected call,
 * and the ambulances' timeline.
 */
final class PlaybackPane {
  /**
   * The data that a pane shows, which is prepared in the background. It has no map contents if the
   * places have no coordinates.
   */
  record Scene(
      String policy, Playback playback, Recording recording, Optional<MapContents> contents) {}

  final Recording recording;
  private final Scene scene;
  private final MapPane map;
  private final Label heading;
  private final Text story;
  private final Table lateList;
  private final List<Recording.CallHistory> late;
  private final Timeline timeline;
  private Optional<Recording.CallHistory> selected = Optional.empty();
  private double minute;

  /**
   * Adds the pane to a parent.
   *
   * @param seek is asked to move the playback to a minute
   * @param picked is told of a call that the user picks
   */
  PlaybackPane(Composite parent, Scene scene, DoubleConsumer seek, Consumer<ServedCall> picked) {
    this.scene = scene;
    recording = scene.recording;
    late =
        recording.calls().stream()
            .filter(each -> each.call().late() && each.call().receivedMinute() >= recording.from())
            .toList();
    Composite whole = Widgets.fill(Widgets.grid(parent, 2), 100);
    heading = Widgets.heading(whole, "");
    GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).applyTo(heading);
    MapPane.Listener clicks =
        new MapPane.Listener() {
          @Override
          public void clicked(Location location) {
            overlay()
                .flatMap(overlay -> overlay.callNear(location, map.metresPerPixel()))
                .ifPresent(each -> picked.accept(each.call()));
          }
        };
    map = Widgets.fill(new MapPane(whole, clicks), 100);
    Composite side = Widgets.grid(whole, 1);
    GridDataFactory.fillDefaults().hint(215, 100).applyTo(side);
    lateList = Widgets.table(side, lateRows(late));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 85).applyTo(lateList);
    lateList.addListener(
        SWT.Selection,
        event -> {
          Recording.CallHistory call = late.get(lateList.indexOf((TableItem) event.item));
          picked.accept(call.call());
          seek.accept(call.readyMinute());
        });
    story =
        Widgets.fill(
            new Text(side, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL), 40);
    story.setFont(map.labelFont());
    story.setText("Click a call on the map or in the list.");
    timeline =
        new Timeline(whole, recording, scene.playback.loaded().input(), map.labelFont(), seek);
    GridDataFactory.fillDefaults().span(2, 1).hint(100, 140).applyTo(timeline.canvas);
    scene.contents.ifPresentOrElse(
        contents -> map.show(contents, DemandShading.NONE, true, false),
        () -> map.showNotice("The places have no coordinates."));
  }

  private static List<List<String>> lateRows(List<Recording.CallHistory> late) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Late calls", "Minutes"));
    for (Recording.CallHistory history : late) {
      ServedCall call = history.call();
      String minutes = org.ambit.foundation.Text.format("%.1f", call.responseMinutes());
      rows.add(List.of(Playback.clock(call.receivedMinute()), minutes));
    }
    return rows;
  }

  private Optional<AmbulanceOverlay> overlay() {
    return scene.contents.map(
        contents -> new AmbulanceOverlay(scene.playback, recording, contents, minute, selected));
  }

  /**
   * Selects the call with the same number and time of receipt. It may have been picked in the other
   * policy's pane.
   */
  void select(ServedCall call) {
    selected =
        recording.calls().stream()
            .filter(
                each ->
                    each.call().receivedMinute() == call.receivedMinute()
                        && each.call().number() == call.number())
            .findFirst();
    story.setText(selected.map(scene.playback::story).orElse("This scenario has no such call."));
    lateList.deselectAll();
    selected.ifPresent(each -> lateList.select(late.indexOf(each)));
    showAt(minute);
  }

  void showAt(double now) {
    minute = now;
    heading.setText(
        LegacyActionTools.escapeMnemonics(
            scene.policy
                + ": "
                + recording.calls().stream().filter(each -> each.isQueuedAt(now)).count()
                + " queued, "
                + late.stream().filter(each -> each.arrivalMinute() <= now).count()
                + " late so far"));
    overlay().ifPresent(map::overlay);
    timeline.showAt(now);
  }
}
