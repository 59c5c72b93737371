package org.ambit.acceptance;

import static org.ambit.acceptance.Benchmark.median;
import static org.ambit.acceptance.Benchmark.print;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Importing and routing on Edmonton, beside GraphHopper. Each runs in a process of its own, and the
 * median of five counts.
 */
record RoutingBenchmark(Path folder) {
  private static final Path DATA = Ambit.SHARED.resolve("data/edmonton");

  private String java(Class<?> main, Object... arguments) {
    return new Ambit(folder)
        .execute(
            Stream.concat(
                    Stream.of(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-XX:+UseParallelGC",
                        "-Dambit.root=" + Ambit.ROOT,
                        "-cp",
                        System.getProperty("java.class.path"),
                        main.getName()),
                    Stream.of(arguments))
                .map(Object::toString)
                .toList())
        .text();
  }

  private static double[] microseconds(String output) {
    return output.lines().mapToDouble(line -> Double.parseDouble(line.split(" ")[0])).toArray();
  }

  void run() {
    double theirs =
        median(i -> java(GraphHopperRouting.class, DATA.resolve("roads.osm.gz"), "graph" + i));
    double ours =
        median(
            i ->
                new Ambit(folder, Map.of("AMBIT_HOME", folder.resolve("home" + i).toString()))
                    .newEdmonton(DATA)
                    .text());
    print("%n%-46s %12s %12s  %s", "Edmonton", "GraphHopper", "Ambit", "ratio");
    print("%-46s %12.2f %12.2f  %.2f", "Import and prepare, seconds", theirs, ours, theirs / ours);
    double[] their =
        microseconds(
            java(GraphHopperRouting.class, DATA.resolve("roads.osm.gz"), "graph0", "time"));
    double[] our = microseconds(java(AmbitRouting.class, "edmonton-data/roads.roads"));
    print(
        "%-46s %12.2f %12.2f  %.0f",
        "Query between snapped points, microseconds", their[0], our[0], their[0] / our[0]);
    print(
        "%-46s %12.2f %12.2f  %.0f",
        "Query from coordinates, microseconds", their[1], our[1], their[1] / our[1]);
  }
}
