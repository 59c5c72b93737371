package org.ambit.simulation.engine;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.ambit.foundation.Timetable;
import org.ambit.simulation.RandomStreams;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Workload;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The calls of a replication as the dispatcher gets them, without where they are or how long they
 * take.
 */
public final class Arrivals {
  /**
   * One call.
   *
   * @param readyMinute its receipt plus its dispatch delay
   * @param pattern the period of demand in which it was received
   * @param chance a uniform random number that nothing else uses
   */
  public record Arrival(
      double readyMinute,
      double delayMinutes,
      int priority,
      int pattern,
      boolean counted,
      double chance) {}

  private Arrivals() {}

  /**
   * Hands over the very calls that every policy meets on these streams, in the order in which they
   * become ready.
   */
  public static void read(
      SimulationInput input,
      Workload.Generated workload,
      RandomStreams streams,
      Consumer<Arrival> reader) {
    CallStream calls = new CallStream(input, workload, streams);
    UniformRandomProvider chances = streams.of(RandomStreams.Attribute.SPARE);
    Timetable patterns = input.demand().variation().timetable();
    PriorityQueue<Arrival> delayed =
        new PriorityQueue<>(Comparator.comparingDouble(Arrival::readyMinute));
    for (CallRecord call = new CallRecord(); calls.next(call); ) {
      delayed.add(
          new Arrival(
              call.readyMinute(),
              call.delayMinutes,
              call.priority,
              patterns.at(call.receivedMinute),
              call.counted,
              chances.nextDouble()));
      while (!delayed.isEmpty() && delayed.element().readyMinute() <= call.receivedMinute) {
        reader.accept(delayed.remove());
      }
    }
    while (!delayed.isEmpty()) {
      reader.accept(delayed.remove());
    }
  }
}
