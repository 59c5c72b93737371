package org.ambit.simulation.engine;

import java.util.List;
import java.util.Optional;
import org.ambit.foundation.WeeklyHours;
import org.ambit.simulation.BreakRule;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.calls.CallRecord;
import org.ambit.simulation.tally.TotalsTally;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Keeps track of which crews are owed a break, and starts and ends breaks.
 *
 * <p>Each shift has two events here: its break falls due, and its last chance passes. In between, a
 * free crew starts the break at once and a busy one when {@link Operations} next looks for work for
 * it. A crew that is called from its break is owed the rest.
 */
final class CrewBreaks {
  /** The break of one unit's present shift, and where that shift lies in the unit's week. */
  private static final class Crew {
    final UnitState unit;
    final BreakRule rule;
    double weekStarts;
    int window;

    /** Whether the window's break has fallen due, so that the next event is its last chance. */
    boolean due;

    double owedMinutes;
    boolean begun;
    boolean late;
    boolean interrupted;

    /** When the present stretch of the break starts, which is after any drive to its place. */
    double starts;

    /** When the protected part of that stretch is over. */
    double opens;

    /** The station to go on waiting at afterwards, if the break is taken there. */
    int resumesAt;

    Crew(UnitState unit, BreakRule rule) {
      this.unit = unit;
      this.rule = rule;
    }

    double dueMinute() {
      return weekStarts + rule.windows().get(window).dueMinute();
    }

    double lateAfter() {
      return dueMinute() + rule.windows().get(window).lateAfterMinutes();
    }

    double nextEvent() {
      return dueMinute() + (due ? rule.windows().get(window).missedAfterMinutes() : 0);
    }

    void nextWindow() {
      window = (window + 1) % rule.windows().size();
      weekStarts += window == 0 ? WeeklyHours.WEEK : 0;
      due = false;
    }
  }

  /** For each priority, whether its calls may interrupt a break. */
  final boolean[] interrupting;

  private final SimulationInput input;
  private final FleetState fleet;
  private final StationAssignments stations;
  private final TotalsTally tally;

  /** By unit; null for one that takes no breaks. */
  private final @Nullable Crew[] crews;

  private final EventQueue<Crew> events = new EventQueue<>();

  CrewBreaks(
      SimulationInput input, FleetState fleet, StationAssignments stations, TotalsTally tally) {
    this.input = input;
    this.fleet = fleet;
    this.stations = stations;
    this.tally = tally;
    crews = new @Nullable Crew[fleet.units.length];
    interrupting = new boolean[input.priorities().size()];
    for (int priority = 0; priority < interrupting.length; priority++) {
      interrupting[priority] = input.priorities().get(priority).plan().interruptsBreaks();
    }
  }

  /** Schedules each unit's first break from this minute on. Those due earlier count as taken. */
  void open(double minute) {
    List<SimulationInput.Unit> units = input.units();
    for (UnitState unit : fleet.units) {
      Optional<BreakRule> rule = units.get(unit.index).breaks();
      if (rule.isPresent()) {
        Crew crew = new Crew(unit, rule.get());
        crew.weekStarts = Math.floor(minute / WeeklyHours.WEEK) * WeeklyHours.WEEK;
        while (crew.dueMinute() < minute) {
          crew.nextWindow();
        }
        crews[unit.index] = crew;
        schedule(crew);
      }
    }
  }

  private void schedule(Crew crew) {
    events.add(crew, crew.nextEvent(), crew.unit.index);
  }

  /** When the next break falls due or has its last chance; infinite if no unit takes breaks. */
  double nextEvent() {
    return events.nextMinute();
  }

  /** Handles that event, and returns its unit, which may now have to start a break or find work. */
  UnitState handleEvent(double now) {
    Crew crew = events.take();
    if (crew.due) {
      giveUp(crew.unit, now);
      crew.nextWindow();
    } else {
      crew.due = true;
      crew.owedMinutes = crew.rule.minutes();
      crew.begun = false;
      crew.late = false;
      crew.interrupted = false;
    }
    schedule(crew);
    return crew.unit;
  }

