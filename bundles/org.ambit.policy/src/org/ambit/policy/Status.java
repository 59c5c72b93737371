package org.ambit.policy;

/** What an ambulance is doing. More values may be added. */
public enum Status {
  AT_STATION,
  /** Free, and waiting where it finished a call. */
  STANDING,
  /** On its way to a station; available unless the scenario says otherwise. */
  RETURNING,
  /** Turning out for a call or driving to it. */
  RESPONDING,
  ON_SCENE,
  TRANSPORTING,
  AT_HOSPITAL,
  /** Between shifts, or driving home at the end of one. */
  OFF_DUTY
}
