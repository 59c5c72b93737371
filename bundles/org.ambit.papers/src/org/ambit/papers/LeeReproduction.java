package org.ambit.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.examples.LeeGrid.Demand;
import org.ambit.foundation.Text;
import org.ambit.papers.LeeRuns.Algorithm;
import org.ambit.papers.LeeRuns.Condition;
import org.ambit.papers.Reproduction.Claim;
import org.ambit.papers.Reproduction.Exhibit;

/**
 * Repeats the experiments of Lee (2011), "The role of preparedness in ambulance dispatching", and
 * checks its claims against {@link LeeRuns}.
 */
public final class LeeReproduction {
  private static final List<Algorithm> AGGREGATES =
      List.of(Algorithm.MISERY, Algorithm.SEN, Algorithm.DAGUM, Algorithm.AVERAGE);

  private final LeeRuns runs;

  private LeeReproduction(LeeRuns runs) {
    this.runs = runs;
  }

  public static Reproduction reproduce(ReproductionRunner runner) {
    LeeReproduction lee = new LeeReproduction(new LeeRuns(runner));
    return new Reproduction(
        "Lee (2011)",
        Stream.of(Demand.values()).map(lee::table).toList(),
        Stream.of(lee.directions(), lee.rankings(), lee.sizes()).flatMap(List::stream).toList(),
        List.of(
            "The grid is synthetic. The cornered and bipartite patterns are not in the paper's text. They were chosen to resemble its results, so agreement there is a fit and no confirmation.",
            "Every drive t counts as 1 + t, since the paper's formulas divide by 0. Unless stated, δ is infinite. The paper proposes the adaptive variant but does not test it.",
            Claim.RULE));
  }

