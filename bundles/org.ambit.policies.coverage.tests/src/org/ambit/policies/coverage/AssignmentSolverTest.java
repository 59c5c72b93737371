package org.ambit.policies.coverage;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AssignmentSolverTest {
  private static double byTryingAll(double[][] costs, int row, int used) {
    return row == costs.length
        ? 0
        : IntStream.range(0, costs[row].length)
            .filter(column -> (used >> column & 1) == 0)
            .mapToDouble(
                column -> costs[row][column] + byTryingAll(costs, row + 1, used | 1 << column))
            .min()
            .orElseThrow();
  }

  @Test
  void noOtherAssignmentIsCheaper() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int rows = random.nextInt(7);
      int columns = rows + random.nextInt(3);
      double[][] costs =
          Stream.generate(() -> random.ints(columns, 0, 12).asDoubleStream().toArray())
              .limit(rows)
              .toArray(double[][]::new);
      int[] chosen = AssignmentSolver.cheapest(costs);
      assertEquals(rows, Arrays.stream(chosen).distinct().count());
      assertEquals(
          byTryingAll(costs, 0, 0),
          IntStream.range(0, rows).mapToDouble(row -> costs[row][chosen[row]]).sum());
    }
  }
}
