package org.ambit.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.ambit.network.Pace;
import org.ambit.network.Travel;

/** The calls that wait for an ambulance, oldest first. */
final class CallQueue {
  /** Only an overloaded service queues more, and searching them all would take quadratic time. */
  private static final int MOST_SEARCHED = 1000;

  private static final Comparator<CallRecord> BY_AGE =
      Comparator.comparingLong(call -> call.sequence);

  private final Travel travel;
  private final boolean closestFirst;
  private final PriorityQueue<CallRecord> ordered;
  private final List<CallRecord> searched = new ArrayList<>();

  CallQueue(Problem problem) {
    travel = problem.travel();
    closestFirst = problem.rules().queue() == Problem.QueueRule.CLOSEST;
    ordered =
        new PriorityQueue<>(
            problem.rules().queue() == Problem.QueueRule.PRIORITY
                ? Comparator.<CallRecord>comparingInt(call -> call.priority).thenComparing(BY_AGE)
                : BY_AGE);
  }

  int size() {
    return ordered.size() + searched.size();
  }

  void add(CallRecord call) {
    ordered.add(call);
  }

  /** Removes the call that an ambulance at this place should take. There must be one. */
  CallRecord takeFrom(int place) {
    if (!closestFirst) {
      return ordered.remove();
    }
    while (!ordered.isEmpty() && searched.size() < MOST_SEARCHED) {
      searched.add(ordered.remove());
    }
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < searched.size(); i++) {
      CallRecord call = searched.get(i);
      double minutes = travel.minutes(place, call.place, Pace.SIREN);
      if (minutes < least || minutes == least && call.sequence < searched.get(best).sequence) {
        least = minutes;
        best = i;
      }
    }
    return searched.remove(best);
  }
}
