package org.ambit.runner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ambit.foundation.Findings;
import org.ambit.foundation.InputException;
import org.ambit.foundation.OutputFiles;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.importer.CatchmentTable;
import org.ambit.importer.FleetTable;
import org.ambit.importer.HourlyTable;
import org.ambit.importer.ImportedRoads;
import org.ambit.importer.ObservedDurations;
import org.ambit.importer.PeriodTable;
import org.ambit.importer.PriorityTable;
import org.ambit.importer.SiteTables;
import org.ambit.importer.Spot;
import org.ambit.importer.calls.CallLog;
import org.ambit.importer.calls.LogFit;
import org.ambit.importer.table.Mapping;
import org.ambit.importer.table.Table;
import org.ambit.model.ScenarioFile;
import org.ambit.model.Scenarios;
import org.ambit.model.Setting;
import org.ambit.model.Validator;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.Site;
import org.ambit.model.scenario.Station;
import org.ambit.model.scenario.TravelModel;
import org.ambit.model.scenario.VehicleType;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Makes a scenario from the user's tables. Nothing is written until all of them have been checked.
 */
public final class NewScenario {
  /**
   * What to make it from.
   *
   * @param travel with the paths of its files as the user gave them
   * @param fleet a table; if absent, {@code fleetSize} ambulances are placed
   * @param demand if absent, the call log gives it
   * @param callsPerHour if absent, the mean of the hourly rates or of the log
   * @param settings each as NAME=VALUE
   */
  public record Sources(
      TravelModel travel,
      @Nullable String crs,
      Path stations,
      @Nullable Path hospitals,
      @Nullable Path fleet,
      int fleetSize,
      @Nullable Path demand,
      @Nullable String weightColumn,
      @Nullable Double callsPerHour,
      List<String> settings,
      Map<Extra, Path> extras,
      Imports imports) {}

  /**
   * What an agency's own files may need.
   *
   * @param nodes for roads that are a table of edges
   * @param boundary outside which demand and calls are left out
   */
  public record Imports(
      Mapping mapping,
      @Nullable Path nodes,
      @Nullable Path boundary,
      @Nullable Path callLog,
      CallLog.Options logOptions) {
    public Imports() {
      this(new Mapping(), null, null, null, CallLog.Options.USUAL);
    }

    Stream<Path> files() {
      return Stream.<@Nullable Object>of(nodes, boundary, callLog)
          .filter(Path.class::isInstance)
          .map(Path.class::cast);
    }
  }

  /** The further tables that describe how a service operates. */
  public enum Extra {
    PRIORITIES,
    HOURLY,
    PERIODS,
    HOSPITAL_SHARES
  }

  /**
   * What was made.
   *
   * @param given the settings that the user gave; those that are neither given nor fitted are
   *     assumptions
   * @param notes choices that were made for the user
   */
  public record Made(Study study, Set<Setting> given, LogFit fit, List<String> notes) {}

  private final Path file;
  private final Sources sources;
  private final Scenario scenario;
  private final Findings findings = new Findings();
  private final Set<Setting> given = EnumSet.of(Setting.CALLS_PER_HOUR);
  private final List<String> notes = new ArrayList<>();

  private NewScenario(Path file, Sources sources) {
    this.file = file;
    this.sources = sources;
    this.scenario = Scenarios.create(ScenarioFile.nameOf(file), sources.travel());
  }

  public static Made create(Path file, Sources sources, Progress progress) {
    NewScenario maker = new NewScenario(file, sources);
    try (NewDemand demand = new NewDemand(sources, maker.scenario, maker.findings, maker.notes)) {
      return maker.create(demand, progress);
    }
  }

  private Made create(NewDemand demand, Progress progress) {
    findings.check(() -> OutputFiles.requireWritable(file));
    scenario.setCrs(sources.crs());
    Optional<LogFit> fit = findings.attempt(() -> demand.readLog(progress));
    configure();
    // Until the scenario is saved, its paths are relative to the working folder.
    StudyLoader loader = new StudyLoader(scenario, Path.of("unsaved.ambit"), findings, progress);
    Mapping mapping = sources.imports().mapping();
    Optional<Places> places =
        loader.openPlaces(
            new ImportedRoads.Options(sources.crs(), sources.imports().nodes(), mapping));
    if (places.isPresent()) {
      Map<Site, Spot> sites = readTables(places.get());
      if (findings.attempt(() -> demand.locate(places.get())).isEmpty()) {
        scenario.getDemand().setFile(null);
      }
      loader.locate(places.get(), sites, Study.Additions.NONE);
    } else {
      tables().forEach(table -> findings.check(() -> Table.open(table, findings)));
    }
    findings.requireNoErrors();
    mapping.reportUnknown(findings);
    requireEveryTypeInFleet();
    Validator.flaws(scenario).forEach(flaw -> findings.error(file + ": " + flaw.message()));
    Study study = loader.finish();
    if (sources.fleet() == null) {
      study = Locator.house(study, progress);
      notes.add(
          "The ambulances' homes give the most expected coverage; \"ambit locate\" offers other ways.");
    }
    OutputFiles.requireApart(
        file,
        Stream.of(tables().stream(), study.dataPaths().stream(), sources.imports().files())
            .flatMap(each -> each)
            .toList());
    new ScenarioFolder(file, notes, demand::holds)
        .save(study.scenario(), study.geography().roads());
    return new Made(study.savedAt(file), given, fit.orElseThrow(), notes);
  }

