package org.ambit.network;

/** Whether an ambulance drives with its siren. */
public enum Pace {
  SIREN,
  NORMAL
}
