package org.ambit.policy;

/**
 * Thrown while preparing, to say that the policy cannot serve this scenario with these parameters.
 * It is treated as bad input: nothing is simulated, and the user sees the message alone. Throw it
 * before any long work.
 */
public final class Refusal extends RuntimeException {
  /** The message says what is unsuitable and what to do, in whole sentences. */
  public Refusal(String message) {
    super(message);
  }
}
