package org.ambit.runner;

import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.ambit.foundation.Progress;
import org.ambit.simulation.IllegalDecision;

/** A policy threw or broke the rules. The message says so to the user. */
final class PolicyFailure extends RuntimeException {
  PolicyFailure(String when, Throwable cause) {
    super(when + ", it " + describe(cause), cause);
  }

  /** Runs a policy's code. Cancelling and running out of memory are not the policy's doing. */
  static <T> T guard(String when, Progress progress, Callable<T> work) {
    try {
      return work.call();
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      progress.checkCancelled();
      throw new PolicyFailure(when, e);
    }
  }

  private static String describe(Throwable cause) {
    if (cause instanceof IllegalDecision) {
      return cause.getMessage() + ".";
    }
    String where =
        Stream.of(cause.getStackTrace())
            .filter(
                frame ->
                    !frame
                        .getClassName()
                        .matches("(java|jdk|org\\.eclipse|org\\.ambit\\.(simulation|runner))\\..*"))
            .findFirst()
            .map(frame -> " at " + frame)
            .orElse("");
    return "threw " + cause + where + ".";
  }
}
