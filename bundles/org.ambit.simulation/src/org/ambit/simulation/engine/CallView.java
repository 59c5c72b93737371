package org.ambit.simulation.engine;

import java.util.Objects;
import org.ambit.policy.Call;
import org.ambit.simulation.calls.Assignment;
import org.ambit.simulation.calls.CallRecord;

/** Shows a policy one role of a call, and no more of it than a real dispatcher would know. */
final class CallView implements Call {
  Assignment shown = new CallRecord(1).roles[0];

  @Override
  public int place() {
    return shown.call.place;
  }

  @Override
  public int demandPoint() {
    return shown.call.demandPoint;
  }

  @Override
  public double receivedMinute() {
    return shown.call.receivedMinute;
  }

  @Override
  public int priority() {
    return shown.call.priority;
  }

  @Override
  public double thresholdMinutes() {
    return shown.call.thresholdMinutes;
  }

  @Override
  public long id() {
    return shown.call.sequence;
  }

  @Override
  public int role() {
    return shown.index;
  }

  @Override
  public int assignedUnit(int role) {
    return shown.call.roles[Objects.checkIndex(role, shown.call.roleCount)].unit;
  }
}
