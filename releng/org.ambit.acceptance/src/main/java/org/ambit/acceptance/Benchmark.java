package org.ambit.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Measures the built product beside a bare loop in the same run, so that ratios can be compared
 * across machines.
 */
public final class Benchmark {
  private final Ambit ambit;

  private Benchmark(Path folder) {
    ambit = new Ambit(folder);
  }

  public static void main(String[] arguments) throws IOException {
    if (!Files.isDirectory(Ambit.SHARED.resolve("data"))) {
      System.err.println(
          "The benchmark needs the public test data in "
              + Ambit.SHARED.resolve("data")
              + ". See docs/validation.md.");
      System.exit(1);
    }
    Path folder =
        Files.createTempDirectory(
            Ambit.ROOT.resolve("releng/org.ambit.acceptance/target"), "bench");
    Benchmark benchmark = new Benchmark(folder);
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("simulation", benchmark::run);
    parts.put(
        "operations",
        new OperationsBenchmark(Files.createDirectory(folder.resolve("operations")))::run);
    parts.put(
        "validation",
        new ValidationBenchmark(Files.createDirectory(folder.resolve("validation")))::run);
    parts.put(
        "planning",
        new PlanningBenchmark(new Ambit(Files.createDirectory(folder.resolve("planning"))))::run);
    parts.put(
        "import",
        new ImportBenchmark(
                new Ambit(
                    Files.createDirectory(folder.resolve("import")),
                    Map.of("AMBIT_JAVA_OPTIONS", "-Xmx800m")))
            ::run);
    parts.put(
        "routing", new RoutingBenchmark(Files.createDirectory(folder.resolve("routing")))::run);
    parts.put("scale", new ScaleBenchmark(Files.createDirectory(folder.resolve("scale")))::run);
    if (!parts.keySet().containsAll(List.of(arguments))) {
      System.err.println("The parts are " + String.join(", ", parts.keySet()) + ".");
      System.exit(2);
    }
    print(
        "Java %s, %d cores, %s",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.arch"));
    (arguments.length == 0 ? parts.keySet() : List.of(arguments))
        .forEach(part -> parts.get(part).run());
  }

  private void run() {
    double start = median(any -> ambit.run("--version").text());
    ambit.newEdmonton(Ambit.SHARED.resolve("data/edmonton")).text();
    double day = median(any -> ambit.run("run edmonton.ambit --days 1 --replications 1").text());
    ambit.newUtrecht(Ambit.SHARED.resolve("data/utrecht")).text();

    double loop = bareLoop("CLOSEST");
    print("%n%-46s %12s  %s", "Simulation", "calls/s", "ratio");
    print("%-46s %,12.0f", "Bare loop, Utrecht", loop);
    rate(
        "closest+home, Utrecht, 1 thread",
        "utrecht.ambit --threads 1",
        250_000,
        loop,
        "the bare loop");
    double one =
        rate(
            "closest+home, Edmonton roads, 1 thread",
            "edmonton.ambit --threads 1",
            250_000,
            loop,
            "the bare loop");
    rate(
        "closest+home, Edmonton roads, 2 threads",
        "edmonton.ambit --threads 2",
        500_000,
        one,
        "1 thread");
    rate(
        "closest+stay, Edmonton roads, 1 thread",
        "edmonton.ambit --threads 1 --policy closest+stay",
        50_000,
        one,
        "closest+home");

    policies(loop);
    redeployment(one);

    print("%n%-46s %12s  %s", "Whole process", "seconds", "ratio");
    print("%-46s %12.2f", "ambit --version", start);

    print("%-46s %12.2f  %.2f of --version", "ambit run: one day of Edmonton", day, day / start);

    double year =
        ambit
            .run("run edmonton.ambit --days 365 --replications 1 --json")
            .json()
            .get("simulationSeconds")
            .getAsDouble();
    print(
        "%-46s %12.2f  %.2f of --version",
        "Only simulating a year of it, from cold", year, year / start);
    int brief = leastHeap(10_000);
    int longer = leastHeap(1_000_000);
    print("%n%-46s %12s  %s", "Least heap that runs Edmonton", "MB", "ratio");
    print("%-46s %12d", "10,000 calls", brief);
    print("%-46s %12d  %.2f of 10,000 calls", "1,000,000 calls", longer, (double) longer / brief);
  }

  private void policies(double loop) {
    double bare = bareLoop("MEXCLP_REAL");
    print("%-46s %,12.0f", "Bare loop with MEXCLP, Utrecht", bare);
    String utrecht = "utrecht.ambit --threads 1 --policy ";
    rate("mexclp, Utrecht, 1 thread", utrecht + "mexclp:q=0.3", 100_000, bare, "the bare MEXCLP");
    rate(
        "preparedness, Utrecht, 1 thread", utrecht + "preparedness", 50_000, loop, "the bare loop");
    rate(
        "the same with aggregate=dagum",
        utrecht + "preparedness:aggregate=dagum",
        10_000,
        loop,
        "the bare loop");
    String edmonton = "edmonton.ambit --threads 1 --policy ";
    rate("mexclp, Edmonton roads, 1 thread", edmonton + "mexclp", 50_000, loop, "the bare loop");
    rate(
        "preparedness, Edmonton roads, 1 thread",
        edmonton + "preparedness",
        50_000,
        loop,
        "the bare loop");

    print("%n%-46s %12s  %s", "Solving the MDP for Utrecht, within 2 GB", "seconds", "ratio");
    Ambit limited = new Ambit(ambit.folder(), Map.of("AMBIT_JAVA_OPTIONS", "-Xmx2g"));
    for (String objective : List.of("late", "average")) {
      double small = mdpSeconds(limited, 8, objective);
      double large = mdpSeconds(limited, 19, objective);
      print("%-46s %12.2f", "8 ambulances, " + objective, small);
      print("%-46s %12.2f  %.0f of 8", "19 ambulances, " + objective, large, large / small);
    }
  }

  private void redeployment(double home) {
    print("%n%-46s %12s  %s", "Redeployment, Edmonton roads, 1 thread", "calls/s", "ratio");
    String edmonton = "edmonton.ambit --threads 1 --policy closest+";
    rate("dmexclp", edmonton + "dmexclp", 50_000, home, "home");
    rate(
        "compliance, moving idle ambulances",
        edmonton + "compliance --set move-idle=true",
        20_000,
        home,
        "home");

    ambit.run("demo schmid-city -o .").text();
    double plain =
        ambit
            .run(
                "run schmid-city.ambit --json --policy closest --threads 1 --replications 1 --days 100000")
            .json()
            .get("simulationSeconds")
            .getAsDouble();
    print("%n%-46s %12s  %s", "Training", "seconds", "ratio");
    print("%-46s %12.2f", "100,000 days of Schmid's city, not learning", plain);
    for (String policy : List.of("closest+adp", "adp+adp")) {
      double seconds = preparationSeconds(ambit, "schmid-city", policy);
      print(
          "%-46s %12.2f  %.2f of not learning",
          policy + ", the same days", seconds, seconds / plain);
    }
    double tuning = preparationSeconds(ambit, "edmonton", "closest+tuned");
    print(
        "%-46s %12.2f  %.2f of as many calls under home",
        "tuned, Edmonton", tuning, tuning * home / 6e6);
  }

  private static double preparationSeconds(Ambit ambit, String scenario, String policy) {
    return ambit
        .run("run ? --days 1 --json --policy ?", scenario + ".ambit", policy)
        .json()
        .get("preparationSeconds")
        .getAsDouble();
  }

  private static double mdpSeconds(Ambit ambit, int fleet, String objective) {
    ambit.newUtrecht(Ambit.SHARED.resolve("data/utrecht"), fleet).text();
    return preparationSeconds(ambit, "utrecht", "mdp:objective=" + objective);
  }

  /** The reference program's rate for 20 ambulances, which it prints last. */
  private double bareLoop(String policy) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String out =
        ambit
            .execute(
                List.of(
                    java,
                    Ambit.SHARED.resolve("baseline/Utrecht.java").toString(),
                    Ambit.SHARED.resolve("data/utrecht").toString(),
                    policy))
            .text();
    return Double.parseDouble(out.replaceFirst("(?s).* (\\d+) calls/s\\s*", "$1"));
  }

