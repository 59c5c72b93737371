package org.ambit.acceptance;

import static org.ambit.acceptance.Benchmark.print;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Measures what it costs to simulate Edmonton with every feature of a working service on. */
final class OperationsBenchmark {
  private static final Path DATA = Ambit.SHARED.resolve("data/edmonton");
  private static final int ROUNDS = 5;
  private static final String SETTINGS =
      "travel-noise=0.3 trip-overhead=0.5 turnout=lognormal(1,0.4) stand-down=0.08 bays=2"
          + " hospital-divert=2 break=30 break-protected=15 break-place=station";

  private final Ambit ambit;

  OperationsBenchmark(Path folder) {
    ambit = new Ambit(folder);
  }

  void run() {
    ambit.newEdmonton(DATA).text();
    try {
      writeTables();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ambit
        .run(
            "new service.ambit --roads ? --hospitals ? --demand ? --weight population"
                + " --stations stations.csv --fleet fleet.csv --priorities priorities.csv"
                + " --periods periods.csv --responses responses.csv --vehicles vehicles.csv"
                + " --calls-per-hour 8 --set "
                + SETTINGS.replace(" ", " --set "),
            DATA.resolve("roads.osm.gz"),
            DATA.resolve("hospitals.csv"),
            DATA.resolve("demand.csv"))
        .text();
    // The two take turns, so that a slow spell of the machine affects both.
    double[] plain = new double[ROUNDS];
    double[] full = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      plain[round] = rate("edmonton.ambit");
      full[round] = rate("service.ambit");
    }
    double off = Arrays.stream(plain).sorted().toArray()[ROUNDS / 2];
    double on = Arrays.stream(full).sorted().toArray()[ROUNDS / 2];
    print("%n%-46s %12s  %s", "closest+home, Edmonton roads, 1 thread", "calls/s", "ratio");
    print("%-46s %,12.0f", "Every feature off", off);
    print("%-46s %,12.0f  %.2f of off", "Every feature on", on, on / off);
  }

  /** Counts cancelled calls too, since they are simulated like any other. */
  private double rate(String scenario) {
    int calls = 100_000;
    int replications = 20;
    return (double) calls
        * replications
        / ambit
            .run(
                "run ? --threads 1 --json --warm-up 0 --replications ? --max-calls ?",
                scenario,
                replications,
                calls)
            .json()
            .get("simulationSeconds")
            .getAsDouble();
  }

  /**
   * Every fourth station becomes a post, and each of the others gets an engine. The ambulances work
   * two shifts, which start at the first station.
   */
  private void writeTables() throws IOException {
    List<String> given = Files.readAllLines(DATA.resolve("stations.csv"));
    String depot = given.get(1).split(",")[0];
    List<String> stations = new ArrayList<>(List.of(given.getFirst() + ",kind"));
    List<String> fleet = new ArrayList<>(List.of("ambulance,station,type,shift,depot"));
    for (int row = 1; row < given.size(); row++) {
      stations.add(given.get(row) + (row % 4 == 0 ? ",post" : ",station"));
      if (row % 4 != 0) {
        fleet.add("E" + row + "," + given.get(row).split(",")[0] + ",Engine,,");
      }
    }
    for (String row : Files.readAllLines(DATA.resolve("fleet.csv")).stream().skip(1).toList()) {
      fleet.add("Day " + row + ",ALS,07:00-19:00," + depot);
      fleet.add("Night " + row + ",ALS,19:00-07:00," + depot);
    }
    Files.write(ambit.folder().resolve("stations.csv"), stations);
    Files.write(ambit.folder().resolve("fleet.csv"), fleet);
    write(
        "priorities.csv",
        """
        name,share,threshold,dispatch_delay,speed,interrupts_breaks,reserve
        Red,0.5,8,0.6,1.1,yes,0
        Green,0.5,15,exponential(1.5),0.9,no,2
        """);
    write("periods.csv", "name,hours,turnout,vehicles\nNight,23:00-06:00,1.9,Engine\n");
    write("vehicles.csv", "type,speed,turnout\nEngine,0.85,1.2\n");
    write(
        "responses.csv",
        """
        priority,role,vehicles,chance,transports,stops_clock
        Red,ambulance,ALS,1,yes,yes
        Red,first responder,Engine,0.8,no,yes
        """);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(ambit.folder().resolve(name), text);
  }
}
