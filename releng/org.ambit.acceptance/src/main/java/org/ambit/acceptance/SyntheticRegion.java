package org.ambit.acceptance;

import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a square region: a jittered grid of streets with gaps, main roads and trunk roads, with
 * its stations, hospitals and demand.
 */
record SyntheticRegion(int side, int stations, int ambulances, int callsPerDay) {
  private static final double STEP_DEGREES = 0.0012;
  private static final int MAIN_EVERY = 8;
  private static final int TRUNK_EVERY = 64;

  /**
   * A quarter of the streets are missing, which leaves a few places of the grid without a junction.
   */
  static SyntheticRegion ofJunctions(int junctions, int stations, int ambulances, int callsPerDay) {
    return new SyntheticRegion(
        (int) Math.ceil(Math.sqrt(1.01 * junctions)), stations, ambulances, callsPerDay);
  }

  /** Makes NAME.ambit. */
  Ambit.Answer create(Ambit ambit, String name) {
    return ambit.run(
        "new ? --roads ? --stations ? --hospitals ? --fleet ? --demand ? --calls-per-hour ?",
        name + ".ambit",
        name + ".osm",
        name + "-stations.csv",
        name + "-hospitals.csv",
        name + "-fleet.csv",
        name + "-demand.csv",
        callsPerDay / 24.0);
  }

  void write(Ambit ambit, String name) {
    Random random = new Random(1);
    Stream<String> nodes =
        IntStream.range(0, side * side)
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT,
                        "<node id='%d' lon='%.6f' lat='%.6f'/>",
                        i + 1,
                        STEP_DEGREES * (i % side + 0.6 * random.nextDouble()),
                        STEP_DEGREES * (i / side + 0.6 * random.nextDouble())));
    Stream<String> ways =
        IntStream.range(0, 2 * side * side)
            .mapToObj(i -> way(i, random))
            .filter(way -> !way.isEmpty());
    ambit.write(
        name + ".osm",
        Stream.concat(
            Stream.concat(Stream.of("<osm version='0.6'>"), nodes),
            Stream.concat(ways, Stream.of("</osm>"))));
    ambit.write(name + "-stations.csv", points("S", stations, random));
    ambit.write(name + "-hospitals.csv", points("H", Math.max(2, stations / 5), random));
    ambit.write(name + "-demand.csv", points("D", side * side / 25, random));
    ambit.write(
        name + "-fleet.csv",
        Stream.concat(
            Stream.of("ambulance,station"),
            IntStream.range(0, ambulances).mapToObj(i -> "A" + i + ",S" + i % stations)));
  }

  /** The street to the east of a junction or, for an odd number, to its north. */
  private String way(int number, Random random) {
    int from = number / 2;
    boolean east = number % 2 == 0;
    int line = east ? from / side : from % side;
    if ((east ? from % side : from / side) == side - 1
        || line % MAIN_EVERY != 0 && random.nextInt(4) == 0) {
      return "";
    }
    return "<way id='"
        + (number + 1)
        + "'><nd ref='"
        + (from + 1)
        + "'/><nd ref='"
        + (from + 1 + (east ? 1 : side))
        + "'/><tag k='highway' v='"
        + (line % TRUNK_EVERY == 0 ? "trunk" : line % MAIN_EVERY == 0 ? "secondary" : "residential")
        + "'/></way>";
  }

  private Stream<String> points(String prefix, int count, Random random) {
    return Stream.concat(
        Stream.of("name,lon,lat"),
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT,
                        "%s%d,%.6f,%.6f",
                        prefix,
                        i,
                        STEP_DEGREES * side * random.nextDouble(),
                        STEP_DEGREES * side * random.nextDouble())));
  }
}
