package org.ambit.simulation.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.calls.Assignment;
import org.ambit.simulation.calls.CallRecord;
import org.eclipse.jdt.annotation.Nullable;

/** The roles that wait for a unit. Each role of each priority has a line, oldest call first. */
final class CallQueue {
  /**
   * The most calls of one line that are compared to find the closest. Only an overloaded service
   * queues more, and searching them all would take quadratic time.
   */
  private static final int MOST_SEARCHED = 1000;

  private static final Comparator<Assignment> BY_AGE =
      Comparator.comparingLong(role -> role.call.sequence);

  private record Line(int priority, int role, NavigableSet<Assignment> waiting) {}

  private final SimulationInput.QueueRule rule;
  private final List<Line> lines = new ArrayList<>();

  /** For each priority, the index of its first line. */
  private final int[] firstLine;

  private int size;
  private int forAmbulances;

  CallQueue(SimulationInput input) {
    rule = input.rules().queue();
    firstLine = new int[input.priorities().size()];
    for (int priority = 0; priority < firstLine.length; priority++) {
      firstLine[priority] = lines.size();
      for (int role = 0; role < input.priorities().get(priority).plan().roles().size(); role++) {
        lines.add(new Line(priority, role, new TreeSet<>(BY_AGE)));
      }
    }
  }

  /** The number of roles that wait. */
  int size() {
    return size;
  }

  /** The number of calls that wait for their first ambulance. */
  int callsWithoutAmbulance() {
    return forAmbulances;
  }

  private NavigableSet<Assignment> lineOf(Assignment role) {
    return lines.get(firstLine[role.call.priority] + role.index).waiting;
  }

  void add(Assignment role) {
    lineOf(role).add(role);
    size++;
    forAmbulances += role.isFirstAmbulance() ? 1 : 0;
  }

  /** Removes a role, and returns whether it was waiting. */
  boolean remove(Assignment role) {
    boolean removed = lineOf(role).remove(role);
    size -= removed ? 1 : 0;
    forAmbulances -= removed && role.isFirstAmbulance() ? 1 : 0;
    return removed;
  }

  /**
   * Removes and returns the role that a free unit should take, or null if none is waiting that it
   * may fill. Of one call's roles, the earliest in the plan goes first.
   *
   * @param priorities whether the unit takes calls of each priority at present
   */
  @Nullable
  Assignment takeFor(UnitState unit, boolean[] priorities, double minute) {
    Assignment best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0; index < lines.size() && size > 0; index++) {
      Line line = lines.get(index);
      if (!priorities[line.priority] || !unit.fills[line.priority][line.role]) {
        continue;
      }
      int searched = rule == SimulationInput.QueueRule.CLOSEST ? MOST_SEARCHED : 1;
      for (Iterator<Assignment> each = line.waiting.iterator(); searched > 0 && each.hasNext(); ) {
        Assignment role = each.next();
        // A role that is no longer needed stays in its line until its call's lead comes free.
        if (!role.isNeedless(minute)) {
          searched--;
          double rank = rank(role.call, unit, minute);
          if (best == null
              || rank < least
              || rank == least && role.call.sequence < best.call.sequence) {
            least = rank;
            best = role;
          }
        }
      }
    }
    if (best != null) {
      remove(best);
    }
    return best;
  }

  private double rank(CallRecord call, UnitState unit, double minute) {
    return switch (rule) {
      case FIFO -> 0;
      case PRIORITY -> call.priority;
      case CLOSEST -> unit.minutesTo(call, minute);
    };
  }
}
