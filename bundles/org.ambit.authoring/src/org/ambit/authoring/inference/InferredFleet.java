package org.ambit.authoring.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.foundation.WeeklyHours;
import org.ambit.importer.calls.UnitKinds.Kind;
import org.ambit.model.FittedPart;
import org.ambit.model.ScenarioParts;
import org.ambit.model.SettingOrigins;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.model.scenario.Shift;
import org.ambit.model.scenario.Station;
import org.ambit.model.scenario.StationKind;
import org.ambit.study.location.ExpectedDrive;

/**
 * Writes inferred crews into their scenario. Calibration comes back to it for what the log does not
 * show: where roaming ambulances wait, and the margins of pooled shifts.
 */
public final class InferredFleet {
  /** Crews are posted for the sake of these moments of the week, which cover its days and hours. */
  private static final int[] MOMENTS =
      IntStream.range(0, 8).map(i -> i % 7 * WeeklyHours.DAY + 180 * i + 100).toArray();

  private final ServiceRecord record;
  private final Scenario scenario;
  private final CallCells cells;
  private final List<Crew> crews;
  private final List<PostLayout> layouts = new ArrayList<>();
  private final Map<Crew, Station> homes = new IdentityHashMap<>();
  private final List<Station> invented = new ArrayList<>();
  private final List<Kind> roamingKinds;
  private final boolean inTheStreet;
  private double[][] betweenCells = {};
  private double marginMinutes;

  InferredFleet(ServiceRecord record, List<String> notes) {
    this.record = record;
    scenario = record.scenario;
    scenario.getAmbulances().clear();
    List.copyOf(scenario.getStations()).forEach(record::removeIfFitted);
    scenario
        .getStations()
        .forEach(station -> SettingOrigins.unfit(station, Literals.STATION__CAPACITY));
    if (record.waitingSites().isEmpty()) {
      record.addSite("Post", record.place(0), StationKind.POST);
    }
    cells = CallCells.of(record);
    HomeFit found = new HomeFit(record, cells, notes);
    crews = RosterFit.of(record, found, notes);
    roamingKinds =
        record.typedKinds().stream().filter(kind -> kind.ambulance() && found.roams(kind)).toList();
    inTheStreet =
        HomeFit.waitInTheStreet(roamingKinds.stream().flatMap(kind -> record.jobs(kind).stream()));
    boolean invents = inTheStreet && !hasGivenPosts();
    layouts.addAll(invents ? PostLayout.INVENTED : List.of());
    layouts.add(PostLayout.GIVEN_SITES);
    if (invents) {
      layouts.add(PostLayout.GIVEN_SITES_CROWDED);
    }
    post(layouts.getFirst());
  }

  /** A note on where the roaming ambulances now wait, if there are any. */
  public Optional<String> postingNote() {
    String who =
        "The calls of "
            + roamingKinds.stream().map(Kind::name).collect(Collectors.joining(" and "))
            + " show no fixed homes";
    String where =
        invented.isEmpty()
            ? "they are spread over the given sites by demand."
            : "they are given " + Text.count(invented.size(), "post") + " by demand.";
    String note =
        inTheStreet && !hasGivenPosts()
            ? who
                + ", and crews set off at once, so they wait at posts. The log does not say where those are; a stations table with the kind \"post\" would. Until then "
                + where
            : who + ", so " + where;
    return Optional.of(note).filter(any -> !roamingKinds.isEmpty());
  }

  private boolean hasGivenPosts() {
    return scenario.getStations().stream()
        .anyMatch(
            each ->
                each.getKind() == StationKind.POST
                    && SettingOrigins.isGiven(each, Literals.STATION__KIND));
  }

  /** The layouts that may be true. The first is in use. */
  public List<PostLayout> layouts() {
    return layouts;
  }

  /**
   * Whether no ambulance has a home of its own, so that a redeployment policy may be moving them
   * all.
   */
  public boolean allRoam() {
    return ambulances().allMatch(crew -> crew.home().isEmpty());
  }

  public boolean hasMargin() {
    return ambulances().anyMatch(Crew::pooled);
  }

  private Stream<Crew> ambulances() {
    return crews.stream().filter(crew -> crew.type().isTransports());
  }

  /** Adds so many minutes to both ends of each pooled shift of an ambulance. */
  public void setMargin(double minutes) {
    marginMinutes = minutes;
    write();
  }

  private String hoursText(Crew crew) {
    return crew.hours(crew.type().isTransports() ? marginMinutes : 0);
  }

  private WeeklyHours hours(Crew crew) {
    return WeeklyHours.parse(hoursText(crew));
  }

