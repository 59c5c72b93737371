package org.ambit.results.statistics;

import java.util.List;
import org.ambit.foundation.WeeklyHours;
import org.ambit.simulation.OperationTotals;
import org.ambit.simulation.Totals;

/**
 * The metrics that describe how a service operates: who arrives when, offload, breaks and level
 * zero. Results from before the fifth version of the file format have none of them.
 */
public enum OperationMeasure implements Metric {
  MEAN_FIRST_UNIT("meanFirstUnit", "Mean to first unit", Unit.MINUTES),
  P90_FIRST_UNIT("p90FirstUnit", "90th percentile to first unit", Unit.MINUTES),
  MEAN_AMBULANCE("meanAmbulance", "Mean to ambulance", Unit.MINUTES),
  P90_AMBULANCE("p90Ambulance", "90th percentile to ambulance", Unit.MINUTES),
  UNITS_PER_CALL("unitsPerCall", "Units sent per call", Unit.OTHER),
  UNFILLED("unfilledRoles", "Roles left unfilled", Unit.FRACTION),
  STOOD_DOWN("stoodDown", "Units stood down", Unit.FRACTION),
  CANCELLED("cancelled", "Calls cancelled", Unit.FRACTION),
  HELD("held", "Calls held back", Unit.FRACTION),
  MEAN_OFFLOAD_WAIT("meanOffloadWait", "Mean wait for a bay", Unit.MINUTES),
  P90_OFFLOAD("p90Offload", "90th percentile of offload", Unit.MINUTES),
  OFFLOAD_HOURS("offloadHoursPerWeek", "Hours a week waiting for bays", Unit.OTHER),
  HOSPITAL_DIVERTED("hospitalDiverted", "Patients diverted", Unit.FRACTION),
  LATE_BREAKS("lateBreaks", "Breaks late", Unit.FRACTION),
  MISSED_BREAKS("missedBreaks", "Breaks missed", Unit.FRACTION),
  INTERRUPTED_BREAKS("interruptedBreaks", "Breaks interrupted", Unit.FRACTION),
  LEVEL_ZERO_HOURS("levelZeroHoursPerWeek", "Hours a week at level zero", Unit.OTHER),
  LEVEL_ZERO_EPISODES("levelZeroEpisodesPerWeek", "Times a week at level zero", Unit.OTHER);

  private final String key;
  private final String title;
  private final Unit unit;

  OperationMeasure(String key, String title, Unit unit) {
    this.key = key;
    this.title = title;
    this.unit = unit;
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public Unit unit() {
    return unit;
  }

  @Override
  public double of(Totals totals) {
    if (!(totals.operations() instanceof OperationTotals all)) {
      return Double.NaN;
    }
    OperationTotals.Responses sent = all.responses();
    OperationTotals.Offload offload = all.offload();
    double calls = totals.calls() + sent.cancelledCalls();
    double patients = offload.patients();
    double breaks = all.breaks().due();
    double weeks = all.minutes() > 0 ? all.minutes() / WeeklyHours.WEEK : Double.NaN;
    return switch (this) {
      case MEAN_FIRST_UNIT, MEAN_AMBULANCE -> meanOver(all.arrivals());
      case P90_FIRST_UNIT -> ifKnown(MEAN_FIRST_UNIT.of(totals), all.p90FirstUnitMinutes());
      case P90_AMBULANCE -> ifKnown(MEAN_AMBULANCE.of(totals), all.p90AmbulanceMinutes());
      case UNITS_PER_CALL -> sent.unitsSent() / calls;
      case UNFILLED -> sent.unfilledRoles() / (double) (sent.unitsSent() + sent.unfilledRoles());
      case STOOD_DOWN -> sent.stoodDown() / (double) sent.unitsSent();
      case CANCELLED -> sent.cancelledCalls() / calls;
      case HELD -> sent.heldCalls() / calls;
      case MEAN_OFFLOAD_WAIT -> offload.waitMinutes() / patients;
      case P90_OFFLOAD -> patients == 0 ? Double.NaN : offload.p90Minutes();
      case OFFLOAD_HOURS -> offload.waitMinutes() / 60 / weeks;
      case HOSPITAL_DIVERTED -> offload.diverted() / patients;
      case LATE_BREAKS -> all.breaks().late() / breaks;
      case MISSED_BREAKS -> all.breaks().missed() / breaks;
      case INTERRUPTED_BREAKS -> all.breaks().interrupted() / breaks;
      case LEVEL_ZERO_HOURS -> all.levelZero().minutes() / 60 / weeks;
      case LEVEL_ZERO_EPISODES -> all.levelZero().episodes() / weeks;
    };
  }

  private static double ifKnown(double mean, double percentile) {
    return Double.isNaN(mean) ? mean : percentile;
  }

  /** The mean minutes to the first unit or to the ambulance, over the calls of some priorities. */
  double meanOver(List<OperationTotals.Arrivals> priorities) {
    double minutes = 0;
    long calls = 0;
    for (OperationTotals.Arrivals each : priorities) {
      minutes += this == MEAN_FIRST_UNIT ? each.firstUnitMinutes() : each.ambulanceMinutes();
      calls += this == MEAN_FIRST_UNIT ? each.reached() : each.reachedByAmbulance();
    }
    return minutes / calls;
  }

  /** Whether a replication had what this measures, so that it is worth a row in a table. */
  public boolean matters(Totals totals) {
    return switch (this) {
      case MEAN_FIRST_UNIT, P90_FIRST_UNIT, MEAN_AMBULANCE, P90_AMBULANCE, UNITS_PER_CALL ->
          hasOtherUnits(totals);
      case P90_OFFLOAD -> MEAN_OFFLOAD_WAIT.matters(totals);
      case LATE_BREAKS, MISSED_BREAKS -> of(totals) >= 0;
      default -> of(totals) > 0;
    };
  }

  /** Whether some call got anything other than one ambulance. */
  private static boolean hasOtherUnits(Totals totals) {
    if (!(totals.operations() instanceof OperationTotals all)
        || !(totals.crews() instanceof Totals.Crews crews)) {
      return false;
    }
    OperationTotals.Responses sent = all.responses();
    return sent.unitsSent() > totals.calls() + sent.cancelledCalls() + crews.diversions()
        || all.arrivals().stream().anyMatch(each -> each.reached() > each.reachedByAmbulance());
  }
}