  private List<Path> tables() {
    Stream<Path> main =
        Stream.of(
                Optional.of(sources.stations()),
                Optional.ofNullable(sources.hospitals()),
                Optional.ofNullable(sources.fleet()),
                Optional.ofNullable(sources.demand()))
            .flatMap(Optional::stream);
    return Stream.concat(main, sources.extras().values().stream()).toList();
  }

  private Table open(String kind, Path table) {
    return sources.imports().mapping().open(kind, table, findings);
  }

  private void read(Extra extra, Consumer<Table> reader) {
    if (sources.extras().containsKey(extra)) {
      findings.check(
          () -> reader.accept(open(Text.lower(extra.name()), sources.extras().get(extra))));
    }
  }

  private void readOperations() {
    read(Extra.PRIORITIES, table -> given.addAll(PriorityTable.read(table, scenario, findings)));
    Scenarios.queueByPriority(scenario);
    read(Extra.PERIODS, table -> PeriodTable.read(table, scenario, findings));
    List<Double> rates = scenario.getDemand().getHourlyRates();
    read(
        Extra.HOURLY,
        table -> rates.addAll(HourlyTable.read(table, sources.callsPerHour() != null)));
    if (sources.callsPerHour() instanceof Double rate) {
      scenario.getDemand().setCallsPerHour(rate);
    } else if (!rates.isEmpty()) {
      double mean = rates.stream().mapToDouble(Double::doubleValue).average().orElse(0);
      scenario.getDemand().setCallsPerHour(Math.rint(mean * 1e9) / 1e9);
      notes.add(
          "The hourly table was read as calls per hour; with --calls-per-hour it gives only their pattern.");
    }
  }

  /** A type that only the priorities name is most likely misspelt. */
  private void requireEveryTypeInFleet() {
    for (VehicleType type : scenario.getVehicleTypes()) {
      if (scenario.getAmbulances().stream().noneMatch(each -> each.getType() == type)) {
        findings.error(
            Text.format(
                "%s: no ambulance has the type %s. Correct it, or give it in the fleet table's column \"type\".",
                sources.extras().get(Extra.PRIORITIES), Text.quote(type.getName())));
      }
    }
  }

  private void configure() {
    readOperations();
    for (String assignment : sources.settings()) {
      findings.check(
          () ->
              given.add(Setting.apply(ObservedDurations.resolve(assignment, findings), scenario)));
    }
    if (sources.hospitals() == null && !given.contains(Setting.TRANSPORT)) {
      Setting.apply("transport=0", scenario);
      notes.add("Without --hospitals, no patient is transported.");
    }
  }

  private Map<Site, Spot> readTables(Places places) {
    SiteTables sites = new SiteTables(scenario, places);
    boolean hasStations =
        findings
            .attempt(() -> sites.readStations(open("stations", sources.stations())))
            .orElse(false);
    Path hospitals = sources.hospitals();
    if (hospitals == null
        || findings
            .attempt(() -> sites.readHospitals(open("hospitals", hospitals)))
            .orElse(false)) {
      read(Extra.HOSPITAL_SHARES, table -> CatchmentTable.read(table, scenario, findings));
    }
    Path fleet = sources.fleet();
    if (fleet != null) {
      findings.check(
          hasStations
              ? () -> FleetTable.read(open("fleet", fleet), scenario, sites, findings)
              : () -> Table.open(fleet, findings));
    } else if (hasStations) {
      findings.check(this::addAmbulancesAnywhere);
    }
    return sites.spots();
  }

  private void addAmbulancesAnywhere() {
    int wanted = sources.fleetSize();
    if (wanted < 1 || wanted > FleetTable.MOST_AMBULANCES) {
      throw new InputException(
          Text.format(
              "A fleet of %,d is not possible. Give a number from 1 to %,d, or a table.",
              wanted, FleetTable.MOST_AMBULANCES));
    }
    List<Ambulance> fleet = scenario.getAmbulances();
    for (Station station : scenario.getStations()) {
      for (int i = 0; i < Problems.capacity(station) && fleet.size() < wanted; i++) {
        Scenarios.addAmbulance(scenario, "Ambulance " + (fleet.size() + 1), station);
      }
    }
    if (fleet.size() < wanted) {
      throw new InputException(
          sources.stations(),
          "the stations hold only "
              + Text.count(fleet.size(), "ambulance")
              + ". Raise their capacities, or ask for fewer.");
    }
  }
}
