package org.ambit.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Sets the results of several scenarios side by side, as if they were policies of one. */
final class Merger {
  private Merger() {}

  /**
   * What the scenarios do not have in common is left out: priorities, areas, targets, and the
   * bound.
   */
  static Results of(List<Results> sources) {
    Results first = sources.getFirst();
    List<String> names = names(sources);
    double step = sources.stream().mapToDouble(Results::curveStepMinutes).max().orElseThrow();
    boolean samePriorities = agree(sources, Results::priorities);
    boolean sameAreas =
        agree(
            sources,
            each ->
                each.annex().atlas().areas().stream()
                    .map(area -> area.outline().isEmpty() ? area.name() : area.outline())
                    .toList());
    Atlas atlas = first.annex().atlas();
    return new Results(
        String.join(" and ", names),
        sources.stream().anyMatch(Results::synthetic),
        first.scenario(),
        first.data(),
        first.run(),
        sources.stream().mapToInt(Results::ambulances).min().orElseThrow(),
        sources.stream()
            .flatMap(each -> each.thresholdMinutes().stream())
            .distinct()
            .sorted()
            .toList(),
        samePriorities ? first.priorities() : List.of(),
        step,
        IntStream.range(0, sources.size())
            .boxed()
            .flatMap(
                i ->
                    sources.get(i).policies().stream()
                        .map(
                            policy ->
                                policy.renamed(
                                    names.get(i) + ": " + policy.policy(),
                                    Map.of(),
                                    step / sources.get(i).curveStepMinutes())))
            .toList(),
        samePriorities && agree(sources, Results::targets) ? first.targets() : List.of(),
        null,
        new Annex(Map.of(), sameAreas ? atlas : Atlas.NONE, List.of()));
  }

  /** Those of their scenarios, numbered if two are alike. */
  static List<String> names(List<Results> sources) {
    boolean distinct = sources.stream().map(Results::name).distinct().count() == sources.size();
    return IntStream.range(0, sources.size())
        .mapToObj(i -> sources.get(i).name() + (distinct ? "" : " " + (i + 1)))
        .toList();
  }

  private static boolean agree(List<Results> sources, Function<Results, Object> part) {
    return sources.stream().map(part).distinct().count() == 1;
  }

  /** What a reader of the comparison must know. */
  static List<String> caveats(List<Results> sources) {
    List<String> caveats = new ArrayList<>();
    if (!agree(sources, Results::thresholdMinutes)) {
      caveats.add(
          "The scenarios have different thresholds, so a late call is not the same thing in each.");
    }
    if (!agree(sources, Results::run)) {
      caveats.add(
          "The runs differ in seed, length or replications, which makes their differences less precise. The heading gives those of the first.");
    }
    if (of(sources).annex().atlas().areas().isEmpty()) {
      caveats.add("The results have no areas in common, so there are no maps.");
    }
    return caveats;
  }
}
