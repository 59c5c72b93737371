package org.ambit.optimization.bound;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ambit.foundation.Progress;
import org.ambit.foundation.WeeklyHours;
import org.ambit.foundation.distribution.Distribution;
import org.ambit.foundation.distribution.DistributionFunction;
import org.ambit.network.Pace;
import org.ambit.optimization.CoverSets;
import org.ambit.optimization.DrivingTables;
import org.ambit.optimization.TimeBudget;
import org.ambit.optimization.UncoveredDemand;
import org.ambit.simulation.RandomStreams;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.Workload;
import org.ambit.simulation.engine.Arrivals;

/**
 * The cover bound of Maxwell et al. (2014): no policy whose ambulances respond from the given sites
 * has fewer late calls on average. Each priority, pattern of demand and level of dispatch delay has
 * tables of its own, as if the fleet knew them of the next call.
 */
public final class CoverBound {
  /** A random dispatch delay is rounded down to one of these quantiles. */
  private static final double[] DELAY_QUANTILES = {0, 0.15, 0.3, 0.45, 0.6, 0.75, 0.87, 0.95};

  /** For service times, more sites than this are merged. */
  private static final int MOST_SERVICE_SITES = 120;

  private final SimulationInput input;
  private final int[] sites;
  private final int ambulances;
  private final Progress progress;
  private final double[] delays;
  private final Map<Pace, double[][]> drives = new EnumMap<>(Pace.class);
  private final Map<Reach, UncoveredDemand> uncovered = new HashMap<>();
  private final Map<Work, ServiceTimeBounds> services = new HashMap<>();

  /** By priority and then pattern. Those without calls are absent. */
  private final Map<Integer, Kind> kinds = new TreeMap<>();

  private record Reach(Pace pace, int pattern, double minutes) {}

  private record Work(
      Pace pace, int pattern, Distribution scene, double transport, Distribution handover) {}

  /** Calls of one priority and pattern: their share of all, and v by level of delay. */
  private record Kind(double share, ServiceTimeBounds service, List<UncoveredDemand> uncovered) {}

  /**
   * What a replication gave, by priority.
   *
   * @param late the sum of v over the calls
   * @param waiting of all calls, those that found no ambulance free
   */
  public record Count(long[] calls, double[] late, long waiting) {}

  /**
   * Computes the tables for fleets of up to so many ambulances on duty.
   *
   * @param sites the places at which they may wait
   * @param seconds for all covering programs together
   */
  public CoverBound(
      SimulationInput input, int[] sites, int ambulances, double seconds, Progress progress) {
    this.input = input;
    this.sites = Arrays.stream(sites).distinct().toArray();
    this.ambulances = ambulances;
    this.progress = progress;
    delays =
        Arrays.stream(DELAY_QUANTILES)
            .map(DistributionFunction.of(input.rules().dispatchDelay())::quantile)
            .distinct()
            .toArray();
    double[] shares = kindShares();
    int[] occurring = IntStream.range(0, shares.length).filter(kind -> shares[kind] > 0).toArray();
    List<Reach> reaches =
        Arrays.stream(occurring).mapToObj(this::reaches).flatMap(List::stream).distinct().toList();
    reaches.forEach(reach -> drives(reach.pace));
    TimeBudget budget = new TimeBudget(seconds, progress);
    for (Reach reach : reaches) {
      uncovered.put(
          reach,
          new UncoveredDemand(
              sets(reach),
              ambulances,
              budget.part(1.0 / (reaches.size() - uncovered.size())),
              part(uncovered.size(), reaches.size())));
    }
    for (int kind : occurring) {
      kinds.put(
          kind,
          new Kind(
              shares[kind],
              service(kind, part(kinds.size(), occurring.length)),
              reaches(kind).stream().map(uncovered::get).toList()));
    }
    drives.clear();
  }

  private Progress part(int index, int count) {
    return count == 1 ? progress : progress.within("Part " + (index + 1) + " of " + count);
  }

  private int patterns() {
    return input.demand().variation().weights().size();
  }

