package org.ambit.policy;

/**
 * What came of {@link Preparation#simulate}. With no calls, the first two figures are not numbers.
 */
public interface Trial {
  double lateFraction();

  double meanResponseMinutes();

  /** The fraction of ambulance time spent on calls. */
  double utilization();
}
