package org.ambit.optimization.bound;

import java.util.Arrays;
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
import org.ambit.simulation.calls.Arrivals;

/**
 * The cover bound of Maxwell et al. (2014): a share of late calls that no policy can get below on
 * average, if its ambulances respond from the given sites.
 *
 * <p>The bound imagines that, just before each call, the m free ambulances jump to the best
 * possible sites. The call is then late with a chance of at least v(m), which {@link
 * UncoveredDemand} gives. What remains is to know m. For that, a {@link BoundingQueue} serves the
 * calls with times from {@link ServiceTimeBounds}, which no placement of m ambulances could beat.
 * That queue never has fewer free ambulances than the real service, and v never rises with m, so
 * the mean of v over the calls is at most the real share of late calls.
 *
 * <p>The constructor computes the tables, and {@link #simulate} runs one replication of the queue.
 * Each priority and pattern of demand has its own tables, and v also depends on the dispatch delay.
 * This is as if the fleet knew those things about the next call in advance, which can only lower
 * the bound.
 */
public final class CoverBound {
  /**
   * A random dispatch delay is rounded down to one of these quantiles of its distribution. Each
   * distinct result is a level of delay, with its own v.
   */
  private static final double[] DELAY_QUANTILES = {0, 0.15, 0.3, 0.45, 0.6, 0.75, 0.87, 0.95};

  /**
   * When service times are bounded, sites are merged into at most this many groups to save time.
   */
  private static final int MOST_SERVICE_SITES = 120;

  private final SimulationInput input;
  private final int[] sites;
  private final int ambulances;
  private final Progress progress;

  /** For each priority, the minutes of each level of delay. */
  private final double[][] delays;

  private final Map<Driving, double[][]> drives = new HashMap<>();
  private final Map<Reach, UncoveredDemand> uncovered = new HashMap<>();
  private final Map<Work, ServiceTimeBounds> services = new HashMap<>();

  /** The kinds of call that occur, keyed by {@code priority * patterns() + pattern}. */
  private final Map<Integer, Kind> kinds = new TreeMap<>();

  /** How the calls of a priority are driven to. */
  private record Driving(Pace pace, double speed) {}

  /**
   * All that a table of v depends on, so that kinds of call can share one. The minutes are those
   * left for the drive.
   */
  private record Reach(Driving driving, int pattern, double minutes) {}

  /** All that a table of service times depends on, so that kinds of call can share one. */
  private record Work(
      Driving driving, int pattern, Distribution scene, double transport, Distribution handover) {}

  /**
   * The calls of one priority in one pattern of demand.
   *
   * @param share their share of all calls
   * @param uncovered v for each level of delay
   */
  private record Kind(double share, ServiceTimeBounds service, List<UncoveredDemand> uncovered) {}

  /**
   * The result of one replication of the bounding queue.
   *
   * @param calls for each priority, the counted calls
   * @param late for each priority, the sum of v over those calls
   * @param waiting the counted calls, of any priority, that found no ambulance free
   */
  public record Count(long[] calls, double[] late, long waiting) {}

