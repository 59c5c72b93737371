package org.ambit.analysis.validation;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.ambit.importer.calls.LoggedCall;
import org.ambit.model.scenario.Scenario;

/** A span of a log's days, both ends included. */
public record LogDays(LocalDate first, LocalDate last) {
  public static LogDays of(List<LoggedCall> calls) {
    return new LogDays(day(calls.getFirst()), day(calls.getLast()));
  }

  static LocalDate day(LoggedCall call) {
    return LocalDate.ofEpochDay(call.received().day());
  }

  /** The days that a scenario was fitted to, if it records them. */
  static Optional<LogDays> fittedIn(Scenario scenario) {
    if (scenario.getLogReading() == null || scenario.getLogReading().getFittedDays() == null) {
      return Optional.empty();
    }
    String[] ends = scenario.getLogReading().getFittedDays().split("/");
    try {
      return Optional.of(
          new LogDays(LocalDate.parse(ends[0]), LocalDate.parse(ends[ends.length - 1])));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  boolean contains(LoggedCall call) {
    return !day(call).isBefore(first) && !day(call).isAfter(last);
  }

  public long count() {
    return ChronoUnit.DAYS.between(first, last) + 1;
  }
}
