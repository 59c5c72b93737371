package org.ambit.study.location;

import java.util.ArrayList;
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
import org.ambit.optimization.CoverSets;
import org.ambit.optimization.ExpectedCoverModel;
import org.ambit.optimization.LocationData;
import org.ambit.optimization.Placement;
import org.ambit.optimization.SiteLimits;
import org.ambit.optimization.TimeBudget;
import org.ambit.simulation.SimulationInput;
import org.ambit.study.LoadedScenario;
import org.ambit.study.PilotRun;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Chooses stations and homes by a location model. */
public final class StationLocator {
  /** For placing a fleet where the user has set no time limit. */
  private static final double BRIEF_SECONDS = 10;

  /** The models. */
  public enum Model {
    P_MEDIAN,
    MCLP,
    MEXCLP;

    /**
     * The count that describes the scenario as it is: its ambulances on duty at the peak for
     * MEXCLP, and its usable stations for the other models.
     */
    public int present(SimulationInput input) {
      return this == MEXCLP
          ? WeeklyHours.mostAtOnce(input.roster())
          : (int) input.stations().stream().filter(station -> station.capacity() > 0).count();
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
   * @param keepsStations whether all the scenario's stations must be used
   * @param busy the chance that an ambulance is busy; if null, a pilot run gives it
   */
  public record Request(
      Model model,
      int count,
      List<String> fixed,
      boolean keepsStations,
      @Nullable Double busy,
      double seconds) {}

  /**
   * A chosen site. Its count is its number of ambulances with MEXCLP, and 1 with the other models.
   */
  public record Choice(String name, String place, int count, boolean added, boolean fixed) {}

  /**
   * What was found.
   *
   * @param totalWeight of all demand
   * @param notes what the model leaves out of the scenario
   */
  public record Answer(
      Request request,
      Placement placement,
      List<Choice> choices,
      double totalWeight,
      OptionalDouble busy,
      List<String> notes) {
    public List<String> fixedNames() {
      return choices.stream().filter(Choice::fixed).map(Choice::name).toList();
    }
  }

  private final CandidateSites candidates;
  private final SimulationInput input;
  private final Progress progress;
  private final LocationData data;
  private @Nullable CoverSets sets;

  public StationLocator(CandidateSites candidates, Progress progress) {
    this.candidates = candidates;
    this.progress = progress;
    input = candidates.loaded.input();
    data = new LocationData(input, candidates.places, progress);
  }

  /** Returns the scenario with the homes that give its fleet the most expected coverage. */
  public static LoadedScenario house(LoadedScenario loaded, Progress progress) {
    return new StationLocator(CandidateSites.stationsOf(loaded), progress)
        .withFleetOf(EcoreUtil.copy(loaded.scenario()));
  }

  /**
   * Gives the fleet in a copy of the scenario the homes with the most expected coverage. The copy
   * is changed. The candidates must be just the scenario's stations.
   */
  public LoadedScenario withFleetOf(Scenario copy) {
    List<WeeklyHours> roster = FleetChanges.roster(copy);
    double busy = busyFraction(roster, WeeklyHours.mostAtOnce(roster));
    SiteLimits limits =
        sites(
            new int[candidates.places.length],
            site -> candidates.capacity(site),
            WeeklyHours.mostAtOnce(roster));
    int[] counts =
        new TieBreaker(sets(), limits, busy)
            .improve(
                cover(limits, busy, BRIEF_SECONDS).counts(), input, data.totalWeight(), progress);
    FleetChanges.house(
        copy,
        Arrays.stream(ExpectedCoverModel.ranked(sets(), counts, busy))
            .mapToObj(copy.getStations()::get)
            .toList());
    return candidates.loaded.withFleetOf(copy);
  }

  private CoverSets sets() {
    CoverSets known = sets instanceof CoverSets made ? made : data.coverSets();
    sets = known;
    return known;
  }

  private Placement cover(SiteLimits sites, double busy, double seconds) {
    return ExpectedCoverModel.solve(sets(), sites, busy, new TimeBudget(seconds, progress));
  }

  /**
   * Estimates how busy ambulances are in a fleet with this mix of shifts, scaled to have {@code
   * peak} on duty at once.
   */
  private double busyFraction(List<WeeklyHours> roster, int peak) {
    return PilotRun.busyFraction(
        input,
        roster.stream().mapToDouble(WeeklyHours::share).sum()
            * peak
            / WeeklyHours.mostAtOnce(roster),
        progress);
  }

  private static SiteLimits sites(int[] least, IntUnaryOperator room, int count) {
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
    return new SiteLimits(least, most, count);
  }

  public Answer solve(Request request) {
    boolean expected = request.model == Model.MEXCLP;
    SiteLimits sites =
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
    List<Choice> choices = new ArrayList<>();
    for (int site = 0; site < candidates.places.length; site++) {
      int count = placement.counts()[site];
      if (count > 0) {
        String place = candidates.loaded.geography().describe(candidates.places[site]);
        boolean added = site >= candidates.existing;
        choices.add(
            new Choice(candidates.name(site), place, count, added, sites.least()[site] > 0));
      }
    }
    return new Answer(
        request, placement, List.copyOf(choices), data.totalWeight(), busy, data.simplifications());
  }

  private double busyFraction(Request request, int peak) {
    return request.busy instanceof Double given ? given : busyFraction(input.roster(), peak);
  }

  private int[] fixed(Request request) {
    int[] least = new int[candidates.places.length];
    for (int site = 0; site < least.length; site++) {
      if (request.keepsStations && site < candidates.existing && candidates.capacity(site) > 0) {
        least[site] = 1;
      }
    }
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
   * Applies an answer to a copy of the scenario, and loads that. MEXCLP sets the size of the fleet
   * and closes no station. The other models keep only the chosen sites, and MEXCLP spreads the
   * present fleet over them.
   */
  public LoadedScenario apply(Answer answer) {
    Request request = answer.request;
    int[] chosen = answer.placement.counts();
    boolean expected = request.model == Model.MEXCLP;
    int peak = expected ? request.count : WeeklyHours.mostAtOnce(input.roster());
    double busy = busyFraction(request, peak);
    int[] counts = chosen;
    if (!expected) {
      // Each chosen site gets an ambulance, if there are enough of them.
      int[] least = peak >= request.count ? chosen : new int[chosen.length];
      SiteLimits limits = sites(least, site -> chosen[site] * candidates.capacity(site), peak);
      counts = cover(limits, busy, BRIEF_SECONDS).counts();
    }
    Scenario scenario = FleetChanges.withPeak(candidates.loaded.scenario(), peak);
    Map<Integer, Station> stations =
        candidates.open(
            scenario, site -> chosen[site] > 0 || expected && site < candidates.existing);
    FleetChanges.house(
        scenario,
        Arrays.stream(ExpectedCoverModel.ranked(sets(), counts, busy))
            .mapToObj(stations::get)
            .toList());
    return LoadedScenario.load(scenario, candidates.loaded.file(), null, progress);
  }
}
