package org.ambit.study.location;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.foundation.WeeklyHours;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.Station;
import org.ambit.study.SimulationInputBuilder;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Changes the number and the homes of a scenario's ambulances. */
public final class FleetChanges {
  private FleetChanges() {}

  public static List<WeeklyHours> roster(Scenario scenario) {
    return scenario.getAmbulances().stream().map(ScenarioParts::hours).toList();
  }

  /** Ambulances of one shift and type, which can stand in for each other. */
  private static List<List<Ambulance>> groups(Scenario scenario) {
    return List.copyOf(
        scenario.getAmbulances().stream()
            .collect(
                Collectors.groupingBy(
                    each -> Arrays.asList(each.getShift(), each.getType()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values());
  }

  /** The fewest ambulances that keep every combination of shift and type. */
  public static int fewest(Scenario scenario) {
    return groups(scenario).size();
  }

  /**
   * A copy with so many ambulances, whose shifts and types keep their proportions by the method of
   * Sainte-Laguë. Homes are left to be set.
   */
  public static Scenario resized(Scenario original, int size) {
    Scenario scenario = EcoreUtil.copy(original);
    List<List<Ambulance>> groups = groups(scenario);
    int[] counts = new int[groups.size()];
    for (int added = 0; added < size; added++) {
      counts[
          IntStream.range(0, counts.length)
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      group ->
                          groups.get(group).size()
                              / (counts[group] == 0 ? 1e-9 : 2.0 * counts[group] + 1)))
              .orElseThrow()]++;
    }
    Set<String> names =
        scenario.getAmbulances().stream()
            .map(ScenarioParts::label)
            .collect(Collectors.toCollection(HashSet::new));
    int number = 0;
    for (int group = 0; group < counts.length; group++) {
      List<Ambulance> members = groups.get(group);
      for (int more = members.size(); more < counts[group]; more++) {
        do {
          number++;
        } while (!names.add("Added " + number));
        ScenarioParts.add(
            scenario.getAmbulances(), EcoreUtil.copy(members.getFirst()), "Added " + number);
      }
      scenario.getAmbulances().removeAll(members.stream().skip(counts[group]).toList());
    }
    return scenario;
  }

  /**
   * A copy with the fleet nearest in size to its own that has at most so many on duty at once, and
   * as near to that as can be.
   */
  public static Scenario withPeak(Scenario original, int peak) {
    Scenario scenario = EcoreUtil.copy(original);
    int size = original.getAmbulances().size();
    while (WeeklyHours.mostAtOnce(roster(scenario)) < peak) {
      scenario = resized(original, ++size);
    }
    while (WeeklyHours.mostAtOnce(roster(scenario)) > peak) {
      scenario = resized(original, --size);
    }
    return scenario;
  }

  /**
   * Gives each ambulance, those with the longest hours first, the best berth that is free
   * throughout its hours. As many as can keep their homes do.
   *
   * @param berths the station of each, from the most useful
   */
  static void house(Scenario scenario, List<Station> berths) {
    Map<Station, List<WeeklyHours>> housed = new HashMap<>();
    scenario.getStations().forEach(station -> housed.put(station, new ArrayList<>()));
    List<List<WeeklyHours>> taken =
        Stream.<List<WeeklyHours>>generate(ArrayList::new).limit(berths.size()).toList();
    for (List<Ambulance> group :
        groups(scenario).stream()
            .sorted(
                Comparator.comparingDouble(each -> -ScenarioParts.hours(each.getFirst()).share()))
            .toList()) {
      WeeklyHours hours = ScenarioParts.hours(group.getFirst());
      List<Station> homes = new ArrayList<>();
      for (Ambulance ambulance : group) {
        Predicate<Station> hasRoom =
            station ->
                WeeklyHours.mostAtOnce(
                        Stream.concat(housed.get(station).stream(), Stream.of(hours)).toList())
                    <= SimulationInputBuilder.capacity(station);
        OptionalInt free =
            IntStream.range(0, berths.size())
                .filter(
                    berth ->
                        taken.get(berth).stream().allMatch(other -> other.overlap(hours).isEmpty())
                            && hasRoom.test(berths.get(berth)))
                .findFirst();
        free.ifPresent(berth -> taken.get(berth).add(hours));
        // Overlapping shifts can need more berths than there are ambulances on duty at once.
        homes.add(
            Stream.of(
                    free.stream().mapToObj(berths::get),
                    berths.stream(),
                    scenario.getStations().stream())
                .flatMap(each -> each)
                .filter(hasRoom)
                .findFirst()
                .orElseThrow(
                    () ->
                        new InputException(
                            "No station has room for "
                                + Text.quote(ScenarioParts.label(ambulance))
                                + " throughout its shift. Raise a capacity.")));
        housed.get(homes.getLast()).add(hours);
      }
      group.stream()
          .filter(ambulance -> !homes.remove(ambulance.getHome()))
          .toList()
          .forEach(ambulance -> ambulance.setHome(homes.removeFirst()));
    }
  }
}
