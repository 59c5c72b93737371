package org.ambit.runner.preparation;

import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.simulation.IllegalDecision;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A policy threw an exception, made an illegal decision or never returned. The message is written
 * for the user.
 */
public final class PolicyFailure extends RuntimeException {
  public PolicyFailure(String message) {
    super(message);
  }

  private PolicyFailure(String when, String deed, @Nullable Throwable cause) {
    super(when + ", it " + deed, cause);
  }

  /**
   * Runs a policy's own code, such as its preparation. Whatever that throws is blamed on the
   * policy, unless it came from the engine during a trial.
   *
   * @param when the start of the message, such as "while preparing closest"
   */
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
   * Runs the engine with policies that {@link PolicyCalls} has marked. Their exceptions and illegal
   * decisions become a {@code PolicyFailure}, and a fault of the engine itself passes through.
   *
   * @param when the start of the message, such as "in replication 3"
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
   * Makes the failure that blames a policy. Cancellation and lack of memory are not the policy's
   * fault, so those are thrown instead.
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

  /**
   * Names the innermost frame outside Java, Eclipse and Ambit's engine, which is likely the
   * policy's.
   */
  private static String where(StackTraceElement[] stack) {
    String notPolicy =
        "(java|jdk|org\\.eclipse|org\\.ambit\\.(simulation|network|study|runner|analysis))\\..*";
    for (StackTraceElement frame : stack) {
      if (!frame.getClassName().matches(notPolicy)) {
        return Text.format(
            " at %s.%s(%s:%d)",
            frame.getClassName(),
            frame.getMethodName(),
            frame.getFileName(),
            frame.getLineNumber());
      }
    }
    return "";
  }
}
