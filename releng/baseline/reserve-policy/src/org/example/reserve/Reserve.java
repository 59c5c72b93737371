package org.example.reserve;

import java.util.function.Supplier;
import org.ambit.policy.Ambulances;
import org.ambit.policy.DispatchPolicy;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Fleet;
import org.ambit.policy.Preparation;

/**
 * Keeps a station's last ambulance in reserve, if one from a station with more is nearly as close.
 */
public final class Reserve implements DispatchPolicy {
  @Override
  public Supplier<Dispatcher> prepare(Preparation preparation) {
    double extraMinutes = preparation.parameters().number("extra");
    Dispatcher dispatcher =
        (call, fleet) -> {
          int closest = fleet.available().closestTo(call.place());
          double limit = fleet.sirenMinutes(closest, call.place()) + extraMinutes;
          Ambulances spare =
              fleet.available().within(limit, call.place()).filter(each -> isSpare(each, fleet));
          return spare.isEmpty() ? closest : spare.closestTo(call.place());
        };
    // This dispatcher keeps no state, so all replications can share it.
    return () -> dispatcher;
  }

  private static boolean isSpare(int ambulance, Fleet fleet) {
    int station = fleet.station(ambulance);
    return fleet.available().filter(each -> fleet.station(each) == station).size() > 1;
  }
}
