package org.ambit.analysis.calibration;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.analysis.validation.LogReplay;
import org.ambit.authoring.NewScenario;
import org.ambit.examples.Example;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.importer.calls.CallLog;
import org.ambit.importer.table.ColumnMapping;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioParts;
import org.ambit.model.Setting;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.RoadTravel;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.Site;
import org.ambit.model.scenario.Station;
import org.ambit.model.scenario.StationKind;
import org.ambit.model.scenario.VehicleType;
import org.ambit.network.Location;
import org.ambit.runner.PolicyComparison;
import org.ambit.runner.policies.PolicyCatalog;
import org.ambit.runner.policies.PolicyPair;
import org.ambit.simulation.SimulationInput;
import org.ambit.simulation.UnitResponse;
import org.ambit.study.LoadedScenario;
import org.ambit.testing.TestFiles;
import org.ambit.testing.scenarios.WorkingServices;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A synthetic service in Ambleford whose truth is known, and which writes a log as a dispatch
 * system would. Its units' names say nothing of their homes or hours.
 */
final class KnownService {
  private static final ScenarioFactory FACTORY = ScenarioFactory.eINSTANCE;
  private static final LocalDateTime MONDAY = LocalDateTime.of(2025, 3, 3, 0, 0);

  /** For each ambulance, the index of its home and its hours. */
  private static final List<String> ROSTER =
      List.of(
          "0 always",
          "1 always",
          "2 always",
          "3 always",
          "4 always",
          "5 always",
          "6 always",
          "7 07:00-19:00",
          "8 always",
          "0 07:00-19:00",
          "0 19:00-07:00",
          "3 10:00-22:00",
          "2 Mon-Fri 08:00-18:00");

  /** Where its ambulances wait. */
  enum Waiting {
    /** Each at its own station. Engines go to the urgent calls too. */
    STATIONS,
    /** Each at its own post, which the table of sites does not list. */
    UNLISTED_POSTS,
    /** At whichever of the listed posts a redeployment policy sends them to. */
    SHARED_POSTS
  }

  final Path file;
  final Scenario truth;
  private final Path folder;
  private final Waiting waiting;

  KnownService(Path folder, Waiting waiting) {
    this.folder = folder;
    this.waiting = waiting;
    file = Example.AMBLEFORD.in(folder.resolve("truth"));
    truth = ScenarioFile.read(file);
    Priority red = truth.getPriorities().getFirst();
    ScenarioParts.add(truth.getPriorities(), EcoreUtil.copy(red), "Green").setShare(1.5);
    red.setName("Red");
    IntStream.range(0, 24)
        .forEach(
            hour ->
                truth
                    .getDemand()
                    .getHourlyRates()
                    .add(1 + 0.45 * Math.sin((hour - 8) * Math.PI / 12)));
    addAmbulances();
    for (Station station : truth.getStations()) {
      station.setCapacity(null);
      station.setKind(waiting == Waiting.STATIONS ? StationKind.STATION : StationKind.POST);
    }
    if (waiting == Waiting.STATIONS) {
      WorkingServices.addEngines(truth);
    }
    String settings =
        "calls-per-hour=6 queue=priority speed=0.8 travel-noise=0.3 trip-overhead=0.7 turnout=gamma(6,0.2) stand-down=0.05"
            + " Red.dispatch-delay=gamma(4,0.25) Green.dispatch-delay=gamma(4,0.5) Green.siren=false Green.transport=0.55";
    Stream.of(settings.split(" ")).forEach(setting -> Setting.apply(setting, truth));
    List<String> policies = truth.getExperiments().getFirst().getPolicies();
    policies.clear();
    policies.add(waiting == Waiting.SHARED_POSTS ? "closest+dmexclp" : "closest+home");
  }

  private void addAmbulances() {
    truth.getAmbulances().clear();
    VehicleType medic =
        ScenarioParts.add(truth.getVehicleTypes(), FACTORY.createVehicleType(), "Medic");
    for (String line : ROSTER) {
      String[] parts = line.split(" ", 2);
      String name = "M" + (71 + 7 * truth.getAmbulances().size() % 13);
      Ambulance unit =
          ScenarioParts.addAmbulance(
              truth, name, truth.getStations().get(Integer.parseInt(parts[0])));
      unit.setType(medic);
      if (!parts[1].equals("always")) {
        unit.setShift(ScenarioParts.add(truth.getShifts(), FACTORY.createShift(), name));
        unit.getShift().setHours(parts[1]);
      }
    }
  }