  /**
   * Gives the scenario the posts of a layout, and each roaming ambulance one of them as its home.
   */
  public void post(PostLayout layout) {
    scenario.getAmbulances().clear();
    invented.forEach(record::removeIfFitted);
    invented.clear();
    scenario
        .getStations()
        .forEach(station -> SettingOrigins.unfit(station, Literals.STATION__CAPACITY));
    homes.clear();
    List<Crew> roaming = new ArrayList<>();
    for (Crew crew : crews) {
      crew.home()
          .filter(home -> hasRoom(home, crew))
          .ifPresentOrElse(home -> homes.put(crew, home), () -> roaming.add(crew));
    }
    if (!roaming.isEmpty()) {
      List<Station> sites =
          sitesOf(layout, WeeklyHours.mostAtOnce(roaming.stream().map(this::hours).toList()));
      for (Station unused : record.waitingSites()) {
        if (!sites.contains(unused) && ambulances().noneMatch(crew -> homes.get(crew) == unused)) {
          SettingOrigins.fit(unused, Literals.STATION__CAPACITY, 0);
        }
      }
      staff(roaming, sites, layout);
    }
    write();
  }

  private List<Station> sitesOf(PostLayout layout, int peak) {
    if (layout.postsPerAmbulance() == 0) {
      boolean onlyPosts = inTheStreet && hasGivenPosts();
      return record.waitingSites().stream()
          .filter(site -> !onlyPosts || site.getKind() == StationKind.POST)
          .toList();
    }
    if (betweenCells.length == 0) {
      betweenCells = cells.drivesFrom(cells.centres(), record);
    }
    Arrays.stream(layout.places(cells, betweenCells, peak))
        .distinct()
        .forEach(place -> invented.add(record.addSite("Post", place, StationKind.POST)));
    return invented;
  }

  private boolean hasRoom(Station site, Crew newcomer) {
    if (!(site.getCapacity() instanceof Integer capacity) || !newcomer.type().isTransports()) {
      return true;
    }
    return WeeklyHours.mostAtOnce(
            ambulances()
                .filter(crew -> crew == newcomer || homes.get(crew) == site)
                .map(this::hours)
                .toList())
        <= capacity;
  }

  /**
   * Sends each crew, those with the longest hours first, to where it shortens the drives of its
   * hours most.
   */
  private void staff(List<Crew> roaming, List<Station> sites, PostLayout layout) {
    double[][] drives = cells.drivesFrom(sites.stream().mapToInt(record::place).toArray(), record);
    ExpectedDrive drive = new ExpectedDrive(drives, layout.weights(cells), busyFraction());
    int[][] counts = new int[MOMENTS.length][sites.size()];
    for (Crew crew :
        roaming.stream()
            .sorted(Comparator.comparingDouble(each -> -hours(each).share()))
            .toList()) {
      WeeklyHours hours = hours(crew);
      int[] own =
          IntStream.range(0, MOMENTS.length)
              .filter(moment -> hours.contains(MOMENTS[moment]))
              .toArray();
      int[] judged = own.length > 0 ? own : new int[] {MOMENTS.length / 2};
      double[] minutes = new double[sites.size()];
      for (int site = 0; site < minutes.length; site++) {
        for (int moment : judged) {
          counts[moment][site]++;
          minutes[site] += drive.minutes(counts[moment]);
          counts[moment][site]--;
        }
      }
      int best =
          IntStream.range(0, minutes.length)
              .boxed()
              .sorted(Comparator.comparingDouble(site -> minutes[site]))
              .filter(site -> hasRoom(sites.get(site), crew))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "The log shows more ambulances on duty than the stations have room for. Raise their capacities, or give the fleet with --fleet."));
      homes.put(crew, sites.get(best));
      Arrays.stream(own).forEach(moment -> counts[moment][best]++);
    }
  }

  private double busyFraction() {
    double worked =
        record.jobsOfCall.stream()
            .flatMap(List::stream)
            .filter(job -> job.kind().ambulance())
            .mapToDouble(job -> job.cleared() - job.sent())
            .sum();
    double onDuty =
        ambulances().mapToDouble(crew -> hours(crew).share()).sum()
            * record.days()
            * WeeklyHours.DAY;
    return Math.clamp(worked / onDuty, 0.1, 0.8);
  }

  private void write() {
    scenario.getAmbulances().clear();
    scenario.getShifts().clear();
    Map<String, Shift> shifts = new HashMap<>();
    for (Crew crew : crews) {
      Ambulance unit = ScenarioParts.addAmbulance(scenario, crew.name(), homes.get(crew));
      unit.setType(crew.type());
      String hours = hoursText(crew);
      if (!hours.equals("always")) {
        unit.setShift(
            shifts.computeIfAbsent(
                hours,
                any ->
                    ScenarioParts.add(
                        scenario.getShifts(), ScenarioFactory.eINSTANCE.createShift(), hours)));
        unit.getShift().setHours(hours);
      }
    }
    FittedPart.FLEET.noteFitted(scenario);
  }
}
