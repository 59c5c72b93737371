package org.ambit.network;

/** Tracks where a free ambulance is. The minutes passed to it must never decrease. */
public interface Vehicle {
  void standAt(int place);

  /** Sets off without siren from where it stands to a station, and gives the minute of arrival. */
  double driveTo(int station, double minute);

  /** The driving time with siren from where the vehicle is at that minute. */
  double sirenMinutesTo(int place, double minute);

  /** The place that best stands for where the vehicle is at that minute. */
  int place(double minute);
}
