package org.ambit.runner;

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
import org.ambit.model.Scenarios;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.Station;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.simulation.Problem;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The sites among which a location model chooses: the scenario's stations, then any others. */
public final class Candidates {
  /** Its scenario has a station for each site of a table, though not for points of demand. */
  final Study study;

  final int[] places;

  /** How many of them are the scenario's own stations. */
  final int existing;

  private Candidates(Study study, int existing, boolean atDemand) {
    this.study = study;
    this.existing = existing;
    int[] stations = study.problem().stations().stream().mapToInt(Problem.Station::place).toArray();
    Set<Integer> used =
        Arrays.stream(stations).boxed().collect(Collectors.toCollection(HashSet::new));
    places =
        IntStream.concat(
                Arrays.stream(stations),
                Arrays.stream(study.problem().demand().places())
                    .filter(place -> atDemand && used.add(place)))
            .toArray();
  }

  public static Candidates stationsOf(Study study) {
    return new Candidates(study, study.problem().stations().size(), false);
  }

  /** The stations, and every point of demand. */
  public static Candidates anywhereIn(Study study) {
    return new Candidates(study, study.problem().stations().size(), true);
  }

  /** The stations, and the rows of a table that is laid out as one of stations is. */
  public static Candidates withTable(Scenario scenario, Path file, Path table, Progress progress) {
    return new Candidates(
        Study.load(
            EcoreUtil.copy(scenario),
            file,
            progress,
            new Study.Additions(Optional.empty(), false, Optional.of(table))),
        scenario.getStations().size(),
        false);
  }

  public Study study() {
    return study;
  }

  private boolean isStation(int site) {
    return site < study.problem().stations().size();
  }

  String name(int site) {
    if (isStation(site)) {
      return study.problem().stations().get(site).name();
    }
    Geography geography = study.geography();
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
    return isStation(site) ? study.problem().stations().get(site).capacity() : Integer.MAX_VALUE;
  }

  /** The site that has this name, or else this place id. */
  int named(String name) {
    int[] found =
        IntStream.range(0, places.length)
            .filter(site -> name(site).equalsIgnoreCase(name.strip()))
            .toArray();
    List<String> ids = study.geography().ids();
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
   * Leaves a copy of the study's scenario with a station for just the sites that are kept, and
   * gives these by site.
   */
  Map<Integer, Station> open(Scenario copy, IntPredicate kept) {
    Map<Integer, Station> stations = new TreeMap<>();
    for (int site : IntStream.range(0, places.length).filter(kept).toArray()) {
      stations.put(
          site,
          isStation(site)
              ? copy.getStations().get(site)
              : Scenarios.add(copy.getStations(), stationAt(places[site]), name(site)));
    }
    copy.getStations().retainAll(Set.copyOf(stations.values()));
    return stations;
  }

  private Station stationAt(int place) {
    Station station = ScenarioFactory.eINSTANCE.createStation();
    Geography geography = study.geography();
    if (geography.ids().isEmpty()) {
      station.setX(geography.locations().get(place).x());
      station.setY(geography.locations().get(place).y());
    } else {
      station.setPlace(geography.ids().get(place));
    }
    return station;
  }
}
