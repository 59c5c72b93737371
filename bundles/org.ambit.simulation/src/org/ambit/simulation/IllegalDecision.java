package org.ambit.simulation;

import org.ambit.foundation.Text;

/**
 * Thrown when a policy makes a decision that the rules forbid. The message completes the sentence
 * "The policy ...".
 */
public final class IllegalDecision extends RuntimeException {
  public IllegalDecision(String deed, double minute) {
    super(Text.format("%s at minute %.1f", deed, minute));
  }
}
