package org.ambit.study.location;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ambit.foundation.Progress;
import org.ambit.foundation.WeeklyHours;
import org.ambit.model.ResponsePlans;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Scenario;
import org.ambit.optimization.CoverSets;
import org.ambit.optimization.LocationData;
import org.ambit.results.statistics.Estimate;
import org.ambit.results.statistics.Metric;
import org.ambit.simulation.SimulationInput;
import org.ambit.study.LoadedScenario;
import org.ambit.study.PilotRun;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Improves the ambulances' homes by simulating closest+home, moving one ambulance at a time.
 *
 * <p>The possible moves are first ranked by expected coverage. The best then race in heats, each of
 * which simulates fewer moves for longer, with the same calls for every move. The winner may just
 * have been lucky, so it is made only if it also clearly beats the present homes on fresh calls.
 */
public final class HomeRefinement {
  /**
   * For each heat, how many moves take part. {@link #TRIALS} has the number of pilot runs that each
   * gets.
   */
  private static final int[] RUNNERS = {96, 24, 6, 2};

  private static final int[] TRIALS = {1, 3, 8, 20};
  private static final int CHECKS = 40;
  private static final int CALLS = 8000;

  private final Metric metric;
  private final Progress progress;
  private final CoverSets sets;
  private final double busy;
  private SimulationInput input;
  private int replications;

  private record Move(int ambulance, int station) {}

  private HomeRefinement(SimulationInput input, Metric metric, Progress progress) {
    this.input = input;
    this.metric = metric;
    this.progress = progress;
    sets =
        new LocationData(
                input,
                input.stations().stream().mapToInt(SimulationInput.Station::place).toArray(),
                progress)
            .coverSets();
    busy =
        PilotRun.busyFraction(
            input, input.roster().stream().mapToDouble(WeeklyHours::share).sum(), progress);
  }

  /**
   * Returns the scenario with homes that lower the metric, if any are found. A station whose name
   * passes {@code kept} never loses its last ambulance.
   */
  public static LoadedScenario refine(
      LoadedScenario loaded, Metric metric, Predicate<String> kept, Progress progress) {
    HomeRefinement search = new HomeRefinement(loaded.input(), metric, progress);
    Scenario scenario = EcoreUtil.copy(loaded.scenario());
    List<Ambulance> ambulances = ResponsePlans.ambulances(scenario);
    for (int round = 1; round <= ambulances.size(); round++) {
      Optional<Move> move = search.bestMove(kept, progress.within("Refining, move " + round));
      if (move.isEmpty()) {
        break;
      }
      search.input = search.after(move.get());
      ambulances.get(move.get().ambulance).setHome(scenario.getStations().get(move.get().station));
    }
    return loaded.withFleetOf(scenario);
  }

  private SimulationInput after(Move move) {
    List<SimulationInput.Unit> fleet = new ArrayList<>(input.ambulances());
    fleet.set(move.ambulance, fleet.get(move.ambulance).at(move.station));
    return input.withFleet(fleet);
  }

  private Optional<Move> bestMove(Predicate<String> kept, Progress round) {
    List<Move> moves =
        ranked(possibleMoves(kept), move -> -sets.expected(counts(after(move)), busy));
    for (int heat = 0; heat < RUNNERS.length; heat++) {
      round.step("Trying moves", (double) heat / RUNNERS.length);
      int trials = TRIALS[heat];
      moves =
          ranked(
              moves.stream().limit(RUNNERS[heat]).toList(),
              move -> Arrays.stream(costs(after(move), trials)).sum());
      replications += trials;
    }
    return moves.stream().findFirst().filter(this::isClearlyBetter);
  }

  private static List<Move> ranked(List<Move> moves, ToDoubleFunction<Move> cost) {
    double[] costs = moves.parallelStream().mapToDouble(cost).toArray();
    return IntStream.range(0, costs.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> costs[i]))
        .map(moves::get)
        .toList();
  }

  private boolean isClearlyBetter(Move move) {
    double[] before = costs(input, CHECKS);
    double[] after = costs(after(move), CHECKS);
    replications += CHECKS;
    return Estimate.of(IntStream.range(0, CHECKS).mapToDouble(i -> after[i] - before[i]).toArray())
            .high()
        < 0;
  }

  private double[] costs(SimulationInput tried, int trials) {
    return IntStream.range(replications, replications + trials)
        .parallel()
        .mapToDouble(index -> metric.of(PilotRun.run(tried, CALLS, index, progress).totals()))
        .toArray();
  }

  private static int[] counts(SimulationInput tried) {
    int[] counts = new int[tried.stations().size()];
    tried.ambulances().forEach(ambulance -> counts[ambulance.home()]++);
    return counts;
  }

  private List<Move> possibleMoves(Predicate<String> kept) {
    List<Move> moves = new ArrayList<>();
    int[] counts = counts(input);
    Set<List<Object>> seen = new HashSet<>();
    for (int index = 0; index < input.ambulances().size(); index++) {
      SimulationInput.Unit ambulance = input.ambulances().get(index);
      boolean stays =
          counts[ambulance.home()] == 1 && kept.test(input.stations().get(ambulance.home()).name());
      if (stays
          || !seen.add(
              List.of(
                  ambulance.home(), ambulance.hours(), Arrays.deepToString(ambulance.fills())))) {
        continue;
      }
      for (int station = 0; station < counts.length; station++) {
        if (station != ambulance.home() && hasRoom(station, ambulance)) {
          moves.add(new Move(index, station));
        }
      }
    }
    return moves;
  }

  private boolean hasRoom(int station, SimulationInput.Unit newcomer) {
    return WeeklyHours.mostAtOnce(
            input.ambulances().stream()
                .filter(each -> each.home() == station || each == newcomer)
                .map(SimulationInput.Unit::hours)
                .toList())
        <= input.stations().get(station).capacity();
  }
}
