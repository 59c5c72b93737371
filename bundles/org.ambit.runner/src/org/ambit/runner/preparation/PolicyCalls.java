package org.ambit.runner.preparation;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.ambit.policy.Call;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Fleet;
import org.ambit.policy.Moves;
import org.ambit.policy.Observer;
import org.ambit.policy.Redeployer;
import org.ambit.simulation.IllegalDecision;
import org.ambit.simulation.Outcome;

/**
 * Tells a policy's faults from the engine's, so that the user is told whose fault it was.
 *
 * <p>The engine calls policies, and a policy that runs trials calls the engine, so an exception
 * alone does not say who caused it. Whatever is thrown is therefore wrapped where it crosses from
 * one side to the other. The {@code marked} methods add that wrapping to a policy's objects, and
 * {@link PolicyFailure} takes it off again.
 */
public final class PolicyCalls {
  private PolicyCalls() {}

  /** A policy threw the cause while the engine was calling it. */
  static final class ThrownByPolicy extends RuntimeException {
    final Throwable thrown;

    private ThrownByPolicy(Throwable thrown) {
      super(thrown);
      this.thrown = thrown;
    }
  }

  /** The engine threw the cause while it ran a trial for a policy. */
  static final class ThrownByEngine extends RuntimeException {
    final RuntimeException thrown;

    private ThrownByEngine(RuntimeException thrown) {
      super(thrown);
      this.thrown = thrown;
    }
  }

  /** Asks a prepared policy for the dispatcher or redeployer of a replication. */
  public static <T> T make(Supplier<T> source) {
    try {
      return requireNonNull(source.get(), "its supplier returned null");
    } catch (Exception | Error e) {
      throw new ThrownByPolicy(e);
    }
  }

  public static Dispatcher marked(Dispatcher dispatcher) {
    return new Dispatcher() {
      @Override
      public int select(Call call, Fleet fleet) {
        try {
          return dispatcher.select(call, fleet);
        } catch (Exception | Error e) {
          throw new ThrownByPolicy(e);
        }
      }

      @Override
      public int selectFor(Call call, Fleet fleet) {
        try {
          return dispatcher.selectFor(call, fleet);
        } catch (Exception | Error e) {
          throw new ThrownByPolicy(e);
        }
      }
    };
  }

  public static Redeployer marked(Redeployer redeployer) {
    return new Redeployer() {
      @Override
      public int stationFor(int ambulance, Fleet fleet) {
        try {
          return redeployer.stationFor(ambulance, fleet);
        } catch (Exception | Error e) {
          throw new ThrownByPolicy(e);
        }
      }

      @Override
      public void rebalance(Fleet fleet, Moves moves) {
        try {
          redeployer.rebalance(fleet, moves);
        } catch (Exception | Error e) {
          throw new ThrownByPolicy(e);
        }
      }
    };
  }

  static Observer marked(Observer observer) {
    return new Observer() {
      @Override
      public void assigned(Call call, double responseMinutes, Fleet fleet) {
        try {
          observer.assigned(call, responseMinutes, fleet);
        } catch (Exception | Error e) {
          throw new ThrownByPolicy(e);
        }
      }

      @Override
      public void finished(Call call, double responseMinutes, Fleet fleet) {
        try {
          observer.finished(call, responseMinutes, fleet);
        } catch (Exception | Error e) {
          throw new ThrownByPolicy(e);
        }
      }
    };
  }

  /**
   * Runs a trial that a policy asked for. An unchecked exception from the policy's own code comes
   * back to it unwrapped, so that it can catch it.
   */
  static Outcome runTrial(Supplier<Outcome> trial) {
    try {
      return trial.get();
    } catch (ThrownByPolicy e) {
      if (e.thrown instanceof Error error) {
        throw error;
      }
      throw e.thrown instanceof RuntimeException unchecked ? unchecked : e;
    } catch (IllegalDecision | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new ThrownByEngine(e);
    }
  }
}
