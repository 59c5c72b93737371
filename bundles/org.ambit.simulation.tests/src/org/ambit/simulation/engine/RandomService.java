package org.ambit.simulation.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Timetable;
import org.ambit.foundation.WeeklyHours;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.network.TravelByPeriod;
import org.ambit.policy.Ambulances;
import org.ambit.policy.Fleet;
import org.ambit.policy.Moves;
import org.ambit.policy.Redeployer;
import org.ambit.simulation.BreakRule;
import org.ambit.simulation.ResponsePlan;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.UnitType;

/** Makes a town with a random mix of every feature, and policies that decide at random. */
final class RandomService {
  private static final List<String> SHIFTS =
      List.of(
          "always", "always", "07:00-19:00", "19:00-07:00", "Mon-Tue 00:00-24:00; Wed 02:00-05:00");

  private final Random random;
  private final Town town = new Town();

  private RandomService(int seed) {
    // The first draws of java.util.Random are alike for seeds that are close.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  static Town of(int seed) {
    RandomService service = new RandomService(seed);
    service.addSites();
    service.addCalls();
    service.addUnits();
    service.addRules();
    service.addPolicies();
    return service.town;
  }

  private boolean sometimes() {
    return random.nextInt(3) == 0;
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void addSites() {
    town.stations = random.ints(4, 0, 21).toArray();
    town.capacity = 2;
    town.posts = sometimes() ? Set.of() : Set.of(1, 3);
    town.hospitals =
        Stream.of(3, 17)
            .map(place -> Town.withBays(place, any(List.of(1, 2, Integer.MAX_VALUE))))
            .toList();
    town.offload = new SimulationInput.Offload(sometimes(), any(List.of(1, 2, Integer.MAX_VALUE)));
  }

  private void addCalls() {
    town.demand =
        new SimulationInput.Demand(
            new int[] {1, 7, 12, 20}, new double[] {1, 2, 3, 4}, random.nextDouble(1, 6));
    town.priorities =
        IntStream.range(0, 3)
            .mapToObj(rank -> Town.planned(Town.priority(1, 9, "exponential(12)", 0.7), plan(rank)))
            .toList();
  }

  private ResponsePlan plan(int priority) {
    List<ResponsePlan.Role> roles = new ArrayList<>();
    int kind = random.nextInt(6);
    if (kind > 0) {
      roles.add(role(true, kind == 1 ? 0.5 : 1, false));
      if (sometimes()) {
        roles.add(role(true, 0.3, sometimes()));
      }
    }
    if (kind <= 1) {
      roles.add(role(false, 1, false));
    }
    while (random.nextBoolean()) {
      roles.add(role(false, any(List.of(0.4, 1.0)), sometimes()));
    }
    return new ResponsePlan(
        roles,
        sometimes() ? Optional.of(Distribution.parse("gamma(2,1)")) : Optional.empty(),
        any(List.of(1.0, 0.7, 1.2)),
        any(List.of(0.0, 0.0, 1.5)),
        random.nextBoolean(),
        priority > 0 && sometimes() ? 1 + random.nextInt(3) : 0,
        40);
  }

  private ResponsePlan.Role role(boolean transports, double chance, boolean optional) {
    return new ResponsePlan.Role(
        "role",
        chance,
        transports,
        random.nextBoolean(),
        optional,
        sometimes() ? 0.3 : 0,
        sometimes() ? Optional.of(Distribution.parse("exponential(4)")) : Optional.empty());
  }

  private void addUnits() {
    town.homes = IntStream.range(0, 2 + random.nextInt(7)).map(i -> i % 4).toArray();
    town.responderHomes = random.ints(1 + random.nextInt(3), 0, 4).toArray();
    town.ambulancesAssist = sometimes();
    boolean resting = !sometimes();
    for (int unit = 0; unit < town.homes.length + town.responderHomes.length; unit++) {
      // One unit of each kind is always on duty and takes any call, so every call can be served.
      if (unit != 0 && unit != town.homes.length) {
        town.shifts.put(unit, any(SHIFTS));
        town.takes.put(unit, new boolean[] {!sometimes(), !sometimes(), true});
      }
      if (sometimes()) {
        town.types.put(unit, UnitType.of("Other", random.nextDouble(0.6, 1.4), random.nextInt(2)));
      }
      if (sometimes()) {
        town.depots.put(unit, random.nextInt(4));
      }
      if (resting) {
        town.breaks.put(unit, breaks(WeeklyHours.parse(town.shifts.getOrDefault(unit, "always"))));
      }
    }
  }

  private BreakRule breaks(WeeklyHours hours) {
    double due = any(List.of(0, 60, 100));
    return new BreakRule(
        45,
        any(List.of(0, 20, 60)),
        any(List.of(BreakRule.Place.values())),
        hours.crewShifts().stream()
            .map(
                shift ->
                    new BreakRule.Window(
                        (shift.start() + due) % WeeklyHours.WEEK, 30, shift.minutes() - due))
            .sorted(Comparator.comparingDouble(BreakRule.Window::dueMinute))
            .toList());
  }

  private void addRules() {
    town.delay = any(List.of("0", "exponential(2)"));
    town.turnout = any(List.of("0", "lognormal(2,1)"));
    town.queue = any(List.of(SimulationInput.QueueRule.values()));
    town.dispatchReturning = !sometimes();
    town.diversion = random.nextBoolean();
    town.moveIdle = random.nextBoolean();
    town.windDown = sometimes() ? 20 : 0;
    town.travelNoise = sometimes() ? 0 : 0.4;
    if (sometimes()) {
      Timetable rush = Timetable.of(List.of(WeeklyHours.parse("08:00-08:20; 12:00-18:00")));
      town.traffic =
          usual ->
              new TravelByPeriod(
                  rush,
                  List.of(
                      new TravelByPeriod.Regime(usual, 1), new TravelByPeriod.Regime(usual, 0.5)));
    }
  }

  private static int anyOf(Ambulances units, Fleet fleet) {
    return units.get(fleet.random().nextInt(units.size()));
  }

  private static int anyStation(Fleet fleet) {
    int station = fleet.random().nextInt(4);
    return fleet.hasRoom(station) ? station : Redeployer.STAY;
  }

  private void addPolicies() {
    town.dispatcher = (call, fleet) -> anyOf(fleet.available(), fleet);
    town.redeployer =
        new Redeployer() {
          @Override
          public int stationFor(int ambulance, Fleet fleet) {
            return fleet.random().nextInt(4) == 0 ? STAY : anyStation(fleet);
          }

          @Override
          public void rebalance(Fleet fleet, Moves moves) {
            int station = anyStation(fleet);
            if (station != STAY && fleet.random().nextInt(5) == 0) {
              moves.send(anyOf(fleet.available(), fleet), station);
            }
          }
        };
  }
}
