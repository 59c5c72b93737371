package org.ambit.policies.coverage;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The assignment problem, solved by shortest augmenting paths (the Hungarian method). */
final class AssignmentSolver {
  private final double[][] costs;
  private final int columns;
  private final double[] rowPrice;
  private final double[] columnPrice;
  private final int[] columnOfRow;
  private final int[] rowOfColumn;

  private AssignmentSolver(double[][] costs) {
    this.costs = costs;
    columns = costs.length == 0 ? 0 : costs[0].length;
    rowPrice = new double[costs.length];
    columnPrice = new double[columns];
    columnOfRow = new int[costs.length];
    rowOfColumn = new int[columns];
    Arrays.fill(rowOfColumn, -1);
  }

  /**
   * Assigns a different column to each row at the least total cost, and returns each row's column.
   * There must be at least as many columns as rows.
   */
  static int[] cheapest(double[][] costs) {
    AssignmentSolver assignment = new AssignmentSolver(costs);
    IntStream.range(0, costs.length).forEach(assignment::add);
    return assignment.columnOfRow;
  }

  /**
   * Assigns one more row. It may take another row's column, which then takes a third row's, and so
   * on until a free column is reached. Dijkstra's algorithm finds the cheapest such chain, on costs
   * reduced by the prices of rows and columns.
   */
  private void add(int newRow) {
    double[] distance = new double[columns];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    int[] reachedFrom = new int[columns];
    boolean[] settled = new boolean[columns];
    double reached = 0;
    int last = -1;
    for (int row = newRow; row >= 0; row = rowOfColumn[last]) {
      last = -1;
      for (int column = 0; column < columns; column++) {
        if (!settled[column]) {
          double via = reached + costs[row][column] - rowPrice[row] - columnPrice[column];
          if (via < distance[column]) {
            distance[column] = via;
            reachedFrom[column] = row;
          }
          last = last < 0 || distance[column] < distance[last] ? column : last;
        }
      }
      settled[last] = true;
      reached = distance[last];
    }
    rowPrice[newRow] += reached;
    for (int column = 0; column < columns; column++) {
      if (settled[column] && column != last) {
        rowPrice[rowOfColumn[column]] += reached - distance[column];
        columnPrice[column] -= reached - distance[column];
      }
    }
    for (int row = -1, column = last; row != newRow; ) {
      row = reachedFrom[column];
      int vacated = columnOfRow[row];
      columnOfRow[row] = column;
      rowOfColumn[column] = row;
      column = vacated;
    }
  }
}
