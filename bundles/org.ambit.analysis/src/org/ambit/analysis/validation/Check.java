package org.ambit.analysis.validation;

import org.ambit.foundation.Text;

/**
 * One recorded figure beside its simulated one.
 *
 * @param calls how many recorded calls it rests on
 * @param allowed the largest difference that agrees: the tolerance, or what chance could cause if
 *     that is more
 */
public record Check(
    Topic topic,
    String measure,
    String group,
    int calls,
    double recorded,
    double simulated,
    double allowed) {
  public boolean agrees() {
    return Math.abs(simulated - recorded) <= allowed;
  }

  /** The simulated figure's error as a share of the recorded one. */
  public double error() {
    return (simulated - recorded) / recorded;
  }

  /** Such as "the mean response of the ambulance for Red is 21% too high". */
  String finding() {
    String size = recorded > 0 ? Text.format("%.0f%% ", 100 * Math.abs(error())) : "";
    return Text.format(
        "the %s for %s is %stoo %s", measure, group, size, simulated > recorded ? "high" : "low");
  }
}
