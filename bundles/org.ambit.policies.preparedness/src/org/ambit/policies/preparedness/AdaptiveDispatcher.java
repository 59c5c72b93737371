package org.ambit.policies.preparedness;

import java.util.Arrays;
import org.ambit.policy.Call;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Fleet;

/**
 * Learns during a replication which {@link Aggregate} to follow, as Lee (2011, section 5) proposes.
 * A choice is charged with the minutes by which its drive exceeds the closest ambulance's, and with
 * the drives that the next calls can expect from the ambulances that are idle then. It uses
 * expected drives because the actual ones are far noisier.
 */
final class AdaptiveDispatcher implements Dispatcher {
  private static final Aggregate[] AGGREGATES = Aggregate.values();

  private final AmbulanceRanking ranking;
  private final AdviserLearner learner;
  private final int[] proposals = new int[AGGREGATES.length];

  AdaptiveDispatcher(AmbulanceRanking ranking, AdviserLearner learner) {
    this.ranking = ranking;
    this.learner = learner;
  }

  @Override
  public int select(Call call, Fleet fleet) {
    ranking.levels.update(fleet);
    learner.observe(ranking.levels.expectedDriveMinutes(fleet.idle()));
    if (!ranking.consider(call, fleet)) {
      return ranking.closest();
    }
    Arrays.setAll(proposals, i -> ranking.best(AGGREGATES[i]));
    return learner.choose(proposals, ranking::extraMinutes, fleet.random());
  }
}
