package org.ambit.policies.classic;

import java.util.function.Supplier;
import org.ambit.policy.DispatchPolicy;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Preparation;

/** Sends the available ambulance with the shortest drive. */
public final class Closest implements DispatchPolicy {
  @Override
  public Supplier<Dispatcher> prepare(Preparation preparation) {
    return () ->
        (call, fleet) ->
            fleet.available().minimizing(ambulance -> fleet.driveMinutes(ambulance, call));
  }
}
