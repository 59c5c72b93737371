package org.ambit.policies.mdp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueIterationTest {
  /**
   * The paper's model as it is written: a state for each call and idle set, and equations 5 and 6.
   */
  private static final class Dense {
    final MdpModel model;
    final int kinds;
    double[][] values;
    double costPerStep;

    Dense(MdpModel model) {
      this.model = model;
      kinds = model.shares().length;
      values = new double[1 << model.fleetSize()][kinds + 1];
      for (int sweep = 0; sweep < 600; sweep++) {
        double[][] next = new double[values.length][kinds + 1];
        for (int idle = 0; idle < values.length; idle++) {
          next[idle][kinds] = expected(idle, -1);
          for (int kind = 0; kind < kinds; kind++) {
            next[idle][kind] = idle == 0 ? model.lostCost() + expected(0, -1) : least(idle, kind);
          }
        }
        costPerStep = next[0][0] - values[0][0];
        values = next;
      }
    }

    double least(int idle, int kind) {
      return IntStream.range(0, model.fleetSize())
          .filter(each -> (idle >> each & 1) == 1)
          .mapToDouble(each -> cost(idle, kind, each))
          .min()
          .orElseThrow();
    }

    double cost(int idle, int kind, int sent) {
      return model.costs()[sent][kind] + expected(idle, sent);
    }

    double expected(int idle, int sent) {
      double sum = 0;
      for (int next = 0; next < values.length; next++) {
        double chance = 1;
        for (int each = 0; each < model.fleetSize(); each++) {
          double idleNext = each == sent ? 0 : (idle >> each & 1) == 1 ? 1 : model.freeChance();
          chance *= (next >> each & 1) == 1 ? idleNext : 1 - idleNext;
        }
        sum += chance * (1 - model.callChance()) * values[next][kinds];
        for (int kind = 0; kind < kinds; kind++) {
          sum += chance * model.callChance() * model.shares()[kind] * values[next][kind];
        }
      }
      return sum;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void factoredSolutionEqualsTheDenseOne(int seed) {
    Random random = new Random(seed);
    int fleet = 1 + seed % 4;
    double[] weights = random.doubles(5).toArray();
    double[][] costs = new double[fleet][];
    Arrays.setAll(
        costs,
        each ->
            random.doubles(5, 0, 2).map(cost -> seed > 6 ? Math.floor(cost) : 10 * cost).toArray());
    MdpModel model =
        new MdpModel(
            costs,
            Arrays.stream(weights).map(weight -> weight / Arrays.stream(weights).sum()).toArray(),
            random.nextDouble(0.05, 0.5),
            random.nextDouble(0.1, 0.5),
            5);
    Dense dense = new Dense(model);
    MdpSolution solution = new MdpSolution(model, ValueIteration.solve(model, fraction -> {}));

    assertEquals(dense.costPerStep, solution.costPerStep(), 1e-9);
    for (int idle = 1; idle < 1 << fleet; idle++) {
      assertEquals(
          dense.expected(idle, -1) - dense.expected((1 << fleet) - 1, -1),
          solution.value(idle),
          1e-8);
      for (int kind = 0; kind < weights.length; kind++) {
        int column = kind;
        double[] own = Stream.of(costs).mapToDouble(row -> row[column]).toArray();
        assertEquals(
            dense.least(idle, kind), dense.cost(idle, kind, solution.best(idle, own, own)), 1e-6);
      }
    }
  }

  /** If all ambulances cost the same, only how many are idle matters, whichever they are. */
  @Test
  void equalAmbulancesAreInterchangeableInALargeFleet() {
    double[][] costs = new double[13][];
    Arrays.fill(costs, new double[] {1});
    double[] values =
        ValueIteration.solve(new MdpModel(costs, new double[] {1}, 0.5, 0.05, 5), fraction -> {});
    for (int idle = 0; idle < 1 << 13; idle++) {
      assertEquals(values[(1 << Integer.bitCount(idle)) - 1], values[idle], 1e-7);
    }
    assertTrue(values[0] > values[1] + 1);
  }
}
