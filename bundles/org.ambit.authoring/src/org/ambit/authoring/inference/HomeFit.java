package org.ambit.authoring.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.foundation.WeeklyHours;
import org.ambit.importer.calls.CallInterval;
import org.ambit.importer.calls.UnitKinds.Kind;
import org.ambit.model.ScenarioParts;
import org.ambit.model.SettingOrigins;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.model.scenario.Station;
import org.ambit.model.scenario.StationKind;

/**
 * Finds each unit's home, from its name or its calls. Ambulances whose calls show no home are
 * <i>roaming</i>: they wait wherever they are sent.
 */
final class HomeFit {
  /** Units have homes if their calls are this much nearer to those than other units' calls are. */
  private static final double LOCAL = 0.6;

  /** They also have homes if those explain this share of the variance of their drives. */
  private static final double EXPLAINED = 0.25;

  /** A site is added for a unit only if that raises the log-likelihood of its jobs by this much. */
  private static final double NEW_SITE_GAIN = 12;

  /** Crews that usually set off within this time are waiting in their vehicles. */
  private static final double STREET_TURNOUT_MINUTES = 0.4;

  private static final Pattern NUMBER = Pattern.compile("0*(\\d+)");

  private final ServiceRecord record;
  private final CallCells cells;
  private final List<String> notes;
  private final Map<String, Station> homes = new HashMap<>();
  private final Set<Kind> roaming = new HashSet<>();

  HomeFit(ServiceRecord record, CallCells cells, List<String> notes) {
    this.record = record;
    this.cells = cells;
    this.notes = notes;
    record.typedKinds().forEach(this::fit);
  }

  Optional<Station> home(String unit) {
    return Optional.ofNullable(homes.get(unit));
  }

  /** Whether the calls of a kind's units show no home. First responders get one all the same. */
  boolean roams(Kind kind) {
    return roaming.contains(kind);
  }

  static boolean waitInTheStreet(Stream<Job> jobs) {
    return Samples.median(
            jobs.filter(Job::startsFromRest)
                .mapToDouble(job -> job.unit().minutes(CallInterval.TURNOUT)))
        < STREET_TURNOUT_MINUTES;
  }

  private int[] sitePlaces() {
    return record.waitingSites().stream().mapToInt(record::place).toArray();
  }

  private Station siteAt(int place) {
    return record.waitingSites().stream()
        .filter(site -> record.place(site) == place)
        .findFirst()
        .orElseThrow();
  }

  private void fit(Kind kind) {
    List<String> names =
        record.units(kind).stream()
            .sorted(Comparator.comparingInt(name -> -record.jobsOfUnit.get(name).size()))
            .toList();
    List<List<Job>> units =
        names.stream().map(name -> DriveEvidence.telling(record.jobsOfUnit.get(name))).toList();
    DriveEvidence evidence = new DriveEvidence(record, kind);
    boolean rooted = haveHomes(kind, units, evidence);
    if (!rooted) {
      roaming.add(kind);
      if (kind.ambulance()) {
        return;
      }
    }
    int[] best = evidence.fitHomes(units, sitePlaces(), rooted ? cells.centres() : new int[0]);
    Arrays.setAll(best, unit -> evidence.best(units.get(unit), sitePlaces()));
    boolean namesTell = rooted && namesAgree(names, best);
    int byName = 0;
    for (int unit = 0; unit < names.size(); unit++) {
      List<Job> jobs = units.get(unit);
      double limit = 2 * evidence.meanMapMinutes(best[unit], jobs);
      Optional<Station> named =
          named(names.get(unit))
              .filter(
                  site -> namesTell && evidence.meanMapMinutes(record.place(site), jobs) <= limit);
      byName += named.isPresent() ? 1 : 0;
      homes.put(
          names.get(unit),
          named.isPresent()
              ? named.get()
              : rooted ? byCalls(names.get(unit), jobs, evidence) : siteAt(best[unit]));
    }
    if (rooted) {
      notes.add(
          Text.format(
              "Of the homes of %s, %,d follow from the units' names and %,d from their calls.",
              kind.name(), byName, names.size() - byName));
    }
  }

