package org.ambit.policies.mdp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.policy.Preparation;

/**
 * Reports a solution to the user: its decisions, and where they depart from sending the closest
 * ambulance (Jagtenberg et al. 2016, section 7.2). Sending another ambulance that is equally close
 * does not count as a departure.
 */
final class DecisionReport {
  private static final long MOST_ROWS = 2_000_000;
  private static final int SAMPLED_CALLS = 4000;

  private final CallKinds kinds;
  private final MdpSolution solution;
  private final IntFunction<String> placeName;
  private final int fleetSize;

  /**
   * For each kind of call, the share of its calls for which the policy departs from the closest
   * ambulance.
   */
  private final double[] departing;

  DecisionReport(CallKinds kinds, MdpSolution solution, IntFunction<String> placeName) {
    this.kinds = kinds;
    this.solution = solution;
    this.placeName = placeName;
    fleetSize = solution.model.fleetSize();
    int[] sample = sampleIdleSets();
    departing = allKinds().mapToDouble(kind -> shareDeparting(kind, sample)).toArray();
  }

  private double shareDeparting(int kind, int[] idleSets) {
    long departures =
        Arrays.stream(idleSets).filter(idle -> idle != 0 && departs(kind, idle)).count();
    return departures / (double) idleSets.length;
  }

  /** Simulates the model itself under the policy, and returns the idle set that each call finds. */
  private int[] sampleIdleSets() {
    RandomGenerator random = new Random(1);
    int[] sample = new int[SAMPLED_CALLS];
    int idle = (1 << fleetSize) - 1;
    for (int call = 0; call < sample.length; call++) {
      // The number of steps until the next call is geometrically distributed.
      double logChance = StrictMath.log1p(-random.nextDouble());
      double steps = 1 + Math.floor(logChance / StrictMath.log1p(-solution.model.callChance()));
      double staysBusy = StrictMath.pow(1 - solution.model.freeChance(), steps);
      for (int ambulance = 0; ambulance < fleetSize; ambulance++) {
        idle |= random.nextDouble() < staysBusy ? 0 : 1 << ambulance;
      }
      sample[call] = idle;
      int kind = 0;
      for (double rest = random.nextDouble() - kinds.shares[0];
          rest > 0 && kind + 1 < kinds.shares.length;
          rest -= kinds.shares[kind]) {
        kind++;
      }
      idle = idle == 0 ? 0 : idle ^ 1 << sent(kind, idle);
    }
    return sample;
  }

  private IntStream allKinds() {
    return IntStream.range(0, kinds.shares.length);
  }

  private int sent(int kind, int idle) {
    return solution.best(idle, kinds.costs[kind], kinds.driveMinutes[kind]);
  }

  private boolean departs(int kind, int idle) {
    return kinds.driveMinutes[kind][sent(kind, idle)]
        > kinds.driveMinutes[kind][kinds.closest(kind, idle)];
  }

  void reportTo(Preparation preparation) {
    double share = allKinds().mapToDouble(kind -> kinds.shares[kind] * departing[kind]).sum();
    preparation.figure("departures", share);
    preparation.note(
        String.format(
            Locale.ROOT,
            "In its model, it passes over the closest ambulance for %.0f%% of calls; --export shows where.",
            100 * share));
    preparation.table(
        "zones",
        List.of(
            "place",
            "priority",
            "share_of_calls",
            "departs_for_calls",
            "departs_in_states",
            "most_sent_instead",
            "key_ambulance",
            "departs_if_key_idle",
            "departs_if_key_busy"),
        () ->
            allKinds()
                .boxed()
                .sorted(Comparator.comparingDouble(kind -> -kinds.shares[kind] * departing[kind]))
                .map(this::zoneRow));
    List<String> names =
        IntStream.range(0, fleetSize).mapToObj(kinds.region::ambulanceName).toList();
    preparation.table(
        "values",
        joined(names.stream().map(name -> "idle " + name).toList(), "cost_to_come"),
        () -> IntStream.range(0, 1 << fleetSize).mapToObj(this::valueRow));
    if ((long) kinds.shares.length << fleetSize <= MOST_ROWS) {
      preparation.table(
          "policy",
          joined(
              names.stream().map(name -> "idle " + name).toList(),
              "place",
              "priority",
              "send",
              "closest"),
          this::policyRows);
    }
  }

  private List<String> valueRow(int idle) {
    return joined(flags(idle), String.format(Locale.ROOT, "%.10f", solution.value(idle)));
  }

  /** A row for each kind of call in each idle set but the empty one. */
  private Stream<List<String>> policyRows() {
    int kindCount = kinds.shares.length;
    return IntStream.range(kindCount, kindCount << fleetSize)
        .mapToObj(row -> policyRow(row % kindCount, row / kindCount));
  }

  private List<String> policyRow(int kind, int idle) {
    return joined(
        flags(idle),
        placeName.apply(kinds.place(kind)),
        String.valueOf(kinds.priority(kind) + 1),
        kinds.region.ambulanceName(sent(kind, idle)),
        kinds.region.ambulanceName(kinds.closest(kind, idle)));
  }

  /**
   * Returns a row of the table of zones. Its key ambulance is the one whose being idle or busy
   * makes the most difference to how often the policy departs from the closest.
   */
  private List<String> zoneRow(int kind) {
    int[] sentInstead = new int[fleetSize];
    int[] whileIdle = new int[fleetSize];
    for (int idle = 1; idle < 1 << fleetSize; idle++) {
      if (departs(kind, idle)) {
        sentInstead[sent(kind, idle)]++;
        for (int rest = idle; rest != 0; rest &= rest - 1) {
          whileIdle[Integer.numberOfTrailingZeros(rest)]++;
        }
      }
    }
    int total = Arrays.stream(sentInstead).sum();
    double half = 1 << fleetSize - 1;
    List<String> start =
        List.of(
            placeName.apply(kinds.place(kind)),
            String.valueOf(kinds.priority(kind) + 1),
            fraction(kinds.shares[kind]),
            fraction(departing[kind]),
            fraction(total / (2 * half - 1)));
    if (total == 0) {
      return joined(start, "", "", "", "");
    }
    IntToDoubleFunction ifIdle = each -> whileIdle[each] / half;
    IntToDoubleFunction ifBusy = each -> (total - whileIdle[each]) / (half - 1);
    int key = most(each -> Math.abs(ifIdle.applyAsDouble(each) - ifBusy.applyAsDouble(each)));
    return joined(
        start,
        kinds.region.ambulanceName(most(each -> sentInstead[each])),
        kinds.region.ambulanceName(key),
        fraction(ifIdle.applyAsDouble(key)),
        fraction(ifBusy.applyAsDouble(key)));
  }

  private int most(IntToDoubleFunction score) {
    return IntStream.range(0, fleetSize)
        .boxed()
        .max(Comparator.comparingDouble(score::applyAsDouble))
        .orElseThrow();
  }

  private List<String> flags(int idle) {
    return IntStream.range(0, fleetSize)
        .mapToObj(each -> (idle >> each & 1) == 1 ? "1" : "0")
        .toList();
  }

  private static String fraction(double value) {
    return String.format(Locale.ROOT, "%.6f", value);
  }

  private static List<String> joined(List<String> start, String... end) {
    return Stream.concat(start.stream(), Stream.of(end)).toList();
  }
}
