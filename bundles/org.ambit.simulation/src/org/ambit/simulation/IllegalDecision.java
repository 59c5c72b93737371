package org.ambit.simulation;

/** A policy broke the rules. The message completes the sentence "The policy ...". */
public final class IllegalDecision extends RuntimeException {
  IllegalDecision(String deed) {
    super(deed);
  }
}
