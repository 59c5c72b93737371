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
import org.ambit.model.ResponsePlans;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.Station;
import org.ambit.study.SimulationInputBuilder;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Changes the number and the homes of a scenario's ambulances. First responders stay as they are.
 */
public final class FleetChanges {
  private FleetChanges() {}

  /** The hours on duty of each ambulance. */
  public static List<WeeklyHours> roster(Scenario scenario) {
    return ResponsePlans.ambulances(scenario).stream().map(ScenarioParts::hours).toList();
  }

  /** Ambulances of one shift and type, which can stand in for each other. */
  private static List<List<Ambulance>> groups(Scenario scenario) {
    return List.copyOf(
        ResponsePlans.ambulances(scenario).stream()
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
   * Returns a copy with this many ambulances. The combinations of shift and type keep their
   * proportions, by the Sainte-Laguë method of sharing seats, after each has got one. The caller
   * must set the homes.
   */
  public static Scenario resized(Scenario original, int size) {
    Scenario scenario = EcoreUtil.copy(original);
    List<List<Ambulance>> groups = groups(scenario);
    int[] counts = new int[groups.size()];
    for (int added = 0; added < size; added++) {
      counts[mostDeserving(groups, counts)]++;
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

  /** The group that gets the next ambulance, given how many each has so far. */
  private static int mostDeserving(List<List<Ambulance>> groups, int[] counts) {
    Comparator<Integer> byQuotient =
        Comparator.comparingDouble(
            group ->
                groups.get(group).size() / (counts[group] == 0 ? 1e-9 : 2.0 * counts[group] + 1));
    return IntStream.range(0, counts.length).boxed().max(byQuotient).orElseThrow();
  }

  /**
   * Returns a copy whose fleet has grown or shrunk, one ambulance at a time, until {@code peak} are
   * on duty at the busiest time. It never has more than that on duty.
   */
  public static Scenario withPeak(Scenario original, int peak) {
    Scenario scenario = EcoreUtil.copy(original);
    int size = ResponsePlans.ambulances(original).size();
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
   * throughout its hours. Among ambulances of one shift and type, as many as possible keep their
   * present homes.
   *
   * @param berths the station of each berth, the most useful berth first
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
        Predicate<Station> hasRoom = station -> fits(hours, housed.get(station), station);
        OptionalInt free =
            IntStream.range(0, berths.size())
                .filter(berth -> isFree(taken.get(berth), hours) && hasRoom.test(berths.get(berth)))
                .findFirst();
        if (free.isPresent()) {
          taken.get(free.getAsInt()).add(hours);
          homes.add(berths.get(free.getAsInt()));
        } else {
          // Overlapping shifts can need more berths than there are ambulances on duty at once.
          Stream<Station> others = Stream.concat(berths.stream(), scenario.getStations().stream());
          homes.add(others.filter(hasRoom).findFirst().orElseThrow(() -> noRoom(ambulance)));
        }
        housed.get(homes.getLast()).add(hours);
      }
      group.stream()
          .filter(ambulance -> !homes.remove(ambulance.getHome()))
          .toList()
          .forEach(ambulance -> ambulance.setHome(homes.removeFirst()));
    }
  }

  private static boolean isFree(List<WeeklyHours> taken, WeeklyHours wanted) {
    return taken.stream().allMatch(other -> other.overlap(wanted).isEmpty());
  }

  private static boolean fits(WeeklyHours newcomer, List<WeeklyHours> housed, Station station) {
    List<WeeklyHours> all = new ArrayList<>(housed);
    all.add(newcomer);
    return WeeklyHours.mostAtOnce(all) <= SimulationInputBuilder.capacity(station);
  }

  private static InputException noRoom(Ambulance ambulance) {
    return new InputException(
        "No station has room for "
            + Text.quote(ScenarioParts.label(ambulance))
            + " throughout its shift. Raise a capacity.");
  }
}