  /** Simulates a scenario under its first policy. */
  static PolicyComparison comparison(
      Scenario scenario, Path file, int days, int replications, long seed) {
    Experiment experiment = FACTORY.createExperiment();
    experiment.setDays(days);
    experiment.setWarmUpDays(0);
    experiment.setReplications(replications);
    experiment.setSeed(seed);
    List<PolicyPair> policy =
        List.of(PolicyCatalog.installed().parse(LogReplay.policyOf(scenario)));
    return new PolicyComparison(
        LoadedScenario.load(scenario, file, null, Progress.NONE),
        experiment,
        policy,
        Progress.NONE);
  }

  /** Writes a row for each unit sent in some days. */
  Path writeLog(int days, long seed) {
    LoadedScenario loaded = LoadedScenario.load(truth, file, null, Progress.NONE);
    PolicyComparison run = comparison(truth, file, days, 1, seed);
    run.run(1);
    List<SimulationInput.Unit> units = loaded.input().units();
    StringBuilder log =
        new StringBuilder(
            "Incident,Priority,Unit,Unit Type,Received,Dispatched,En Route,On Scene,Left Scene,At Hospital,Cleared,Longitude,Latitude\n");
    run.readCalls(
        (policy, replication, call) -> {
          Location at = loaded.geography().locations().get(call.place());
          for (UnitResponse sent : call.units()) {
            SimulationInput.Unit unit = units.get(sent.unit());
            log.append(
                    String.join(
                        ",",
                        "I" + call.number(),
                        loaded.input().priorities().get(call.priority()).name(),
                        unit.name(),
                        unit.type().name(),
                        time(call.receivedMinute()),
                        times(sent),
                        Text.plain(at.x()),
                        Text.plain(at.y())))
                .append('\n');
          }
        });
    return TestFiles.write(folder, "log-" + seed + ".csv", log.toString());
  }

  private static String times(UnitResponse sent) {
    boolean carried = sent.ending() == UnitResponse.Ending.TRANSPORTED;
    double left = sent.tripEndsMinute() + sent.sceneMinutes();
    return String.join(
        ",",
        time(sent.sentMinute()),
        sent.arrived() || sent.driveMinutes() > 0
            ? time(sent.sentMinute() + sent.turnoutMinutes())
            : "",
        sent.arrived() ? time(sent.tripEndsMinute()) : "",
        carried ? time(left) : "",
        carried ? time(left + sent.transportMinutes()) : "",
        time(sent.freeMinute()));
  }

  private static String time(double minute) {
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
        MONDAY.plusSeconds(Math.round(60 * minute)));
  }

  /** Makes a scenario from a log, the roads and the sites alone. */
  NewScenario.Made rebuild(Path log, String... settings) {
    return rebuild(log, null, NewScenario.Sources.FLEET_FROM_LOG, settings);
  }

  /** The same with a fleet that the user gives, as a table or a number. */
  NewScenario.Made rebuild(Path log, Path fleet, int fleetSize, String... settings) {
    RoadTravel roads = FACTORY.createRoadTravel();
    roads.setFile(file.resolveSibling("ambleford.roads").toString());
    String stations =
        waiting == Waiting.UNLISTED_POSTS
            ? sites(truth.getHospitals().subList(0, 1), "station")
            : sites(truth.getStations(), waiting == Waiting.STATIONS ? "station" : "post");
    return NewScenario.create(
        folder.resolve("model/model.ambit"),
        new NewScenario.Sources(
            roads,
            null,
            TestFiles.write(folder, "stations.csv", stations),
            TestFiles.write(folder, "hospitals.csv", sites(truth.getHospitals(), "")),
            fleet,
            fleetSize,
            null,
            null,
            null,
            List.of(settings),
            Map.of(),
            new NewScenario.Imports(new ColumnMapping(), null, null, log, CallLog.Options.USUAL)),
        Progress.NONE);
  }

  private static String sites(List<? extends Site> sites, String kind) {
    return sites.stream()
        .map(site -> site.getName() + "," + site.getX() + "," + site.getY() + "," + kind + "\n")
        .collect(Collectors.joining("", "name,lon,lat,kind\n", ""));
  }
}