  private double[] kindShares() {
    SimulationInput.Variation variation = input.demand().variation();
    double[] calls = new double[patterns()];
    for (int minute = 0; minute < WeeklyHours.WEEK; minute++) {
      calls[variation.timetable().at(minute)] += variation.factorAt(minute);
    }
    return normalised(
        IntStream.range(0, input.priorities().size() * patterns())
            .mapToDouble(kind -> priority(kind).share() * calls[kind % patterns()])
            .toArray());
  }

  private static double[] normalised(double[] weights) {
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }

  private SimulationInput.Priority priority(int kind) {
    return input.priorities().get(kind / patterns());
  }

  private double[] pointShares(int pattern) {
    return normalised(input.demand().variation().weights().get(pattern));
  }

  private List<Reach> reaches(int kind) {
    return Arrays.stream(delays)
        .mapToObj(
            delay ->
                new Reach(
                    priority(kind).pace(),
                    kind % patterns(),
                    priority(kind).thresholdMinutes() - delay))
        .toList();
  }

  private double[][] drives(Pace pace) {
    return drives.computeIfAbsent(
        pace,
        any ->
            DrivingTables.table(
                sites,
                input.demand().places(),
                DrivingTables.fastest(input.travel(), pace),
                progress));
  }

  private CoverSets sets(Reach reach) {
    double[] shares = pointShares(reach.pattern);
    CoverSets.Builder sets = new CoverSets.Builder();
    for (int point = 0; point < shares.length; point++) {
      sets.add(CoverSets.within(drives(reach.pace)[point], reach.minutes), shares[point]);
    }
    return sets.build(sites.length);
  }

  private ServiceTimeBounds service(int kind, Progress part) {
    SimulationInput.Priority priority = priority(kind);
    Pace pace = priority.pace();
    return services.computeIfAbsent(
        new Work(
            pace,
            kind % patterns(),
            priority.scene(),
            priority.transportProbability(),
            priority.handover()),
        work ->
            new ServiceTimeBounds(
                input,
                priority,
                DrivingTables.grouped(
                    drives(pace),
                    sites,
                    DrivingTables.fastest(input.travel(), pace),
                    MOST_SERVICE_SITES),
                pointShares(work.pattern),
                ambulances,
                part));
  }

  /** Whether every v is exact. If not, some are proven lower bounds on it. */
  public boolean isExact() {
    return uncovered.values().stream().allMatch(each -> each.exact);
  }

  /** v(m), as a mean over all calls. */
  public double uncovered(int free) {
    DistributionFunction delay = DistributionFunction.of(input.rules().dispatchDelay());
    double sum = 0;
    double below = 0;
    for (int level = 0; level < delays.length; level++) {
      double upTo = level + 1 < delays.length ? delay.atMost(Math.nextDown(delays[level + 1])) : 1;
      for (Kind kind : kinds.values()) {
        sum += (upTo - below) * kind.share * kind.uncovered.get(level).with(free);
      }
      below = upTo;
    }
    return sum;
  }

  /** η_m(r), as a mean over all calls. */
  public double servedWithin(int free, double minutes) {
    return kinds.values().stream()
        .mapToDouble(kind -> kind.share * kind.service.chanceWithin(free, minutes))
        .sum();
  }

  /**
   * Runs the bounding queue, with the hours of each ambulance, on the calls that policies meet on
   * these streams.
   */
  public Count simulate(
      List<WeeklyHours> fleet, Workload.Generated workload, RandomStreams streams) {
    BoundingQueue queue = new BoundingQueue(input, fleet, workload.firstMinute());
    long[] calls = new long[input.priorities().size()];
    double[] late = new double[calls.length];
    long[] waiting = {0};
    Arrivals.read(
        input,
        workload,
        streams,
        call -> {
          progress.checkCancelled();
          Kind kind = kinds.get(call.priority() * patterns() + call.pattern());
          int free = queue.freeAt(call.readyMinute());
          if (call.counted()) {
            calls[call.priority()]++;
            late[call.priority()] += kind.uncovered.get(level(call.delayMinutes())).with(free);
            waiting[0] += free == 0 ? 1 : 0;
          }
          queue.serve(call.readyMinute(), kind.service.minutes(free, call.chance()));
        });
    return new Count(calls, late, waiting[0]);
  }

  private int level(double delayMinutes) {
    int found = Arrays.binarySearch(delays, delayMinutes);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }
}