  /**
   * Computes the tables.
   *
   * @param sites the places at which ambulances may wait
   * @param ambulances the most that will be on duty at once
   * @param seconds the time limit for all covering models together
   */
  public CoverBound(
      SimulationInput input, int[] sites, int ambulances, double seconds, Progress progress) {
    this.input = input;
    this.sites = Arrays.stream(sites).distinct().toArray();
    this.ambulances = ambulances;
    this.progress = progress;
    delays = new double[input.priorities().size()][];
    Arrays.setAll(
        delays,
        priority ->
            Arrays.stream(DELAY_QUANTILES).map(delay(priority)::quantile).distinct().toArray());
    double[] shares = kindShares();
    int[] occurring = IntStream.range(0, shares.length).filter(kind -> shares[kind] > 0).toArray();
    List<Reach> reaches =
        Arrays.stream(occurring).mapToObj(this::reaches).flatMap(List::stream).distinct().toList();
    reaches.forEach(reach -> drives(reach.driving));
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

  private DistributionFunction delay(int priority) {
    return DistributionFunction.of(input.dispatchDelay(priority));
  }

  private Driving driving(int kind) {
    return new Driving(priority(kind).pace(), priority(kind).plan().speed());
  }

  private DrivingTables.Timer timer(Driving driving) {
    return DrivingTables.fastest(input, driving.pace, driving.speed);
  }

  private List<Reach> reaches(int kind) {
    return Arrays.stream(delays[kind / patterns()])
        .mapToObj(
            delay ->
                new Reach(
                    driving(kind), kind % patterns(), priority(kind).thresholdMinutes() - delay))
        .toList();
  }

  private double[][] drives(Driving driving) {
    return drives.computeIfAbsent(
        driving,
        any -> DrivingTables.table(sites, input.demand().places(), timer(driving), progress));
  }

  private CoverSets sets(Reach reach) {
    double[] shares = pointShares(reach.pattern);
    CoverSets.Builder sets = new CoverSets.Builder();
    for (int point = 0; point < shares.length; point++) {
      sets.add(CoverSets.within(drives(reach.driving)[point], reach.minutes), shares[point]);
    }
    return sets.build(sites.length);
  }

  private ServiceTimeBounds service(int kind, Progress part) {
    SimulationInput.Priority priority = priority(kind);
    Driving driving = driving(kind);
    return services.computeIfAbsent(
        new Work(
            driving,
            kind % patterns(),
            priority.scene(),
            priority.transportProbability(),
            priority.handover()),
        work ->
            new ServiceTimeBounds(
                input,
                priority,
                DrivingTables.grouped(drives(driving), sites, timer(driving), MOST_SERVICE_SITES),
                pointShares(work.pattern),
                ambulances,
                part));
  }

  /**
   * Whether every value of v is exact. If not, some are too low, so the bound is still valid but
   * weaker.
   */
  public boolean isExact() {
    return uncovered.values().stream().allMatch(each -> each.exact);
  }

  /**
   * Returns v(m) for this many free ambulances, averaged over all kinds of call and levels of
   * delay.
   */
  public double uncovered(int free) {
    double sum = 0;
    for (int level = 0; level < DELAY_QUANTILES.length; level++) {
      for (Map.Entry<Integer, Kind> each : kinds.entrySet()) {
        int priority = each.getKey() / patterns();
        Kind kind = each.getValue();
        if (level < delays[priority].length) {
          double chance = chanceBelow(priority, level + 1) - chanceBelow(priority, level);
          sum += chance * kind.share * kind.uncovered.get(level).with(free);
        }
      }
    }
    return sum;
  }

  /** The chance that a call of this priority has a level of delay below the given one. */
  private double chanceBelow(int priority, int level) {
    if (level == 0 || level == delays[priority].length) {
      return level == 0 ? 0 : 1;
    }
    return delay(priority).atMost(Math.nextDown(delays[priority][level]));
  }

  /**
   * Returns η_m(r), averaged over all kinds of call: an upper limit on the chance that a call is
   * finished within these minutes, when this many ambulances are free.
   */
  public double servedWithin(int free, double minutes) {
    return kinds.values().stream()
        .mapToDouble(kind -> kind.share * kind.service.chanceWithin(free, minutes))
        .sum();
  }

  /**
   * Runs the bounding queue on the same calls that policies meet on these streams.
   *
   * @param fleet the rostered hours of each ambulance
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
            late[call.priority()] += kind.uncovered.get(level(call)).with(free);
            waiting[0] += free == 0 ? 1 : 0;
          }
          queue.serve(call.readyMinute(), kind.service.minutes(free, call.chance()));
        });
    return new Count(calls, late, waiting[0]);
  }

  /** The index of the highest level of delay that is not above the call's delay. */
  private int level(Arrivals.Arrival call) {
    int found = Arrays.binarySearch(delays[call.priority()], call.delayMinutes());
    return found >= 0 ? found : Math.max(0, -found - 2);
  }
}
