package org.ambit.ui.scenario.pages;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.WeeklyHours;
import org.ambit.model.ResponsePlans;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.Station;
import org.ambit.model.scenario.StationKind;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.workbench.tasks.ProgressDialog;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** Deletes stations as one step, after asking what is to happen to their ambulances. */
final class StationDeletion {
  private static final String MOVE = "&Move Ambulances";
  private static final String REMOVE = "&Remove Ambulances";
  private static final String CANCEL = "Cancel";
  private static final int MOST_LISTED = 8;

  private final Shell shell;
  private final ScenarioDocument document;
  private final List<Station> stations;
  private final List<Ambulance> ambulances = new ArrayList<>();

  StationDeletion(Shell shell, ScenarioDocument document, List<Station> stations) {
    this.shell = shell;
    this.document = document;
    this.stations = stations;
    for (Station station : stations) {
      ambulances.addAll(SiteEdits.housed(document.scenario(), station));
    }
  }

  void ask() {
    if (ambulances.isEmpty()) {
      delete(Map.of());
      return;
    }
    Scenario copy = document.copy();
    Path file = document.file();
    Optional<StationDistances> distances =
        ProgressDialog.forWork(
            shell,
            "Finding the nearest stations",
            progress -> StationDistances.of(copy, file, progress));
    if (distances.isEmpty()) {
      return;
    }
    Map<Ambulance, Station> homes = newHomes(distances.get());
    List<String> buttons =
        homes.isEmpty() ? List.of(REMOVE, CANCEL) : List.of(MOVE, REMOVE, CANCEL);
    int pressed =
        new MessageDialog(
                shell,
                title(),
                null,
                LegacyActionTools.escapeMnemonics(question(homes)),
                MessageDialog.QUESTION,
                homes.isEmpty() ? buttons.indexOf(CANCEL) : 0,
                buttons.toArray(String[]::new))
            .open();
    String answer = pressed < 0 ? CANCEL : buttons.get(pressed);
    if (!answer.equals(CANCEL)) {
      delete(answer.equals(MOVE) ? homes : Map.of());
    }
  }

  private String title() {
    return "Delete "
        + (stations.size() == 1
            ? ScenarioParts.label(stations.getFirst())
            : stations.size() + " Stations");
  }

  private String question(Map<Ambulance, Station> homes) {
    String subject =
        stations.size() == 1
            ? ScenarioParts.label(stations.getFirst()) + " is"
            : "These stations are";
    String fact = subject + " the home of " + ResponsePlans.count(ambulances) + ". ";
    String them = ambulances.size() == 1 ? "it" : "them";
    if (homes.isEmpty()) {
      return fact
          + "The other stations have too little room. Remove "
          + them
          + " from the fleet, or cancel and raise a station's capacity first.";
    }
    StringBuilder text = new StringBuilder(fact);
    text.append(
        "Move "
            + them
            + " to the nearest station with room, or remove "
            + them
            + " from the fleet?\n");
    for (Ambulance ambulance : ambulances.subList(0, Math.min(MOST_LISTED, ambulances.size()))) {
      text.append(
          "\n"
              + ScenarioParts.label(ambulance)
              + " would move to "
              + ScenarioParts.label(requireNonNull(homes.get(ambulance)))
              + ".");
    }
    if (ambulances.size() > MOST_LISTED) {
      text.append("\n" + (ambulances.size() - MOST_LISTED) + " more would move too.");
    }
    return text.toString();
  }

  /** The nearest station with room for each ambulance. It is empty unless all of them find one. */
  private Map<Ambulance, Station> newHomes(StationDistances distances) {
    List<Station> all = document.scenario().getStations();
    Map<Ambulance, Station> homes = new HashMap<>();
    for (Ambulance ambulance : ambulances) {
      int from = all.indexOf(ambulance.getHome());
      Optional<Station> nearest =
          all.stream()
              .filter(station -> !stations.contains(station) && hasRoom(station, ambulance, homes))
              .min(
                  Comparator.comparingDouble(
                      station -> distances.between(from, all.indexOf(station))));
      if (nearest.isEmpty()) {
        return Map.of();
      }
      homes.put(ambulance, nearest.get());
    }
    return homes;
  }

  /** Ambulances whose shifts never overlap share one place. */
  private boolean hasRoom(Station station, Ambulance newcomer, Map<Ambulance, Station> moved) {
    Integer capacity = station.getCapacity();
    if (station.getKind() == StationKind.DEPOT) {
      return false;
    }
    if (capacity == null || ResponsePlans.isFirstResponder(newcomer)) {
      return true;
    }
    List<WeeklyHours> hours = new ArrayList<>();
    for (Ambulance each : ResponsePlans.ambulances(document.scenario())) {
      if (each == newcomer || each.getHome() == station || moved.get(each) == station) {
        hours.add(
            new Diagnostics().attempt(() -> ScenarioParts.hours(each)).orElse(WeeklyHours.ALWAYS));
      }
    }
    return WeeklyHours.mostAtOnce(hours) <= capacity;
  }

  private void delete(Map<Ambulance, Station> homes) {
    document.edit(
        title(),
        () -> {
          homes.forEach(Ambulance::setHome);
          stations.forEach(station -> SiteEdits.remove(document.scenario(), station));
        });
  }
}
