package org.ambit.policies.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.policy.Fleet;
import org.ambit.policy.Preparation;
import org.ambit.policy.Redeployer;
import org.ambit.policy.Region;
import org.ambit.policy.Trial;
import org.ambit.policy.Zones;

/**
 * The features by which the {@link Tuned} policy scores stations. Given a weight for each, it makes
 * a redeployer.
 *
 * <p>A station's worth is a weighted sum of the expected coverage that the ambulance would add
 * there within four radii, plus a bonus for that station. The score then allows for the drive: a
 * long one discounts the worth and has a cost, which can change with the number of idle ambulances.
 * The ambulance's home gets a bonus too. One more weight adjusts q, the probability that an
 * ambulance is busy.
 */
final class StationFeatures {
  /**
   * The radius of each measure of coverage, as a multiple of the main radius. That is the longest
   * drive that is in time or, if the aim is a short mean response, 1.3 times the pilot run's usual
   * drive.
   */
  private static final double[] RADII = {1, 0.5, 0.75, 1.4};

  /**
   * The number of zones for the measures other than the main one. The main one uses every demand
   * point if the aim is few late calls, and twice this many zones otherwise.
   */
  private static final int ROUGH_ZONES = 200;

  /**
   * Indices into the weights. The weights of the radii come first, then these five, and from {@code
   * BONUS} on one for each station. {@link #names} says what each means.
   */
  private static final int BUSY = RADII.length;

  private static final int DRIVE = BUSY + 1;
  private static final int DELAY = BUSY + 2;
  private static final int HOME = BUSY + 3;
  private static final int SLACK = BUSY + 4;
  private static final int BONUS = BUSY + 5;

  private final Region region;
  private final VehicleGroups types;
  private final List<List<StationReach>> reaches;
  private final boolean late;
  private final double busy;
  private final double usualMinutes;
  private final double leastGain;

  StationFeatures(Preparation preparation, boolean late) {
    this.late = late;
    region = preparation.region();
    types = new VehicleGroups(region);
    Trial pilot = preparation.pilot();
    busy = Math.clamp(pilot.utilization(), 0.05, 0.9);
    usualMinutes =
        Math.clamp(
            pilot.meanResponseMinutes() - region.dispatchDelayMinutes() - region.turnoutMinutes(),
            0.1,
            60);
    StationReach.DriveLimit main =
        late ? StationReach.timeToDrive(region) : (priority, turnout) -> 1.3 * usualMinutes;
    Zones exact = preparation.zones(late ? Integer.MAX_VALUE : 2 * ROUGH_ZONES);
    Zones rough = preparation.zones(ROUGH_ZONES);
    reaches = new ArrayList<>();
    for (double radius : RADII) {
      StationReach.DriveLimit minutes =
          (priority, turnout) -> radius * main.minutes(priority, turnout);
      reaches.add(StationReach.within(minutes, radius == 1 ? exact : rough, preparation, types));
    }
    leastGain = preparation.parameters().number("min-gain") / (1 - busy);
  }

  List<String> names() {
    return Stream.of(
            Arrays.stream(RADII)
                .mapToObj(radius -> "coverage within " + radius + " of the main reach"),
            Stream.of(
                "change in the log odds of q",
                "cost of the drive",
                "loss of worth by the drive",
                "bonus for home",
                "relief on the drive when many are idle"),
            IntStream.range(0, region.stationCount())
                .mapToObj(station -> "bonus for " + region.stationName(station)))
        .flatMap(names -> names)
        .toList();
  }

  /**
   * The weights from which the search starts. If the aim is few late calls, they make the policy
   * equal to {@link Dmexclp}. If it is a short mean response, all radii count equally, because the
   * mean drive is the uncovered share of demand summed over all radii.
   */
  double[] start() {
    double[] weights = new double[BONUS + region.stationCount()];
    Arrays.fill(weights, 0, RADII.length, late ? 0 : 0.4);
    weights[0] = late ? 1 : 0.4;
    return weights;
  }

  /**
   * The standard deviation of the search's trial changes to each weight. The first weight is held
   * fixed, since it only sets the scale. With much larger steps, the search would find weights that
   * tolerate being disturbed, rather than the best ones.
   */
  double[] steps() {
    double[] steps = new double[BONUS + region.stationCount()];
    Arrays.fill(steps, 0.025);
    Arrays.fill(steps, 1, RADII.length, 0.12);
    steps[0] = 0;
    steps[BUSY] = 0.25;
    return steps;
  }

  Redeployer redeployer(double[] weights) {
    double odds = busy / (1 - busy) * StrictMath.exp(Math.clamp(weights[BUSY], -10, 10));
    int fleetSize = region.ambulanceCount();
    List<StationCoverage> coverages =
        reaches.stream()
            .map(reach -> new StationCoverage(reach, types, odds / (1 + odds), fleetSize))
            .toList();
    // One ambulance adds roughly this share of coverage. Measuring the other features in this unit
    // makes the weights mean about the same in any region.
    double unit = 1.0 / Math.min(fleetSize, 2 * region.stationCount());
    return new BestStation(region, types, coverages, leastGain) {
      @Override
      double worth(int ambulance, int station) {
        double worth = unit * weights[BONUS + station];
        for (int radius = 0; radius < RADII.length; radius++) {
          worth += weights[radius] * coverages.get(radius).gain(ambulance, station);
        }
        return worth;
      }

      @Override
      double score(double worth, int ambulance, int station, Fleet fleet) {
        double drive = minutes(ambulance, station, fleet) / usualMinutes;
        double slack = 5 * ((double) fleet.available().size() / fleetSize - (1 - busy));
        double home = station == region.home(ambulance) ? weights[HOME] : 0;
        return worth / (1 + Math.abs(weights[DELAY]) * drive)
            + unit * (home - (weights[DRIVE] - weights[SLACK] * slack) * drive);
      }
    };
  }
}
