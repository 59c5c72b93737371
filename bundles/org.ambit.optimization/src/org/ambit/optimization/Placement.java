package org.ambit.optimization;

/**
 * The answer of a location model.
 *
 * @param counts the units at each site
 * @param bound proven: no choice has a better objective
 */
public record Placement(int[] counts, double objective, double bound) {
  public boolean isOptimal() {
    return bound == objective;
  }

  /** How much better the best choice may be, as a fraction of the larger of objective and bound. */
  public double gap() {
    return isOptimal()
        ? 0
        : Math.abs(bound - objective) / Math.max(Math.abs(bound), Math.abs(objective));
  }
}
