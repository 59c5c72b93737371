package org.ambit.simulation.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class EventQueueTest {
  private record Event(double minute, long tie) {}

  @Test
  void agreesWithASortedSet() {
    Random random = new Random(1);
    EventQueue<Event> queue = new EventQueue<>();
    NavigableSet<Event> plain =
        new TreeSet<>(Comparator.comparingDouble(Event::minute).thenComparingLong(Event::tie));
    for (int step = 0; step < 20_000; step++) {
      Event event = new Event(random.nextInt(10), random.nextInt(10));
      if (random.nextInt(4) == 0 && !plain.isEmpty()) {
        assertEquals(plain.pollFirst(), queue.take());
      } else if (plain.add(event)) {
        queue.add(event, event.minute, event.tie);
      } else {
        plain.remove(event);
        queue.remove(event);
      }
      assertEquals(
          plain.isEmpty() ? Double.POSITIVE_INFINITY : plain.first().minute, queue.nextMinute());
    }
  }
}
