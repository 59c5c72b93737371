package org.ambit.policy;

/** What an ambulance is doing. More values may be added. */
public enum Status {
  AT_STATION,
  /** Free, and waiting at a post or where it finished a call. It needs no turnout. */
  STANDING,
  /** On its way to a station; available unless the scenario says otherwise. */
  RETURNING,
  /** Turning out for a call or driving to it. */
  RESPONDING,
  ON_SCENE,
  TRANSPORTING,
  AT_HOSPITAL,
  /** Between shifts, or driving home at the end of one. */
  OFF_DUTY,
  /**
   * At a hospital with its patient, waiting for a bay.
   *
   * @since 0.2
   */
  WAITING_AT_HOSPITAL,
  /**
   * On a break, or driving to one. It is available only for a call that may interrupt the break.
   *
   * @since 0.2
   */
  ON_BREAK
}
