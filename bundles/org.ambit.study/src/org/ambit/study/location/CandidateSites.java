package org.ambit.study.location;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.model.ResponsePlans;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.Station;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.simulation.SimulationInput;
import org.ambit.study.LoadedScenario;
import org.ambit.study.places.Geography;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The sites among which a location model chooses: the scenario's stations, then any others. */
public final class CandidateSites {
  /**
   * The scenario, with a station added for each candidate from a table. Candidates at points of
   * demand have no station.
   */
  final LoadedScenario loaded;

  final int[] places;

  /** The number of the scenario's own stations, which are the first sites. */
  final int existing;

  private CandidateSites(LoadedScenario loaded, int existing, boolean atDemand) {
    this.loaded = loaded;
    this.existing = existing;
    int[] stations =
        loaded.input().stations().stream().mapToInt(SimulationInput.Station::place).toArray();
    Set<Integer> used =
        Arrays.stream(stations).boxed().collect(Collectors.toCollection(HashSet::new));
    places =
        IntStream.concat(
                Arrays.stream(stations),
                Arrays.stream(loaded.input().demand().places())
                    .filter(place -> atDemand && used.add(place)))
            .toArray();
  }

  public static CandidateSites stationsOf(LoadedScenario loaded) {
    return new CandidateSites(loaded, loaded.input().stations().size(), false);
  }

  /** The stations, and every point of demand. */
  public static CandidateSites anywhereIn(LoadedScenario loaded) {
    return new CandidateSites(loaded, loaded.input().stations().size(), true);
  }

  /** The stations, and the rows of a table that is laid out as one of stations is. */
  public static CandidateSites withTable(
      Scenario scenario, Path file, Path table, Progress progress) {
    return new CandidateSites(
        LoadedScenario.load(
            EcoreUtil.copy(scenario),
            file,
            progress,
            new LoadedScenario.Additions(Optional.empty(), Optional.empty(), Optional.of(table))),
        scenario.getStations().size(),
        false);
  }

  public LoadedScenario loaded() {
    return loaded;
  }

  private boolean isStation(int site) {
    return site < loaded.input().stations().size();
  }

  String name(int site) {
    if (isStation(site)) {
      return loaded.input().stations().get(site).name();
    }
    Geography geography = loaded.geography();
    if (!geography.ids().isEmpty()) {
      return geography.ids().get(places[site]);
    }
    Location at = geography.locations().get(places[site]);
    return Text.format(
        geography.surface() == Surface.PLANE ? "Site at %.0f, %.0f" : "Site at %.5f, %.5f",
        at.x(),
        at.y());
  }

  int capacity(int site) {
    return isStation(site) ? loaded.input().stations().get(site).capacity() : Integer.MAX_VALUE;
  }

  /** The site that has this name, or else this place id. */
  int named(String name) {
    int[] found =
        IntStream.range(0, places.length)
            .filter(site -> name(site).equalsIgnoreCase(name.strip()))
            .toArray();
    List<String> ids = loaded.geography().ids();
    if (found.length == 0 && !ids.isEmpty()) {
      found =
          IntStream.range(0, places.length)
              .filter(site -> ids.get(places[site]).equals(name.strip()))
              .toArray();
    }
    if (found.length != 1) {
      throw new InputException(
          found.length == 0
              ? "No site is named "
                  + Text.quote(name)
                  + ". Give a name such as "
                  + Text.quote(name(0))
                  + "."
              : "Several sites are named " + Text.quote(name) + ". Rename one.");
    }
    return found[0];
  }

  /**
   * Changes a copy of the scenario so that it has a station at each kept site and nowhere else.
   * Returns those stations by site. A station that is a depot or the home of a first responder
   * stays for that purpose alone, with no room for ambulances.
   */
  Map<Integer, Station> open(Scenario copy, IntPredicate kept) {
    Map<Integer, Station> stations = new TreeMap<>();
    for (int site : IntStream.range(0, places.length).filter(kept).toArray()) {
      stations.put(
          site,
          isStation(site)
              ? copy.getStations().get(site)
              : ScenarioParts.add(copy.getStations(), stationAt(places[site]), name(site)));
    }
    Set<Station> open = Set.copyOf(stations.values());
    Set<Station> needed = new HashSet<>();
    ResponsePlans.firstResponders(copy).forEach(unit -> needed.add(unit.getHome()));
    copy.getAmbulances().stream()
        .filter(unit -> unit.getDepot() != null)
        .forEach(unit -> needed.add(unit.getDepot()));
    needed.stream().filter(each -> !open.contains(each)).forEach(each -> each.setCapacity(0));
    copy.getStations().removeIf(each -> !open.contains(each) && !needed.contains(each));
    return stations;
  }

  private Station stationAt(int place) {
    Station station = ScenarioFactory.eINSTANCE.createStation();
    Geography geography = loaded.geography();
    if (geography.ids().isEmpty()) {
      station.setX(geography.locations().get(place).x());
      station.setY(geography.locations().get(place).y());
    } else {
      station.setPlace(geography.ids().get(place));
    }
    return station;
  }
}
