package org.ambit.acceptance;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Times the queries of a routing program, which prints the figures for {@link RoutingBenchmark}.
 */
final class Stopwatch {
  private static final long NANOS = 3_000_000_000L;

  private Stopwatch() {}

  /** Random pairs of Edmonton's points of demand, each as longitude and latitude twice. */
  static List<double[]> pairs() {
    List<String> lines = Ambit.sharedLines("edmonton/demand.csv");
    List<String> header = List.of(lines.getFirst().split(","));
    Random random = new Random(1);
    Supplier<DoubleStream> point =
        () -> {
          String[] cells = lines.get(1 + random.nextInt(lines.size() - 1)).split(",");
          return Stream.of("lon", "lat")
              .mapToDouble(column -> Double.parseDouble(cells[header.indexOf(column)]));
        };
    return Stream.generate(() -> DoubleStream.concat(point.get(), point.get()).toArray())
        .limit(20_000)
        .toList();
  }

  /** Prints the microseconds of a query after as long a warm-up, and the mean of its minutes. */
  static <T> void time(List<T> queries, ToDoubleFunction<T> minutes) {
    for (boolean warm : new boolean[] {false, true}) {
      long start = System.nanoTime();
      long count = 0;
      double sum = 0;
      for (; System.nanoTime() - start < NANOS; count += queries.size()) {
        for (T query : queries) {
          sum += minutes.applyAsDouble(query);
        }
      }
      if (warm) {
        System.out.println((System.nanoTime() - start) / 1e3 / count + " " + sum / count);
      }
    }
  }
}
