package org.ambit.policies.preparedness;

import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ambit.policy.DispatchPolicy;
import org.ambit.policy.Dispatcher;
import org.ambit.policy.Parameters;
import org.ambit.policy.Preparation;
import org.ambit.policy.Refusal;
import org.ambit.policy.Region;

/**
 * Sends the ambulance whose absence leaves the area best prepared for the next calls (Lee 2011).
 */
public final class Preparedness implements DispatchPolicy {
  @Override
  public Supplier<Dispatcher> prepare(Preparation preparation) {
    Region region = preparation.region();
    Parameters parameters = preparation.parameters();
    AmbulanceRanking.Rule rule =
        new AmbulanceRanking.Rule(
            byPriority(parameters.numbers("delta"), region.priorityCount()),
            parameters.flag("composite"),
            parameters.text("ties").equals("closer"));
    noteSimplifications(preparation);
    ZoneContribution contributions =
        new ZoneContribution(region, preparation.zones(parameters.integer("zones")));
    boolean halving = parameters.text("contribution").equals("halving");
    int fleetSize = region.ambulanceCount();
    Supplier<AmbulanceRanking> rankings =
        () ->
            new AmbulanceRanking(
                rule, new PreparednessLevels(contributions, halving, fleetSize), fleetSize);

    String name = parameters.text("aggregate");
    if (name.equals("adaptive")) {
      double exploration = parameters.number("exploration");
      int memory = parameters.integer("memory");
      return () ->
          new AdaptiveDispatcher(
              rankings.get(), new AdviserLearner(Aggregate.values().length, exploration, memory));
    }
    Aggregate aggregate = Aggregate.valueOf(name.toUpperCase(Locale.ROOT));
    return () -> dispatcher(rankings.get(), aggregate);
  }

  /** Lee's measure has one driving time between two places, and one kind of ambulance. */
  private static void noteSimplifications(Preparation preparation) {
    Region region = preparation.region();
    if (region.periodCount() > 1) {
      preparation.note(
          "It measures preparedness with the usual speeds and the whole week's demand in every period.");
    }
    if (IntStream.range(0, region.ambulanceCount()).anyMatch(each -> isUnusual(region, each))) {
      preparation.note(
          "It counts every free ambulance alike towards preparedness, whatever its type's speed and whichever calls it may take.");
    }
  }

  private static boolean isUnusual(Region region, int ambulance) {
    return region.speedFactor(ambulance) != region.speedFactor(0)
        || region.tripOverheadMinutes(ambulance) != region.tripOverheadMinutes(0)
        || IntStream.range(0, region.priorityCount())
            .anyMatch(each -> region.mayTake(ambulance, each) != region.mayTake(0, each));
  }

  private static Dispatcher dispatcher(AmbulanceRanking ranking, Aggregate aggregate) {
    return (call, fleet) -> {
      if (!ranking.consider(call, fleet)) {
        return ranking.closest();
      }
      ranking.levels.update(fleet);
      return ranking.best(aggregate);
    };
  }

  private static double[] byPriority(double[] delta, int priorities) {
    if (delta.length != 1 && delta.length != priorities) {
      throw new Refusal(
          "delta has "
              + delta.length
              + " values. Give one, or one for each priority, of which the scenario has "
              + priorities
              + ".");
    }
    return IntStream.range(0, priorities).mapToDouble(i -> delta[i % delta.length]).toArray();
  }
}
