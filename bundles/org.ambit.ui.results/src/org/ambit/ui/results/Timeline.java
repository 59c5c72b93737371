package org.ambit.ui.results;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.ambit.analysis.replay.Playback;
import org.ambit.foundation.Text;
import org.ambit.simulation.Recording;
import org.ambit.simulation.SimulationInput;
import org.ambit.ui.workbench.widgets.Theme;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/**
 * A chart with a row for each unit, coloured by what it does through the day. A click moves the
 * playback to that time.
 */
final class Timeline {
  /** The width of the column of names, in pixels. */
  private static final int NAMES = 95;

  final Canvas canvas;
  private final Recording recording;
  private final List<SimulationInput.Unit> units;
  private double minute;

  Timeline(
      Composite parent,
      Recording recording,
      SimulationInput input,
      Font font,
      DoubleConsumer seek) {
    this.recording = recording;
    units = input.units();
    canvas = new Canvas(parent, SWT.BORDER | SWT.DOUBLE_BUFFERED);
    Theme.exempt(canvas);
    Theme.follow(canvas, () -> canvas.setBackground(Theme.paper()));
    canvas.addPaintListener(
        event -> {
          event.gc.setFont(font);
          paint(event.gc);
        });
    canvas.addListener(SWT.MouseDown, event -> seek.accept(minuteAt(event.x)));
    canvas.addListener(SWT.MouseMove, event -> canvas.setToolTipText(tooltipAt(event.x, event.y)));
  }

  private String tooltipAt(int x, int y) {
    int row = Math.clamp((long) (y / rowHeight()), 0, recording.tracks().size() - 1);
    double at = minuteAt(x);
    String name = units.get(row).name();
    String status = Text.lower(recording.tracks().get(row).statusAt(at).name()).replace('_', ' ');
    return LegacyActionTools.escapeMnemonics(name + ", " + Playback.clock(at) + ": " + status);
  }

  private double width() {
    return Math.max(1, canvas.getClientArea().width - NAMES - 4);
  }

  private double rowHeight() {
    return (canvas.getClientArea().height - 17.0) / recording.tracks().size();
  }

  private double minuteAt(int x) {
    return recording.from()
        + Math.max(0, x - NAMES) / width() * (recording.to() - recording.from());
  }

  private int x(double at) {
    return NAMES + (int) (width() * (at - recording.from()) / (recording.to() - recording.from()));
  }

  void showAt(double now) {
    if (x(now) != x(minute)) {
      canvas.redraw();
    }
    minute = now;
  }

  private void paint(GC gc) {
    double height = rowHeight();
    int bottom = (int) (height * recording.tracks().size());
    int line = gc.getFontMetrics().getHeight() - 4;
    gc.setForeground(Theme.ink());
    for (int row = 0; row < recording.tracks().size(); row++) {
      int top = (int) (row * height);
      if (row % (int) Math.ceil(line / Math.max(height, 0.1)) == 0) {
        gc.setClipping(0, 0, NAMES - 4, bottom + line);
        gc.drawString(units.get(row).name(), 2, top - 3, true);
        gc.setClipping((Rectangle) null);
      }
      for (Recording.StatusInterval spell : recording.tracks().get(row).intervals()) {
        AmbulanceActivity activity = AmbulanceActivity.of(spell.status());
        gc.setAlpha(
            activity == AmbulanceActivity.FREE || activity == AmbulanceActivity.OFF_DUTY
                ? 90
                : 255);
        gc.setBackground(activity.colour());
        gc.fillRectangle(
            x(spell.from()), top, x(spell.to()) - x(spell.from()), Math.max(1, (int) height - 1));
      }
      gc.setAlpha(255);
    }
    for (double hour = Math.ceil(recording.from() / 180) * 180;
        hour < recording.to();
        hour += 180) {
      gc.drawLine(x(hour), bottom, x(hour), bottom + 5);
      gc.drawString(Playback.clock(hour).substring(4), x(hour) + 3, bottom, true);
    }
    gc.setLineWidth(2);
    gc.drawLine(x(minute), 0, x(minute), bottom);
  }
}
