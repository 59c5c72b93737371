package org.ambit.policies.adp;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ambit.policy.Call;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Fleet;
import org.ambit.policy.Observer;
import org.ambit.policy.Preparation;
import org.ambit.policy.Redeployer;
import org.ambit.policy.Region;

/**
 * Learns the values of states by simulating day after day (Schmid 2012, section 4). During training
 * it acts as the dispatcher and the redeployer, and observes each assignment.
 *
 * <p>Each decision gives one observation of the value of the state that the previous decision left:
 * this decision's cost plus the discounted value of the state that it leaves in turn. The cost is
 * the response time for a dispatch, and 0 for a relocation. The horizon is one day, so the last
 * state of each day is observed to have the value 0.
 *
 * <p>Early values mean little, so training starts with myopic decisions (the closest ambulance, and
 * home) and follows the learned values more often as the days pass. The days follow one another
 * without resetting the fleet, as they do when the policy is used.
 */
final class AdpTraining implements Dispatcher, Redeployer, Observer {
  static final int CURVE_POINTS = 100;

  /**
   * How to train. A kind of decision that is not learned is always myopic.
   *
   * @param stepSize the paper's α: how far a value moves towards each observation
   * @param decay the paper's δ: on day n, a decision is myopic with the chance exp(−δn)
   * @param discount the paper's γ, which is applied once for each decision
   * @param avoidsUnseen whether decisions shun states that have never been met, instead of taking
   *     their value as 0
   * @param dispatches whether dispatch is learned
   * @param relocates whether relocation is learned
   */
  record Settings(
      double stepSize,
      double decay,
      double discount,
      boolean avoidsUnseen,
      boolean dispatches,
      boolean relocates,
      double days) {}

  private final Preparation preparation;
  private final Region region;
  private final StateAggregation states;
  private final Settings settings;
  private final ValueTable values;
  private final GreedyDecisions greedy;
  private final int[] state;

  /**
   * For each part of the day, a moving average of the observed values. If unseen states are
   * avoided, a new state starts from this value.
   */
  private final double[] usualValues;

  private final double[] curveMinutes = new double[CURVE_POINTS];
  private final long[] curveCalls = new long[CURVE_POINTS];

  /** The table's row for the state that the previous decision left. */
  private int previous = ValueTable.ABSENT;

  private int previousPart;
  private long day;
  private double myopicChance = 1;

  AdpTraining(Preparation preparation, StateAggregation states, Settings settings) {
    this.preparation = preparation;
    this.states = states;
    this.settings = settings;
    region = preparation.region();
    values = new ValueTable(states, new double[0]);
    greedy = new GreedyDecisions(region, states, values, settings);
    state = new int[states.names().size()];
    usualValues = new double[states.largest()];
  }

  /**
   * Runs the training. For the cache, it returns one array: the mean response in minutes in each
   * hundredth of the training (-1 if that had no call), followed by the contents of the {@link
   * ValueTable}.
   */
  double[] run() {
    preparation.train(this, this, this, 0, settings.days);
    DoubleStream curve =
        IntStream.range(0, CURVE_POINTS)
            .mapToDouble(i -> curveCalls[i] == 0 ? -1 : curveMinutes[i] / curveCalls[i]);
    return DoubleStream.concat(curve, Arrays.stream(values.toArray())).toArray();
  }

  private boolean isMyopic(Fleet fleet) {
    return fleet.random().nextDouble() < myopicChance;
  }

  @Override
  public int select(Call call, Fleet fleet) {
    return settings.dispatches && !isMyopic(fleet)
        ? greedy.select(call, fleet)
        : fleet.available().minimizing(ambulance -> fleet.driveMinutes(ambulance, call));
  }

  @Override
  public void assigned(Call call, double responseMinutes, Fleet fleet) {
    states.observe(fleet, state);
    learn(responseMinutes, fleet);
    int point =
        (int)
            Math.min(
                CURVE_POINTS - 1,
                CURVE_POINTS * call.receivedMinute() / StateAggregation.DAY / settings.days);
    curveMinutes[point] += responseMinutes;
    curveCalls[point]++;
  }

  @Override
  public int stationFor(int ambulance, Fleet fleet) {
    int station = region.home(ambulance);
    if (settings.relocates && !isMyopic(fleet)) {
      station = greedy.stationFor(ambulance, fleet);
    } else if (!fleet.hasRoom(station)) {
      station = fleet.nearestStation(ambulance);
    }
    states.observe(fleet, state);
    if (station != STAY) {
      state[states.indexOf(station)]++;
    }
    learn(0, fleet);
    return station;
  }

  /**
   * Learns from a decision with this cost in minutes. The field {@link #state} must hold the state
   * that the decision leaves.
   */
  private void learn(double cost, Fleet fleet) {
    double initial = settings.avoidsUnseen ? usualValues[state[0]] : 0;
    int row = values.findOrAdd(state, initial);
    long today = (long) (fleet.minute() / StateAggregation.DAY);
    if (previous != ValueTable.ABSENT) {
      double observed =
          today == day
              ? cost + settings.discount * (row == ValueTable.ABSENT ? initial : values.value(row))
              : 0;
      values.update(previous, observed, settings.stepSize);
      usualValues[previousPart] += 0.01 * (observed - usualValues[previousPart]);
    }
    previous = row;
    previousPart = state[0];
    if (today != day) {
      day = today;
      myopicChance = StrictMath.exp(-settings.decay * day);
      preparation.progress(Math.min(1, day / settings.days));
    }
  }
}
