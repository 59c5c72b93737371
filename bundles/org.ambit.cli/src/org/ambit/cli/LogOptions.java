package org.ambit.cli;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.importer.calls.CallLog;
import picocli.CommandLine.Option;

/** The flags that say how a call log is read. */
final class LogOptions {
  @Option(
      names = "--zone",
      paramLabel = "TZ",
      description = "The region's time zone, such as Europe/Vienna.")
  private String zone;

  @Option(
      names = "--dates",
      paramLabel = "ORDER",
      description = "dmy or mdy, if the log's dates do not tell.")
  private String dates = "";

  @Option(
      names = "--where",
      paramLabel = "COLUMN=VALUES",
      description =
          "Keep only such rows, as in \"Unit Type=MEDIC|PRIVATE\"; != leaves them out. May be repeated.")
  private List<String> filters = new ArrayList<>();

  @Option(
      names = "--priority",
      paramLabel = "NAME=VALUES",
      description = "Name a priority, as in \"Red=3|E\". Repeat it, the most urgent first.")
  private List<String> priorities = new ArrayList<>();

  CallLog.Options options() {
    CallLog.DateOrder order =
        switch (Text.lower(dates)) {
          case "" -> CallLog.DateOrder.UNKNOWN;
          case "dmy" -> CallLog.DateOrder.DAY_FIRST;
          case "mdy" -> CallLog.DateOrder.MONTH_FIRST;
          default ->
              throw new InputException("--dates is " + Text.quote(dates) + ". Choose dmy or mdy.");
        };
    try {
      return new CallLog.Options(
          Optional.ofNullable(zone)
              .map(
                  id ->
                      ZoneId.of(
                          ZoneId.getAvailableZoneIds().stream()
                              .filter(id::equalsIgnoreCase)
                              .findFirst()
                              .orElse(id))),
          order,
          filters,
          priorities);
    } catch (DateTimeException e) {
      throw new InputException(
          "The time zone "
              + Text.quote(zone)
              + " is not known. Give one such as America/Chicago, UTC or +01:00.");
    }
  }
}