  private Exhibit table(Demand demand) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(Stream.of("Ambulances"), LeeRuns.FLEETS.stream().map(String::valueOf))
            .toList());
    for (Algorithm algorithm : Algorithm.values()) {
      Stream<String> minutes =
          runs.conditions(demand)
              .map(condition -> EstimateFormat.minutes(runs.result(condition, algorithm)));
      rows.add(Stream.concat(Stream.of(algorithm.title), minutes).toList());
    }
    return new Exhibit(
        "Mean response in minutes, " + demand.key() + " demand" + fitted(demand), rows);
  }

  private static String fitted(Demand demand) {
    return demand.isFitted() ? " (a fitted pattern)" : "";
  }

  /** The paper's claims about which way an effect goes. */
  private List<Claim> directions() {
    List<Algorithm> alone =
        List.of(Algorithm.ALONE_1, Algorithm.ALONE_3, Algorithm.ALONE_5, Algorithm.ALONE);
    double[] byDelta =
        alone.stream().mapToDouble(each -> meanIncrease(runs.conditions(), each)).toArray();
    double[] aloneByFleet = byFleet(Algorithm.ALONE);
    double[] miseryByFleet = byFleet(Algorithm.MISERY);
    double overall = meanIncrease(runs.conditions(), Algorithm.MISERY);
    double halving = meanIncrease(runs.conditions(), Algorithm.HALVING) - overall;
    List<Condition> small =
        runs.conditions(Demand.CENTRED).filter(each -> each.ambulances() <= 6).toList();
    Claim centred =
        worseIn(
            "The composite is worse than closest in the centred pattern with up to 6",
            small,
            Algorithm.MISERY);
    return List.of(
        worseIn(
            "Preparedness alone is worse than closest in every condition",
            runs.conditions().toList(),
            Algorithm.ALONE),
        new Claim(
            "It gets worse as δ grows", percents(byDelta) + " for 1, 3, 5 and ∞", rises(byDelta)),
        new Claim("It gets worse as the fleet grows", percents(aloneByFleet), rises(aloneByFleet)),
        new Claim(
            "Overall, the composite beats closest", percents(overall) + " on average", overall < 0),
        new Claim(
            "Its gain shows more with more ambulances",
            percents(miseryByFleet),
            miseryByFleet[4] < Math.min(miseryByFleet[0], miseryByFleet[1])),
        centred.noting(
            Text.format(
                ", by %s on average; %s with ties to the closer",
                percents(meanIncrease(small.stream(), Algorithm.MISERY)),
                percents(meanIncrease(small.stream(), Algorithm.CLOSER)))),
        new Claim(
            "Contribution factors of 1 and 1/2^(i−1) differ little",
            percents(halving) + " on average",
            Math.abs(halving) < 1));
  }

  private Claim worseIn(String claim, List<Condition> conditions, Algorithm algorithm) {
    long worse =
        conditions.stream()
            .filter(each -> runs.difference(each, algorithm, Algorithm.CLOSEST).low() > 0)
            .count();
    return new Claim(
        claim,
        "clearly worse in " + worse + " of " + conditions.size(),
        worse == conditions.size());
  }

  /** The paper's claims about which aggregate is best or worst. */
  private List<Claim> rankings() {
    List<Algorithm> overall = ranked(runs.conditions().toList());
    return List.of(
        best(Demand.UNIFORM, Algorithm.DAGUM),
        best(Demand.CENTRED, Algorithm.SEN, Algorithm.DAGUM),
        best(Demand.CORNERED, Algorithm.MISERY),
        best(Demand.BIPARTITE, Algorithm.MISERY),
        new Claim(
            "Overall, average is the worst aggregate",
            describe(overall, runs.conditions().toList()),
            overall.getLast() == Algorithm.AVERAGE));
  }

  private Claim best(Demand demand, Algorithm... claimed) {
    List<Condition> conditions = runs.conditions(demand).toList();
    List<Algorithm> order = ranked(conditions);
    return new Claim(
        "Best in the "
            + demand.key()
            + " pattern: "
            + Stream.of(claimed).map(each -> each.title).collect(Collectors.joining(" and ")),
        describe(order, conditions) + fitted(demand),
        order.subList(0, claimed.length).containsAll(List.of(claimed)));
  }

  private List<Algorithm> ranked(List<Condition> conditions) {
    return AGGREGATES.stream()
        .sorted(Comparator.comparingDouble(each -> meanIncrease(conditions.stream(), each)))
        .toList();
  }

  private String describe(List<Algorithm> order, List<Condition> conditions) {
    return order.stream()
        .map(each -> each.title + " " + percents(meanIncrease(conditions.stream(), each)))
        .collect(Collectors.joining(", "));
  }

  /** The paper's claims about how large an effect is. */
  private List<Claim> sizes() {
    return List.of(
        largest(
            "Misery's largest cut in response time",
            Demand.BIPARTITE,
            7.9,
            each -> -runs.increase(each, Algorithm.MISERY)),
        largest(
            "Average's largest rise in response time",
            Demand.CORNERED,
            6.4,
            each -> runs.increase(each, Algorithm.AVERAGE)),
        largest(
            "The largest gap between the two",
            Demand.CORNERED,
            11.5,
            each -> runs.increase(each, Algorithm.AVERAGE) - runs.increase(each, Algorithm.MISERY)),
        largest(
            "Dagum's largest gain in calls reached",
            Demand.UNIFORM,
            3.0,
            each -> runs.lead(each, Algorithm.DAGUM, Algorithm.CLOSEST)),
        largest(
            "Misery's largest loss in calls reached",
            Demand.CENTRED,
            3.5,
            each -> runs.lead(each, Algorithm.CLOSEST, Algorithm.MISERY)),
        largest(
            "The largest gap between the two",
            Demand.CENTRED,
            4.4,
            each -> runs.lead(each, Algorithm.DAGUM, Algorithm.MISERY)));
  }

  private Claim largest(
      String claim, Demand demand, double theirs, ToDoubleFunction<Condition> figure) {
    double ours = runs.conditions(demand).mapToDouble(figure).max().orElseThrow();
    return Claim.ofSize(claim + ", " + demand.key(), theirs, ours, "%.1f%%").noting(fitted(demand));
  }

  private double[] byFleet(Algorithm algorithm) {
    return LeeRuns.FLEETS.stream()
        .mapToDouble(fleet -> meanIncrease(withFleet(fleet), algorithm))
        .toArray();
  }

  private Stream<Condition> withFleet(int ambulances) {
    return runs.conditions().filter(each -> each.ambulances() == ambulances);
  }

  private double meanIncrease(Stream<Condition> conditions, Algorithm algorithm) {
    return conditions.mapToDouble(each -> runs.increase(each, algorithm)).average().orElseThrow();
  }

  private static boolean rises(double[] values) {
    return IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
  }

  private static String percents(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> Text.format("%+.1f%%", value))
        .collect(Collectors.joining(", "));
  }
}
