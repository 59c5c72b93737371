package org.ambit.ui.results;

import java.util.function.DoubleConsumer;
import org.ambit.foundation.Text;
import org.ambit.runner.Playback;
import org.ambit.simulation.Problem;
import org.ambit.simulation.Tape;
import org.ambit.ui.workbench.Theme;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/**
 * A row for each ambulance, coloured by what it does through the day. A click goes to that time.
 */
final class Timeline {
  private static final int NAMES = 95;

  final Canvas canvas;
  private final Tape tape;
  private final Problem problem;
  private double minute;

  Timeline(Composite parent, Tape tape, Problem problem, Font font, DoubleConsumer seek) {
    this.tape = tape;
    this.problem = problem;
    canvas = new Canvas(parent, SWT.BORDER | SWT.DOUBLE_BUFFERED);
    Theme.exempt(canvas);
    Theme.follow(canvas, () -> canvas.setBackground(Theme.paper()));
    canvas.addPaintListener(
        event -> {
          event.gc.setFont(font);
          paint(event.gc);
        });
    canvas.addListener(SWT.MouseDown, event -> seek.accept(minuteAt(event.x)));
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          int row = Math.clamp((long) (event.y / rowHeight()), 0, tape.tracks().size() - 1);
          canvas.setToolTipText(
              LegacyActionTools.escapeMnemonics(
                  problem.ambulances().get(row).name()
                      + ", "
                      + Playback.clock(minuteAt(event.x))
                      + ": "
                      + Text.lower(tape.tracks().get(row).statusAt(minuteAt(event.x)).name())
                          .replace('_', ' ')));
        });
  }

  private double width() {
    return Math.max(1, canvas.getClientArea().width - NAMES - 4);
  }

  private double rowHeight() {
    return (canvas.getClientArea().height - 17.0) / tape.tracks().size();
  }

  private double minuteAt(int x) {
    return tape.from() + Math.max(0, x - NAMES) / width() * (tape.to() - tape.from());
  }

  private int x(double at) {
    return NAMES + (int) (width() * (at - tape.from()) / (tape.to() - tape.from()));
  }

  void showAt(double now) {
    if (x(now) != x(minute)) {
      canvas.redraw();
    }
    minute = now;
  }

  private void paint(GC gc) {
    double height = rowHeight();
    int bottom = (int) (height * tape.tracks().size());
    int line = gc.getFontMetrics().getHeight() - 4;
    gc.setForeground(Theme.ink());
    for (int row = 0; row < tape.tracks().size(); row++) {
      int top = (int) (row * height);
      if (row % (int) Math.ceil(line / Math.max(height, 0.1)) == 0) {
        gc.setClipping(0, 0, NAMES - 4, bottom + line);
        gc.drawString(problem.ambulances().get(row).name(), 2, top - 3, true);
        gc.setClipping((Rectangle) null);
      }
      for (Tape.Spell spell : tape.tracks().get(row).spells()) {
        Activity activity = Activity.of(spell.status());
        gc.setAlpha(activity == Activity.FREE || activity == Activity.OFF_DUTY ? 90 : 255);
        gc.setBackground(activity.colour());
        gc.fillRectangle(
            x(spell.from()), top, x(spell.to()) - x(spell.from()), Math.max(1, (int) height - 1));
      }
      gc.setAlpha(255);
    }
    for (double hour = Math.ceil(tape.from() / 180) * 180; hour < tape.to(); hour += 180) {
      gc.drawLine(x(hour), bottom, x(hour), bottom + 5);
      gc.drawString(Playback.clock(hour).substring(4), x(hour) + 3, bottom, true);
    }
    gc.setLineWidth(2);
    gc.drawLine(x(minute), 0, x(minute), bottom);
  }
}