  /** Finds homes from every other day's jobs, and tries them on the remaining days. */
  private boolean haveHomes(Kind kind, List<List<Job>> units, DriveEvidence evidence) {
    List<List<Job>> fitting = new ArrayList<>();
    List<List<Job>> testing = new ArrayList<>();
    for (List<Job> jobs : units) {
      Map<Boolean, List<Job>> halves =
          jobs.stream()
              .collect(
                  Collectors.partitioningBy(job -> (long) (job.sent() / WeeklyHours.DAY) % 2 == 0));
      if (halves.values().stream().allMatch(half -> half.size() >= 2)) {
        fitting.add(halves.get(true));
        testing.add(halves.get(false));
      }
    }
    if (fitting.isEmpty()) {
      return false;
    }
    int[] found = evidence.fitHomes(fitting, sitePlaces(), cells.centres());
    List<Job> all = Samples.last(record.jobs(kind), 500);
    double own = 0;
    double anyones = 0;
    for (int unit = 0; unit < found.length; unit++) {
      own += testing.get(unit).size() * evidence.meanMapMinutes(found[unit], testing.get(unit));
      anyones += testing.get(unit).size() * evidence.meanMapMinutes(found[unit], all);
    }
    return own < LOCAL * anyones || evidence.fitDrives(testing, found) > EXPLAINED;
  }

  /**
   * Names count only if, for at least half of the units that they place, the calls say the same.
   */
  private boolean namesAgree(List<String> names, int[] best) {
    int balance = 0;
    for (int unit = 0; unit < best.length; unit++) {
      Optional<Station> named = named(names.get(unit));
      if (named.isPresent()) {
        balance += record.place(named.get()) == best[unit] ? 1 : -1;
      }
    }
    return balance > 0;
  }

  /** The site whose name is within the unit's, or else the only one with the unit's number. */
  private Optional<Station> named(String unit) {
    List<Station> given =
        record.waitingSites().stream()
            .filter(
                site ->
                    SettingOrigins.of(site, Literals.STATION__KIND) != SettingOrigins.Source.FITTED)
            .toList();
    Optional<Station> contained =
        given.stream()
            .filter(
                site ->
                    Pattern.compile("(?i)\\b" + Pattern.quote(ScenarioParts.label(site)) + "\\b")
                        .matcher(unit)
                        .find())
            .max(Comparator.comparingInt(site -> ScenarioParts.label(site).length()));
    List<Station> numbered =
        given.stream()
            .filter(
                site ->
                    number(unit).isPresent()
                        && number(unit).equals(number(ScenarioParts.label(site))))
            .toList();
    return contained.or(() -> numbered.stream().filter(any -> numbered.size() == 1).findFirst());
  }

  private static Optional<String> number(String name) {
    return NUMBER.matcher(name).results().map(found -> found.group(1)).findFirst();
  }

  /** The best of the sites so far or, if some other place is far better, a new site there. */
  private Station byCalls(String unit, List<Job> jobs, DriveEvidence evidence) {
    int site = evidence.best(jobs, sitePlaces());
    int cell = evidence.best(jobs, cells.centres());
    IntStream ownCalls = jobs.stream().mapToInt(job -> record.place(job.call()));
    int place = evidence.best(jobs, IntStream.concat(IntStream.of(cell), ownCalls).toArray());
    if (evidence.misfit(site, jobs) - evidence.misfit(place, jobs) < NEW_SITE_GAIN
        || record.drive(site, place) < 0.3 * evidence.meanMapMinutes(place, jobs)) {
      return siteAt(site);
    }
    boolean post = waitInTheStreet(jobs.stream());
    Station added =
        record.addSite(
            post ? "Post" : "Unlisted station",
            place,
            post ? StationKind.POST : StationKind.STATION);
    notes.add(
        Text.format(
            "The calls of %s fit no listed site, so %s was added where they point to.",
            Text.quote(unit), Text.quote(added.getName())));
    return added;
  }
}
