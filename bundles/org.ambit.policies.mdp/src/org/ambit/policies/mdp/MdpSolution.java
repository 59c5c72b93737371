package org.ambit.policies.mdp;

/** A solved model, and the decisions that follow from it. */
final class MdpSolution {
  final MdpModel model;
  private final double[] values;

  /** Choices that differ by less are equal; it lies well above the error of the iteration. */
  private final double tie;

  /** Takes what {@link ValueIteration#solve} gives. */
  MdpSolution(MdpModel model, double[] values) {
    this.model = model;
    this.values = values;
    tie = 1e-8 * model.scale();
  }

  double costPerStep() {
    return values[values.length - 1];
  }

  /** The cost to come, over that with all ambulances idle. */
  double value(int idle) {
    return values[idle];
  }

  /**
   * The ambulance to send, given each one's cost and drive for this call. Ties go to the shorter
   * drive.
   */
  int best(int idle, double[] costs, double[] driveMinutes) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int rest = idle; rest != 0; rest &= rest - 1) {
      int ambulance = Integer.numberOfTrailingZeros(rest);
      double total = costs[ambulance] + model.afterSending(ambulance, idle, values);
      if (total < least - tie
          || total <= least + tie && driveMinutes[ambulance] < driveMinutes[best]) {
        least = total;
        best = ambulance;
      }
    }
    return best;
  }
}
