package org.ambit.acceptance;

import static org.ambit.acceptance.Benchmark.print;
import static org.ambit.acceptance.Benchmark.seconds;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times the way from San Francisco's raw files to a validation report, for its log and for a far
 * longer one.
 */
final class ValidationBenchmark {
  private static final Path DATA = Ambit.SHARED.resolve("data/san-francisco");
  private static final Pattern DATE = Pattern.compile("\\d\\d/\\d\\d/2020");
  private static final DateTimeFormatter AMERICAN = DateTimeFormatter.ofPattern("MM/dd/yyyy");
  private static final int LOG_DAYS = 13;

  private final Ambit ambit;

  ValidationBenchmark(Path folder) {
    ambit = new Ambit(folder, Map.of("AMBIT_JAVA_OPTIONS", "-Xmx1500m"));
  }

  void run() {
    print(
        "%n%-46s %12s %10s  %s",
        "From raw files to a validation report", "seconds", "peak MB", "ratio");
    double own = time("San Francisco, 9,735 rows", DATA.resolve("calls.csv"), Double.NaN);
    writeLongLog(1_000_000);
    time("The same repeated, 1,000,000 rows", ambit.folder().resolve("long.csv"), own);
  }

  private double time(String title, Path log, double baseSeconds) {
    PeakMemory memory = new PeakMemory();
    String model = Ambit.ROOT.resolve("examples/san-francisco/model").toString();
    double seconds =
        seconds(
            () -> {
              ambit.execute(List.of(model, DATA.toString(), log.toString(), "city.ambit")).text();
              ambit.run("validate city.ambit -o validation.html").text();
            });
    String ratio =
        Double.isNaN(baseSeconds)
            ? ""
            : String.format(Locale.ROOT, "%.1f of the first", seconds / baseSeconds);
    print("%-46s %12.0f %,10.0f  %s", title, seconds, memory.take(), ratio);
    memory.close();
    return seconds;
  }

  /** Repeats the log, each time with other numbers and 13 days later. */
  private void writeLongLog(int rows) {
    List<String> lines = Ambit.sharedLines("san-francisco/calls.csv");
    int length = lines.size() - 1;
    ambit.write(
        "long.csv",
        Stream.concat(
            Stream.of(lines.getFirst()),
            IntStream.range(0, rows)
                .mapToObj(row -> later(lines.get(1 + row % length), row / length))));
  }

  private static String later(String line, int copy) {
    return copy
        + "-"
        + DATE.matcher(line)
            .replaceAll(
                date ->
                    LocalDate.parse(date.group(), AMERICAN)
                        .plusDays((long) LOG_DAYS * copy)
                        .format(AMERICAN));
  }
}
