package org.ambit.policies.mdp;

/** A solved model, and the decisions that follow from it. */
final class MdpSolution {
  final MdpModel model;
  private final double[] values;

  /**
   * Choices whose costs differ by less than this count as equal. It is well above the error of the
   * iteration.
   */
  private final double tie;

  /** Wraps the array that {@link ValueIteration#solve} returns. */
  MdpSolution(MdpModel model, double[] values) {
    this.model = model;
    this.values = values;
    tie = 1e-8 * model.scale();
  }

  double costPerStep() {
    return values[values.length - 1];
  }

  /** The future cost of an idle set, relative to that of all ambulances being idle. */
  double value(int idle) {
    return values[idle];
  }

  /**
   * Chooses the ambulance to send from an idle set, given each ambulance's cost and drive for this
   * call. Ties go to the shorter drive.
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
