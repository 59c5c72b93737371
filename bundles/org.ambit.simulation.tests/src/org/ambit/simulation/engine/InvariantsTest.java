package org.ambit.simulation.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ambit.foundation.Progress;
import org.ambit.simulation.RandomStreams;
import org.ambit.simulation.ServedCall;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Totals;
import org.ambit.simulation.Workload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold in any replication, tried on random towns. */
class InvariantsTest {
  private static final Workload WEEK = Workload.Generated.days(1, 7);

  static IntStream seeds() {
    return IntStream.range(0, 25);
  }

  private static Town town(int seed) {
    Random random = new Random(seed);
    Town town = new Town();
    town.stations = random.ints(4, 0, 21).toArray();
    town.capacity = 2;
    town.homes = IntStream.range(0, 1 + random.nextInt(8)).map(i -> i % 4).toArray();
    town.hospitals =
        List.of(Town.hospital("H", 3, seed % 2), Town.hospital("I", 17, 3 * (seed % 2)));
    town.demand =
        new SimulationInput.Demand(
            new int[] {1, 7, 12, 20}, new double[] {1, 2, 3, 4}, random.nextDouble(1, 12));
    town.priorities =
        List.of(
            Town.priority(1, 8, "exponential(12)", 0.7), Town.priority(2, 15, "gamma(2,4)", 0.7));
    town.delay = "exponential(2)";
    town.turnout = "lognormal(1,0.5)";
    town.queue = SimulationInput.QueueRule.values()[seed % 3];
    town.dispatchReturning = seed % 5 != 0;
    return town;
  }

  private static void decideAtRandom(Town town) {
    town.dispatcher =
        (call, fleet) -> fleet.available().get(fleet.random().nextInt(fleet.available().size()));
    town.redeployer =
        (ambulance, fleet) ->
            fleet.random().ints(0, 4).filter(fleet::hasRoom).findFirst().orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noCallIsLostAndNoAmbulanceServesTwoAtOnce(int seed) {
    Town town = town(seed);
    decideAtRandom(town);
    List<ServedCall> calls = town.run(Workload.Generated.calls(1, 700));
    assertEquals(
        LongStream.rangeClosed(1, 700).boxed().toList(),
        calls.stream().map(ServedCall::number).toList());
    assertTrue(calls.getFirst().receivedMinute() >= 1440, "the warm-up is not counted");
    ToDoubleFunction<ServedCall> assigned =
        call -> call.receivedMinute() + call.delayMinutes() + call.queueMinutes();
    double[] freeAt = new double[town.homes.length];
    for (ServedCall call : calls.stream().sorted(Comparator.comparingDouble(assigned)).toList()) {
      assertTrue(assigned.applyAsDouble(call) >= freeAt[call.ambulance()] - 1e-6);
      freeAt[call.ambulance()] =
          call.receivedMinute()
              + call.responseMinutes()
              + call.sceneMinutes()
              + call.transportMinutes()
              + call.handoverMinutes();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void totalsAgreeWithTheCallsThemselves(int seed) {
    Town town = town(seed);
    List<ServedCall> calls = town.run(WEEK);
    double[] responses = calls.stream().mapToDouble(ServedCall::responseMinutes).sorted().toArray();
    Totals totals = town.outcome.totals();
    assertEquals(calls.size(), totals.calls());
    assertEquals(
        calls.stream()
            .filter(call -> call.responseMinutes() > (call.priority() == 0 ? 8 : 15))
            .count(),
        totals.lateCalls());
    assertEquals(
        Arrays.stream(responses).average().orElseThrow(), totals.meanResponseMinutes(), 1e-7);
    assertEquals(1, totals.medianResponseMinutes() / responses[(responses.length - 1) / 2], 0.004);
    assertEquals(
        1, totals.p90ResponseMinutes() / responses[(9 * responses.length - 1) / 10], 0.004);
    assertEquals(
        Arrays.stream(responses).filter(minutes -> minutes <= 10).count(),
        town.outcome.reachedWithin()[40]);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void policiesMeetTheSameCalls(int seed) {
    Function<ServedCall, List<Object>> drawn =
        call ->
            List.of(
                call.receivedMinute(),
                call.place(),
                call.priority(),
                call.delayMinutes(),
                call.sceneMinutes(),
                call.hospital(),
                call.handoverMinutes());
    Town other = town(seed);
    decideAtRandom(other);
    assertEquals(
        town(seed).run(WEEK).stream().map(drawn).toList(),
        other.run(WEEK).stream().map(drawn).toList());
  }

  @Test
  void seedReplicationAndTrainingEachGiveOtherCalls() {
    List<RandomStreams> keys =
        List.of(
            new RandomStreams(1, 0, false),
            new RandomStreams(1, 1, false),
            new RandomStreams(2, 0, false),
            new RandomStreams(0, 1, false),
            new RandomStreams(1, 0, true));
    assertEquals(
        keys.size(),
        keys.stream()
            .map(streams -> town(1).run(WEEK, streams).getFirst().receivedMinute())
            .distinct()
            .count());
  }

  @Test
  void placesHospitalsAndTransportsFollowTheirShares() {
    Town town = town(1);
    town.demand = new SimulationInput.Demand(town.demand.places(), town.demand.weights(), 1);
    List<ServedCall> calls = town.run(Workload.Generated.calls(0, 100_000));
    assertEquals(30_000, calls.stream().filter(call -> call.place() == 12).count(), 600);
    assertEquals(30_000, calls.stream().filter(call -> call.hospital() < 0).count(), 600);
    assertEquals(70_000 / 4.0, calls.stream().filter(call -> call.hospital() == 0).count(), 600);
  }

  @Test
  void cancellingStopsAnEndlessRun() {
    Progress cancelled =
        (task, fraction) -> {
          throw new CancellationException();
        };
    Town town = town(1);
    Replication endless =
        new Replication(
            town.problem(),
            Workload.Generated.days(0, 1e9),
            new RandomStreams(1, 0, false),
            town.dispatcher,
            town.redeployer);
    assertThrows(CancellationException.class, () -> endless.run(cancelled));
  }
}
