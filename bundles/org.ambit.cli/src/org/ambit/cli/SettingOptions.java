package org.ambit.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --set} flag. */
final class SettingOptions {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = {
        "Change a setting; may be repeated. PRIORITY.NAME changes it for one priority.",
        "threshold: minutes until a call is late",
        "dispatch-delay, turnout, scene, handover: minutes, or exponential(mean),"
            + " weibull(shape,scale), gamma(shape,scale), lognormal(mean,sd), empirical(FILE[,COLUMN])",
        "transport: probability",
        "hospital-trip: siren, normal",
        "queue: fifo, closest, priority",
        "dispatch-returning, siren, diversion, move-idle: true, false",
        "wind-down: minutes before a shift's end without new calls",
        "no-siren-speed: fraction of siren speed",
        "calls-per-hour, off-road-speed (km/h), max-off-road (km)"
      })
  List<String> assignments = new ArrayList<>();
}
