package org.ambit.acceptance;

import static org.ambit.acceptance.Benchmark.print;
import static org.ambit.acceptance.Benchmark.seconds;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Time and memory as the network, the fleet and the horizon grow tenfold. */
final class ScaleBenchmark {
  private final Path folder;
  private double[] usual;

  ScaleBenchmark(Path folder) {
    this.folder = folder;
  }

  void run() {
    print("%nSynthetic regions in a heap of 3 GB, with ratios to the first in brackets");
    print(
        "%-32s %15s %15s %15s %15s",
        "", "new, seconds", "its process, MB", "simulating, s", "its process, MB");
    measure(
        "usual: 20 ambulances, a year",
        "usual",
        SyntheticRegion.ofJunctions(50_000, 10, 20, 200),
        365);
    measure(
        "10 times the horizon", "usual", SyntheticRegion.ofJunctions(50_000, 10, 20, 200), 3650);
    measure(
        "10 times the fleet and calls",
        "fleet",
        SyntheticRegion.ofJunctions(50_000, 100, 200, 2000),
        365);
    measure(
        "10 times the network", "network", SyntheticRegion.ofJunctions(500_000, 10, 20, 200), 365);
    measure("10 times both", "both", SyntheticRegion.ofJunctions(500_000, 100, 200, 2000), 365);
  }

  private void measure(String title, String name, SyntheticRegion region, int days) {
    Ambit fresh =
        new Ambit(
            folder,
            Map.of(
                "AMBIT_JAVA_OPTIONS",
                "-Xmx3g",
                "AMBIT_HOME",
                folder.resolve(name + days).toString()));
    region.write(fresh, name);
    PeakMemory memory = new PeakMemory();
    double prepare = seconds(() -> region.create(fresh, name).text());
    double prepareMegabytes = memory.take();
    double simulate =
        fresh
            .run("run ? --json --threads 1 --replications 1 --days ?", name + ".ambit", days)
            .json()
            .get("simulationSeconds")
            .getAsDouble();
    double[] figures = {prepare, prepareMegabytes, simulate, memory.take()};
    memory.close();
    usual = usual == null ? figures : usual;
    print(
        "%-32s %s",
        title,
        IntStream.range(0, figures.length)
            .mapToObj(
                i -> String.format(Locale.ROOT, "%8.1f (%4.1f)", figures[i], figures[i] / usual[i]))
            .collect(Collectors.joining(" ")));
  }
}
