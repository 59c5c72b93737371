package org.ambit.policy;

/** What came of {@link Preparation#simulate}. With no calls, only the utilization is a number. */
public interface Trial {
  double lateFraction();

  double meanResponseMinutes();

  /** The fraction of ambulance time spent on calls. */
  double utilization();

  /** The mean time from assigning an ambulance until it is free again. */
  double meanBusyMinutes();
}