  private double rate(
      String title, String options, int callsPerReplication, double baseline, String baselineName) {
    Ambit.Answer answer =
        ambit.run(
            "run " + options + " --json --warm-up 0 --replications 20 --max-calls ?",
            callsPerReplication);
    double rate =
        answer.policies().getFirst().get("calls").getAsDouble()
            / answer.json().get("simulationSeconds").getAsDouble();
    print("%-46s %,12.0f  %.2f of %s", title, rate, rate / baseline, baselineName);
    return rate;
  }

  private int leastHeap(int calls) {
    return IntStream.of(32, 48, 64, 96, 128, 192, 256, 512)
        .filter(
            megabytes ->
                new Ambit(ambit.folder(), Map.of("AMBIT_JAVA_OPTIONS", "-Xmx" + megabytes + "m"))
                        .run("run edmonton.ambit --threads 1 --replications 1 --max-calls ?", calls)
                        .code()
                    == 0)
        .findFirst()
        .orElseThrow();
  }

  /** The seconds of the middle one of five runs, each of which is given its number. */
  static double median(IntConsumer work) {
    return IntStream.range(0, 5)
        .mapToDouble(i -> seconds(() -> work.accept(i)))
        .sorted()
        .toArray()[2];
  }

  static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  static void print(String pattern, Object... values) {
    System.out.println(String.format(Locale.ROOT, pattern, values));
  }
}
