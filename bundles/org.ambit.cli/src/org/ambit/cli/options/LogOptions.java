package org.ambit.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.ambit.importer.calls.CallLog;
import picocli.CommandLine.Option;

/** The flags that say how a call log is read. */
public final class LogOptions {
  @Option(
      names = "--zone",
      paramLabel = "TZ",
      description = "The region's time zone, such as Europe/Vienna.")
  private String zone = "";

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
      description =
          "Name a priority, as in \"Red=3|E\". Repeat it, the most urgent first. Conditions may follow, as in \"Red=3 & Call Type=Medical\", and \"Other=*\" takes the rest.")
  private List<String> priorities = new ArrayList<>();

  public CallLog.Options options() {
    return CallLog.Options.of(zone, dates, filters, priorities);
  }
}
