package org.ambit.runner;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.foundation.WeeklyHours;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.Station;
import org.ambit.optimization.Budget;
import org.ambit.optimization.CoverSets;
import org.ambit.optimization.Covering;
import org.ambit.optimization.LocationData;
import org.ambit.optimization.Placement;
import org.ambit.optimization.Sites;
import org.ambit.simulation.Problem;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Chooses stations and homes by a location model. */
public final class Locator {
  /** For placing a fleet where the user has set no time limit. */
  private static final double BRIEF_SECONDS = 10;

  /** The models. */
  public enum Model {
    P_MEDIAN,
    MCLP,
    MEXCLP;

    /** The count that a problem has now. */
    public int present(Problem problem) {
      return this == MEXCLP
          ? WeeklyHours.mostAtOnce(problem.roster())
          : (int) problem.stations().stream().filter(station -> station.capacity() > 0).count();
    }

    public String key() {
      return Text.lower(name()).replace('_', '-');
    }
  }

  /**
   * What to solve.
   *
   * @param count sites or, for MEXCLP, ambulances on duty at once
   * @param fixed the names of sites that must be used
   * @param keepsStations whether all the scenario's stations must be
   * @param busy the chance that an ambulance is busy; if null, a pilot run gives it
   */
  public record Request(
      Model model,
      int count,
      List<String> fixed,
      boolean keepsStations,
      @Nullable Double busy,
      double seconds) {}

  /** A chosen site. With MEXCLP, it has so many ambulances. */
  public record Choice(String name, String place, int count, boolean added, boolean fixed) {}

  /**
   * What was found.
   *
   * @param totalWeight of all demand
   */
  public record Answer(
      Request request,
      Placement placement,
      List<Choice> choices,
      double totalWeight,
      OptionalDouble busy) {
    public List<String> fixedNames() {
      return choices.stream().filter(Choice::fixed).map(Choice::name).toList();
    }
  }

  private final Candidates candidates;
  private final Problem problem;
  private final Progress progress;
  private final LocationData data;
  private @Nullable CoverSets sets;

  public Locator(Candidates candidates, Progress progress) {
    this.candidates = candidates;
    this.progress = progress;
    problem = candidates.study.problem();
    data = new LocationData(problem, candidates.places, progress);
  }

  /** The study with the homes that give its fleet the most expected coverage. */
  static Study house(Study study, Progress progress) {
    return new Locator(Candidates.stationsOf(study), progress)
        .withFleetOf(EcoreUtil.copy(study.scenario()));
  }

  /** The same for the fleet of a copy of the scenario, among stations only. */
  Study withFleetOf(Scenario copy) {
    List<WeeklyHours> roster = Fleets.roster(copy);
    double busy = busyFraction(roster, WeeklyHours.mostAtOnce(roster));
    int[] counts =
        cover(
                sites(
                    new int[candidates.places.length],
                    site -> candidates.capacity(site),
                    WeeklyHours.mostAtOnce(roster)),
                busy,
                BRIEF_SECONDS)
            .counts();
    Fleets.house(
        copy,
        Arrays.stream(Covering.ranked(sets(), counts, busy))
            .mapToObj(copy.getStations()::get)
            .toList());
    return candidates.study.withFleetOf(copy);
  }

  private CoverSets sets() {
    CoverSets known = sets instanceof CoverSets made ? made : data.coverSets();
    sets = known;
    return known;
  }

  private Placement cover(Sites sites, double busy, double seconds) {
    return Covering.solve(sets(), sites, busy, new Budget(seconds, progress));
  }

  /** For a fleet with such hours, and this many on duty at the peak. */
  private double busyFraction(List<WeeklyHours> roster, int peak) {
    return Pilot.busyFraction(
        problem,
        roster.stream().mapToDouble(WeeklyHours::share).sum()
            * peak
            / WeeklyHours.mostAtOnce(roster),
        progress);
  }

  private static Sites sites(int[] least, IntUnaryOperator room, int count) {
    int[] most =
        IntStream.range(0, least.length)
            .map(site -> Math.min(count, room.applyAsInt(site)))
            .toArray();
    long total = Arrays.stream(most).asLongStream().sum();
    if (total < count) {
      throw new InputException(
          Text.format(
              "The sites have room for %,d, and %,d are to be placed. Ask for fewer, add candidates, or raise capacities.",
              total, count));
    }
    return new Sites(least, most, count);
  }

  public Answer solve(Request request) {
    boolean expected = request.model == Model.MEXCLP;
    Sites sites =
        sites(
            fixed(request),
            site -> Math.min(candidates.capacity(site), expected ? request.count : 1),
            request.count);
    OptionalDouble busy =
        expected ? OptionalDouble.of(busyFraction(request, request.count)) : OptionalDouble.empty();
    Placement placement =
        request.model == Model.P_MEDIAN
            ? data.medians(sites, request.seconds)
            : cover(sites, busy.orElse(0), request.seconds);
    return new Answer(
        request,
        placement,
        IntStream.range(0, candidates.places.length)
            .filter(site -> placement.counts()[site] > 0)
            .mapToObj(
                site ->
                    new Choice(
                        candidates.name(site),
                        candidates.study.geography().describe(candidates.places[site]),
                        placement.counts()[site],
                        site >= candidates.existing,
                        sites.least()[site] > 0))
            .toList(),
        data.totalWeight(),
        busy);
  }

  private double busyFraction(Request request, int peak) {
    return request.busy instanceof Double given ? given : busyFraction(problem.roster(), peak);
  }

  private int[] fixed(Request request) {
    int[] least =
        IntStream.range(0, candidates.places.length)
            .map(
                site ->
                    request.keepsStations
                            && site < candidates.existing
                            && candidates.capacity(site) > 0
                        ? 1
                        : 0)
            .toArray();
    for (String name : request.fixed) {
      int site = candidates.named(name);
      if (candidates.capacity(site) == 0) {
        throw new InputException(
            Text.quote(name)
                + " has a capacity of 0, so it cannot be fixed. Raise that, or leave it out.");
      }
      least[site] = 1;
    }
    if (Arrays.stream(least).sum() > request.count) {
      throw new InputException(
          Text.format(
              "%,d sites are fixed, but only %,d may be used. Raise -p, or fix fewer.",
              Arrays.stream(least).sum(), request.count));
    }
    return least;
  }

  /**
   * The answer as a study. MEXCLP sets the size of the fleet and closes no station. The other
   * models keep only the chosen sites, and MEXCLP spreads the present fleet over them.
   */
  public Study apply(Answer answer) {
    Request request = answer.request;
    int[] chosen = answer.placement.counts();
    boolean expected = request.model == Model.MEXCLP;
    int peak = expected ? request.count : WeeklyHours.mostAtOnce(problem.roster());
    double busy = busyFraction(request, peak);
    int[] counts =
        expected
            ? chosen
            : cover(
                    sites(
                        peak >= request.count ? chosen : new int[chosen.length],
                        site -> chosen[site] * candidates.capacity(site),
                        peak),
                    busy,
                    BRIEF_SECONDS)
                .counts();
    Scenario scenario = Fleets.withPeak(candidates.study.scenario(), peak);
    Map<Integer, Station> stations =
        candidates.open(
            scenario, site -> chosen[site] > 0 || expected && site < candidates.existing);
    Fleets.house(
        scenario,
        Arrays.stream(Covering.ranked(sets(), counts, busy)).mapToObj(stations::get).toList());
    return Study.load(scenario, candidates.study.file(), null, progress);
  }
}
