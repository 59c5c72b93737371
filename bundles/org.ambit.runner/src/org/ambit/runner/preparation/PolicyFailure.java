package org.ambit.runner.preparation;

import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.simulation.IllegalDecision;
import org.eclipse.jdt.annotation.Nullable;

/** A policy threw, broke the rules or never returned. The message says so to the user. */
public final class PolicyFailure extends RuntimeException {
  public PolicyFailure(String message) {
    super(message);
  }

  private PolicyFailure(String when, String deed, @Nullable Throwable cause) {
    super(when + ", it " + deed, cause);
  }

  /** Runs a policy's code, such as its preparation. */
  static <T> T guard(String when, Progress progress, Callable<T> work) {
    try {
      return work.call();
    } catch (PolicyCalls.ThrownByEngine e) {
      throw e.thrown;
    } catch (Exception | Error e) {
      throw blame(when, progress, e);
    }
  }

  /**
   * Runs the engine with {@linkplain PolicyCalls marked} policies. A fault of the engine itself
   * passes through.
   */
  public static <T> T guardDecisions(String when, Progress progress, Supplier<T> simulation) {
    try {
      return simulation.get();
    } catch (PolicyCalls.ThrownByPolicy e) {
      throw blame(when, progress, e.thrown);
    } catch (IllegalDecision e) {
      throw blame(when, progress, e);
    }
  }

  /**
   * Cancelling and running out of memory are not the policy's doing, and are thrown as they are.
   */
  private static PolicyFailure blame(String when, Progress progress, Throwable thrown) {
    if (thrown instanceof OutOfMemoryError error) {
      throw error;
    }
    progress.checkCancelled();
    String deed =
        thrown instanceof IllegalDecision
            ? thrown.getMessage()
            : "threw " + thrown + where(thrown.getStackTrace());
    return new PolicyFailure(when, deed + ".", thrown);
  }

  /**
   * Gives up on a thread that is stuck in a policy. Java cannot end a thread, so one that ignores
   * the interruption runs until the process ends.
   */
  public static PolicyFailure abandon(Thread thread, String when, double seconds) {
    String where = where(thread.getStackTrace());
    thread.interrupt();
    return new PolicyFailure(
        when,
        Text.format(
            "did not return within %s seconds%s. If it is only slow, raise --patience.",
            Text.plain(seconds), where),
        null);
  }

  private static String where(StackTraceElement[] stack) {
    return Stream.of(stack)
        .filter(
            frame ->
                !frame
                    .getClassName()
                    .matches(
                        "(java|jdk|org\\.eclipse|org\\.ambit\\.(simulation|network|study|runner))\\..*"))
        .findFirst()
        .map(
            frame ->
                Text.format(
                    " at %s.%s(%s:%d)",
                    frame.getClassName(),
                    frame.getMethodName(),
                    frame.getFileName(),
                    frame.getLineNumber()))
        .orElse("");
  }
}
