package org.ambit.optimization;

/**
 * The answer of a location model.
 *
 * @param counts the number of units at each site
 * @param bound a proven limit: no placement has a better objective
 */
public record Placement(int[] counts, double objective, double bound) {
  public boolean isOptimal() {
    return bound == objective;
  }

  /**
   * How much better an optimal placement could be, as a fraction of the larger of the objective and
   * the bound.
   */
  public double gap() {
    return isOptimal()
        ? 0
        : Math.abs(bound - objective) / Math.max(Math.abs(bound), Math.abs(objective));
  }
}
