package org.ambit.ui.results;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ambit.analysis.replay.Playback;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.simulation.Recording;
import org.ambit.simulation.ServedCall;
import org.ambit.simulation.SimulationInput;
import org.ambit.ui.map.DemandShading;
import org.ambit.ui.map.MapContents;
import org.ambit.ui.map.Overlay;
import org.ambit.ui.workbench.widgets.Theme;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;

/**
 * Paints the ambulances and open calls of a playback as they are at one minute, with the stations
 * and hospitals.
 */
record AmbulanceOverlay(
    Playback playback,
    Recording recording,
    MapContents contents,
    double minute,
    Optional<Recording.CallHistory> selected)
    implements Overlay {
  /**
   * A late call stays on the map this long after the ambulance arrives, so that it can be clicked.
   */
  private static final double LINGER_MINUTES = 45;

  private static final int PICK_PIXELS = 14;
  private static final DemandShading.Key WAITING = new DemandShading.Key("Call", 0xf0c048, true);
  private static final DemandShading.Key LATE = new DemandShading.Key("Late call", 0xc42890, true);

  private Stream<Recording.CallHistory> visible() {
    return recording.calls().stream().filter(each -> isSelected(each) || isOpen(each));
  }

  private boolean isSelected(Recording.CallHistory history) {
    return selected.filter(history::equals).isPresent();
  }

  private boolean isOpen(Recording.CallHistory history) {
    double until = history.arrivalMinute() + (history.call().late() ? LINGER_MINUTES : 0);
    return minute >= history.call().receivedMinute() && minute <= until;
  }

  private Location position(int place) {
    return contents.flatten(playback.loaded().geography().locations().get(place));
  }

  Optional<Recording.CallHistory> callNear(Location location, double metresPerPixel) {
    ToDoubleFunction<Recording.CallHistory> metres =
        each -> Surface.PLANE.metres(position(each.call().place()), contents.flatten(location));
    return visible()
        .filter(each -> metres.applyAsDouble(each) <= PICK_PIXELS * metresPerPixel)
        .min(Comparator.comparingDouble(metres));
  }

  private static int[] diamond(Point at, int size) {
    return new int[] {at.x, at.y - size, at.x + size, at.y, at.x, at.y + size, at.x - size, at.y};
  }

  @Override
  public void paint(Graphics canvas, Function<Location, Point> pixelOf) {
    SimulationInput input = playback.loaded().input();
    // Fade the roads, so that the ambulances stand out.
    canvas.setAlpha(150);
    canvas.setBackgroundColor(Theme.paper());
    canvas.fillRectangle(canvas.getClip(new Rectangle()));
    canvas.setAlpha(255);
    canvas.setAntialias(SWT.ON);
    canvas.setForegroundColor(Theme.ink());
    for (SimulationInput.Station station : input.stations()) {
      Point at = pixelOf.apply(position(station.place()));
      if (station.post()) {
        canvas.drawOval(at.x - 9, at.y - 9, 18, 18);
      } else {
        canvas.drawRectangle(at.x - 8, at.y - 8, 16, 16);
      }
    }
    canvas.setBackgroundColor(Theme.colour(0xc42830, 0xd23c44));
    input.hospitals().stream()
        .map(hospital -> pixelOf.apply(position(hospital.place())))
        .forEach(
            at -> {
              canvas.fillRectangle(at.x - 9, at.y - 3, 18, 6);
              canvas.fillRectangle(at.x - 3, at.y - 9, 6, 18);
            });
    visible().forEach(each -> paintCall(canvas, each, pixelOf));
    paintAmbulances(canvas, pixelOf);
  }

  /** Paints a call as a diamond. A late call changes colour only once its threshold has passed. */
  private void paintCall(
      Graphics canvas, Recording.CallHistory history, Function<Location, Point> pixelOf) {
    ServedCall call = history.call();
    double threshold =
        playback.loaded().input().priorities().get(call.priority()).thresholdMinutes();
    boolean overdue = call.late() && minute > call.receivedMinute() + threshold;
    int rgb = (overdue ? LATE : WAITING).rgb();
    int[] corners = diamond(pixelOf.apply(position(call.place())), isSelected(history) ? 13 : 8);
    canvas.setBackgroundColor(Theme.colour(rgb, rgb));
    canvas.fillPolygon(corners);
    canvas.drawPolygon(corners);
  }

  /**
   * Paints each ambulance as a dot, and each first responder as a small square. Several at the same
   * pixel are spread out in a row.
   */
  private void paintAmbulances(Graphics canvas, Function<Location, Point> pixelOf) {
    canvas.setForegroundColor(Theme.paper());
    Map<Point, Integer> crowd = new HashMap<>();
    int ambulances = playback.loaded().input().ambulances().size();
    for (int unit = 0; unit < recording.tracks().size(); unit++) {
      Recording.Track track = recording.tracks().get(unit);
      Optional<Location> location = playback.location(track, minute);
      if (location.isPresent()) {
        Point at = pixelOf.apply(contents.flatten(location.get()));
        int earlier = crowd.merge(at, 1, Integer::sum) - 1;
        Rectangle dot = new Rectangle(at.x - 6 + 7 * earlier, at.y - 6, 12, 12);
        canvas.setBackgroundColor(AmbulanceActivity.of(track.statusAt(minute)).colour());
        if (unit < ambulances) {
          canvas.fillOval(dot);
          canvas.drawOval(dot);
        } else {
          canvas.fillRectangle(dot.shrink(2, 2));
          canvas.drawRectangle(dot);
        }
      }
    }
  }

  @Override
  public List<DemandShading.Key> legend() {
    return Stream.concat(
            Stream.of(AmbulanceActivity.values())
                .filter(each -> each.occursIn(playback.loaded().input()))
                .map(each -> new DemandShading.Key(each.label, each.rgb)),
            Stream.of(WAITING, LATE))
        .toList();
  }
}
