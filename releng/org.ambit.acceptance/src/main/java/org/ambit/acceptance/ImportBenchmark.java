package org.ambit.acceptance;

import static org.ambit.acceptance.Benchmark.print;
import static org.ambit.acceptance.Benchmark.seconds;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Imports ever longer call logs, in a heap that leaves the whole process under 1 GB. */
final class ImportBenchmark {
  private final Ambit ambit;

  ImportBenchmark(Ambit ambit) {
    this.ambit = ambit;
  }

  void run() {
    double start = seconds(() -> ambit.run("--version").text());
    print(
        "%n%-46s %12s  %s",
        "Importing calls, in a heap of 800 MB", "seconds", "ratio, without the start");
    for (boolean apart : List.of(false, true)) {
      double small = time(100_000, apart);
      double large = time(1_000_000, apart);
      String kind = apart ? " rows, each a call" : " rows, about two a call";
      print("%-46s %12.2f", "100,000" + kind, small);
      print(
          "%-46s %12.2f  %.1f of 100,000",
          "1,000,000" + kind, large, (large - start) / (small - start));
    }
  }

  /** San Francisco's week of 34 columns, repeated with other numbers, months and years. */
  private double time(int rows, boolean apart) {
    List<String> lines = Ambit.sharedLines("calls/san-francisco-fire-calls.csv");
    int week = lines.size() - 1;
    ambit.write(
        "log.csv",
        Stream.concat(
            Stream.of(lines.getFirst()),
            IntStream.range(0, rows)
                .mapToObj(
                    row -> {
                      int copy = row / week;
                      return (apart ? row : copy)
                          + "-"
                          + lines
                              .get(1 + row % week)
                              .replace(",04/", "," + (1 + copy % 12) + "/")
                              .replace("/2020", "/" + (2000 + copy / 12));
                    })));
    return seconds(
        () -> ambit.run("import calls log.csv -o calls.csv --zone America/Los_Angeles").text());
  }
}
