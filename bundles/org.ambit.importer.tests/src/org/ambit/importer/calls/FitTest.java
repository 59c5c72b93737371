package org.ambit.importer.calls;

import static org.ambit.testing.Messages.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Progress;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.foundation.distribution.DistributionFunction;
import org.ambit.importer.geo.CoordinateSystem;
import org.ambit.importer.table.Table;
import org.ambit.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exponential(12)",
        "gamma(3,4)",
        "weibull(2.5,34.3)",
        "lognormal(10,6)",
        "weibull(0.7,5)",
        "3"
      })
  void lawIsRecoveredFromItsOwnValues(String truth) {
    Distribution known = Distribution.parse(truth);

    DurationFit fit =
        DurationFit.of(new Random(1).doubles(8000).map(DistributionFunction.of(known)::quantile))
            .orElseThrow();

    Distribution found = Distribution.parse(fit.text());
    assertEquals(known.family(), found.family());
    IntStream.range(0, known.parameters().size())
        .forEach(i -> assertEquals(1, found.parameter(i) / known.parameter(i), 0.05));
    assertTrue(fit.distance() < 0.02);
  }

  @Test
  void valuesThatNoLawFitsStandForThemselves() {
    DurationFit twoPeaks =
        DurationFit.of(new Random(1).doubles(2000).map(u -> u < 0.5 ? 4 + u : 40 + u))
            .orElseThrow();
    DurationFit manyZeros =
        DurationFit.of(IntStream.range(0, 100).mapToDouble(i -> i < 20 ? 0 : i)).orElseThrow();

    assertEquals(List.of("empirical", "empirical"), List.of(twoPeaks.label(), manyZeros.label()));
    assertEquals(
        twoPeaks.mean(), DistributionFunction.of(Distribution.parse(twoPeaks.text())).mean(), 1e-3);
    assertEquals(Optional.empty(), DurationFit.of(DoubleStream.of(1, 2, 3)));
  }

  /** A log with a call at each of these minutes from the start of a Monday. */
  private RateFit rates(IntStream minutes) {
    Path file =
        TestFiles.write(
            folder,
            "log.csv",
            minutes
                .mapToObj(
                    minute ->
                        LocalDateTime.of(2024, 1, 1, 0, 0).plusMinutes(minute) + ",48.2,16.4\n")
                .collect(Collectors.joining("", "time,lat,lon\n", "")));
    Diagnostics diagnostics = new Diagnostics();
    return RateFit.of(
        CallLog.read(
            Table.open(file, diagnostics),
            CoordinateSystem.DEGREES,
            CallLog.Options.USUAL,
            at -> true,
            diagnostics,
            Progress.NONE));
  }

  @Test
  void ratesLeaveOutPartialDaysAndGaps() {
    // Every 10 minutes, but every 2 on Saturdays from 22:00. The log runs from noon to noon, and
    // lacks a week.
    RateFit fit =
        rates(
            IntStream.range(720, 56 * 1440 + 720)
                .filter(
                    minute ->
                        minute / 1440 / 7 != 3
                            && minute % (minute / 60 % 168 == 5 * 24 + 22 ? 2 : 10) == 0));

    assertEquals(
        IntStream.range(0, 168).mapToObj(hour -> hour == 5 * 24 + 22 ? 30.0 : 6.0).toList(),
        fit.hourly());
    assertMentions(
        fit.notes().toString(), "2 partial days", "144 calls", "7 days without any call");
  }

  @Test
  void sparseOrShortLogsGetLessDetail() {
    assertEquals(
        1 / 60.0, rates(IntStream.range(0, 100).map(call -> 3600 * call)).callsPerHour(), 0.0003);
    assertEquals(
        Collections.nCopies(24, 6.0),
        rates(IntStream.range(0, 5 * 144).map(call -> 10 * call)).hourly());
    assertEquals(6, rates(IntStream.range(0, 20).map(call -> 10 * call)).callsPerHour(), 1e-9);
  }
}