  /** Whether the crew is owed a break that it is not now taking. */
  boolean isDue(UnitState unit) {
    Crew crew = crews[unit.index];
    return crew != null && crew.owedMinutes > 0 && !unit.onBreak;
  }

  /** Whether the window of a break that is due has closed. */
  boolean isOverdue(UnitState unit, double now) {
    return now >= crewOf(unit).lateAfter();
  }

  private Crew crewOf(UnitState unit) {
    Crew crew = crews[unit.index];
    if (crew == null) {
      throw new IllegalStateException("Unit " + unit.index + " takes no breaks");
    }
    return crew;
  }

  /** Sends a crew that has no call to its break. */
  void start(UnitState unit, double now) {
    Crew crew = crewOf(unit);
    int place =
        switch (crew.rule.place()) {
          case HERE -> unit.station;
          case STATION -> stations.nearestBuilding(unit, now);
          case HOME -> unit.base;
        };
    crew.resumesAt = place == unit.station ? place : UnitState.NO_STATION;
    stations.withdrawTo(unit, place, now);
    crew.starts = place == UnitState.NO_STATION ? now : Math.max(now, unit.reachesStation);
    double taken = crew.rule.minutes() - crew.owedMinutes;
    crew.opens =
        crew.starts + Math.clamp(crew.rule.protectedMinutes() - taken, 0, crew.owedMinutes);
    unit.onBreak = true;
    fleet.setAvailable(unit, false);
    scheduleReview(crew, now);
  }

  private void scheduleReview(Crew crew, double now) {
    fleet.schedule(
        crew.unit,
        UnitState.Step.REVIEW_BREAK,
        crew.opens > now ? crew.opens : crew.starts + crew.owedMinutes);
  }

  /** Whether a call of this priority may now take a unit that is on its break. */
  boolean mayInterrupt(UnitState unit, int priority, double minute) {
    Crew crew = crewOf(unit);
    return interrupting[priority]
        && (minute >= crew.opens || minute < crew.starts && input.rules().dispatchReturning());
  }

  /**
   * Handles the event of a unit on its break. The break either ends, or goes on but can now be
   * interrupted.
   */
  void review(UnitState unit, double now) {
    Crew crew = crewOf(unit);
    if (now < crew.starts + crew.owedMinutes) {
      scheduleReview(crew, now);
      return;
    }
    stop(crew, now);
    if (crew.resumesAt != UnitState.NO_STATION && stations.hasRoomFor(unit, crew.resumesAt)) {
      stations.settle(unit, crew.resumesAt, now);
    }
  }

  /** Calls a crew from its break, or from the drive to it. */
  void interrupt(UnitState unit, double now) {
    Crew crew = crewOf(unit);
    crew.interrupted |= now > crew.starts && now < crew.starts + crew.owedMinutes;
    stop(crew, now);
  }

  private void stop(Crew crew, double now) {
    crew.unit.onBreak = false;
    fleet.cancelEvent(crew.unit);
    boolean whole = now + CallRecord.ROUNDING_MINUTES >= crew.starts + crew.owedMinutes;
    if (now > crew.starts) {
      crew.late |= !crew.begun && crew.starts > crew.lateAfter();
      crew.begun = true;
      crew.owedMinutes -= now - crew.starts;
    }
    if (whole) {
      crew.owedMinutes = 0;
      tally.addBreak(crew.dueMinute(), false, crew.late, crew.interrupted);
    }
  }

  /** Ends any break that a crew is on when it stops work. What it is still owed is missed. */
  void giveUp(UnitState unit, double now) {
    Crew crew = crews[unit.index];
    if (crew == null) {
      return;
    }
    if (unit.onBreak) {
      stop(crew, now);
    }
    if (crew.owedMinutes > 0) {
      crew.owedMinutes = 0;
      tally.addBreak(crew.dueMinute(), true, crew.late, crew.interrupted);
    }
  }
}
