package org.ambit.runner;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ambit.policy.Call;
import org.ambit.policy.Fleet;
import org.ambit.policy.Parameters;
import org.ambit.policy.Region;
import org.ambit.policy.Status;
import org.ambit.runner.policies.ConfiguredPolicy;

/** The papers' rules, written straight from their formulas. Every point of demand is a zone. */
record PlainDispatch(Region region, Parameters parameters, Call call, Fleet fleet) {
  private List<Integer> idle() {
    return IntStream.range(0, fleet.available().size()).mapToObj(fleet.available()::get).toList();
  }

  private double drive(int ambulance) {
    return region.sirenMinutes(place(ambulance), call.place());
  }

  private int place(int ambulance) {
    return usesDestinations() ? fleet.destination(ambulance) : fleet.place(ambulance);
  }

  private boolean usesDestinations() {
    return ((ConfiguredPolicy) parameters).values().containsValue("destination");
  }

  private int closest(List<Integer> ambulances) {
    return Collections.min(ambulances, Comparator.comparingDouble(this::drive));
  }

  private static List<Integer> best(List<Integer> ambulances, ToDoubleFunction<Integer> score) {
    double most = ambulances.stream().mapToDouble(score).max().orElseThrow();
    return ambulances.stream()
        .filter(each -> score.applyAsDouble(each) >= most - 1e-9 * Math.abs(most))
        .toList();
  }

  int preparedness() {
    double[] delta = parameters.numbers("delta");
    List<Integer> near =
        idle().stream()
            .filter(each -> drive(each) <= delta[call.priority() % delta.length])
            .toList();
    if (near.isEmpty()) {
      return closest(idle());
    }
    List<Integer> best =
        best(
            near, each -> areaWithout(each) / (parameters.flag("composite") ? 1 + drive(each) : 1));
    return parameters.text("ties").equals("closer") ? closest(best) : best.getFirst();
  }

  private double areaWithout(int sent) {
    double[] levels =
        IntStream.range(0, region.demandPointCount())
            .mapToDouble(zone -> level(zone, sent))
            .toArray();
    double mean = Arrays.stream(levels).average().orElseThrow();
    double meanGap =
        Arrays.stream(levels)
            .flatMap(a -> Arrays.stream(levels).map(b -> Math.abs(a - b)))
            .average()
            .orElseThrow();
    double gini = mean == 0 ? 0 : meanGap / (2 * mean);
    return switch (parameters.text("aggregate")) {
      case "misery" -> Arrays.stream(levels).min().orElseThrow();
      case "sen" -> mean * (1 - gini);
      case "dagum" -> mean * (1 - gini) / (1 + gini);
      default -> mean;
    };
  }

  private double level(int zone, int sent) {
    double[] minutes =
        idle().stream()
            .filter(each -> each != sent)
            .mapToDouble(each -> region.sirenMinutes(place(each), region.demandPlace(zone)))
            .sorted()
            .toArray();
    double ratio = parameters.text("contribution").equals("halving") ? 0.5 : 1;
    return IntStream.range(0, minutes.length)
            .mapToDouble(i -> Math.pow(ratio, i) / (1 + minutes[i]))
            .sum()
        / region.demandShare(zone);
  }

  int mexclp() {
    double longest = drive(closest(idle())) + parameters.number("max-extra");
    List<Integer> allowed = idle().stream().filter(each -> drive(each) <= longest).toList();
    List<Integer> inTime =
        allowed.stream().filter(each -> reaches(each, call.place(), call.priority())).toList();
    return closest(
        best(
            inTime.isEmpty() ? allowed : inTime,
            each -> coverageWithout(each) - coverageWithout(-1) - 1e-4));
  }

  private boolean reaches(int ambulance, int place, int priority) {
    boolean atStation = usesDestinations() || fleet.status(ambulance) == Status.AT_STATION;
    return region.dispatchDelayMinutes()
            + (atStation ? region.turnoutMinutes() : 0)
            + region.sirenMinutes(place(ambulance), place)
        <= region.thresholdMinutes(priority);
  }

  private double coverageWithout(int sent) {
    double covered = 0;
    for (int zone = 0; zone < region.demandPointCount(); zone++) {
      for (int priority = 0; priority < region.priorityCount(); priority++) {
        int count = 0;
        for (int each : idle()) {
          count += each != sent && reaches(each, region.demandPlace(zone), priority) ? 1 : 0;
        }
        covered +=
            region.demandShare(zone)
                * region.priorityShare(priority)
                * (1 - Math.pow(parameters.number("q"), count));
      }
    }
    return covered;
  }
}
