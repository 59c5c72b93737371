package org.ambit.examples;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioParts;
import org.ambit.model.Setting;
import org.ambit.model.scenario.Experiment;
import org.ambit.model.scenario.Period;
import org.ambit.model.scenario.Sampling;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.Site;
import org.ambit.model.scenario.StraightLineTravel;
import org.locationtech.jts.geom.Coordinate;

/**
 * A synthetic city with the size and parameters of Vienna in Schmid (2012), whose data is not
 * public. Its shape, sites, speeds and hourly call rates are made up.
 */
public final class SchmidCity {
  public static final double CALLS_PER_DAY = 89.24;
  public static final int AMBULANCES = 14;

  private static final String DEMAND = "schmid-city-demand.csv";
  private static final int RADIUS_METRES = 11_000;
  private static final int SPACING_METRES = 750;

  /**
   * The relative call rate in each hour of the day. It is low at night and, as in the paper,
   * highest from 10:00 to 12:00.
   */
  private static final List<Double> HOURLY_RATES =
      DoubleStream.of(
              55, 48, 42, 38, 38, 42, 60, 90, 120, 145, 160, 158, 145, 135, 128, 124, 122, 122, 122,
              118, 108, 95, 80, 66)
          .boxed()
          .toList();

  /**
   * Each station's direction in degrees and distance from the centre in km. Ambulances are given
   * their homes in this order.
   */
  private static final double[][] SITES = {
    {20, 1.3}, {200, 1.6}, {95, 4.2}, {275, 4.3}, {340, 4.6}, {160, 4.7}, {40, 5.0}, {220, 5.2},
    {125, 8.0}, {305, 8.1}, {10, 8.3}, {190, 8.2}, {70, 8.2}, {250, 8.4}, {115, 2.2}, {295, 2.0}
  };

  /**
   * Each hospital's direction in degrees, distance from the centre in km, and share of the
   * patients.
   */
  private static final double[][] HOSPITALS = {
    {140, 2.0, 30}, {320, 2.5, 20}, {185, 5.5, 15}, {255, 4.5, 15}, {20, 7.0, 12}, {75, 6.0, 8}
  };

  private SchmidCity() {}

  static Path in(Path folder) {
    return in(folder, AMBULANCES);
  }

  public static Path in(Path folder, int ambulances) {
    Example.writeIfAbsent(folder.resolve(DEMAND), file -> OutputFiles.writeText(file, demand()));
    Path file = folder.resolve("schmid-city.ambit");
    Example.writeIfAbsent(file, target -> ScenarioFile.write(scenario(ambulances), target));
    return file;
  }

  /**
   * Returns the demand table as CSV. Demand falls with distance from the centre, more steeply by
   * day than by night.
   */
  private static String demand() {
    StringBuilder table = new StringBuilder("x,y,night,day\n");
    int steps = RADIUS_METRES / SPACING_METRES;
    for (int x = -steps * SPACING_METRES; x <= RADIUS_METRES; x += SPACING_METRES) {
      for (int y = -steps * SPACING_METRES; y <= RADIUS_METRES; y += SPACING_METRES) {
        double metres = StrictMath.hypot(x, y);
        if (metres <= RADIUS_METRES) {
          table.append(
              Text.format(
                  "%d,%d,%.0f,%.0f\n",
                  x,
                  y,
                  1000 * StrictMath.exp(-metres / 4200),
                  1000 * StrictMath.exp(-metres / 2800)));
        }
      }
    }
    return table.toString();
  }

  private static Scenario scenario(int ambulances) {
    ScenarioFactory factory = ScenarioFactory.eINSTANCE;
    StraightLineTravel travel = factory.createStraightLineTravel();
    // At this speed, the policy of returning home gives about the paper's mean response of 4.6
    // minutes.
    travel.setSirenKmh(35);
    Scenario scenario = ScenarioParts.create("Schmid's city", travel);
    // The manual's figures for the papers were measured with this sampling.
    scenario.getRules().setSampling(Sampling.ORIGINAL);
    scenario.setSynthetic(true);
    scenario.setDescription(
        "A synthetic city with the size and parameters of Vienna in Schmid (2012).");
    scenario.setCrs("metres");
    scenario.getDemand().setFile(DEMAND);
    scenario.getDemand().setWeightColumn("night");
    scenario.getDemand().getHourlyRates().addAll(HOURLY_RATES);
    for (double[] site : SITES) {
      place(scenario.getStations(), factory.createStation(), "Site", site).setCapacity(2);
    }
    for (double[] site : HOSPITALS) {
      place(scenario.getHospitals(), factory.createHospital(), "Hospital", site).setShare(site[2]);
    }
    for (int i = 0; i < ambulances; i++) {
      ScenarioParts.addAmbulance(
          scenario, "Ambulance " + (i + 1), scenario.getStations().get(i % SITES.length));
    }
    period(scenario, "Daytime demand", "07:00-19:00").setWeightColumn("day");
    period(scenario, "Rush hours", "07:00-09:00; 16:00-19:00").setSpeed(0.8);
    period(scenario, "Night", "22:00-06:00").setSpeed(1.25);
    Stream.of(
            "calls-per-hour=" + Text.format("%.6f", CALLS_PER_DAY / 24),
            "scene=gamma(6.2,3.57)",
            "transport=1",
            "handover=gamma(3,5.02)",
            "dispatch-returning=false")
        .forEach(setting -> Setting.apply(setting, scenario));
    Experiment experiment = scenario.getExperiments().getFirst();
    experiment.getPolicies().addAll(List.of("closest+nearest", "closest+dmexclp"));
    experiment.setDays(200);
    return scenario;
  }

  private static Period period(Scenario scenario, String name, String hours) {
    Period period =
        ScenarioParts.add(scenario.getPeriods(), ScenarioFactory.eINSTANCE.createPeriod(), name);
    period.setHours(hours);
    return period;
  }

  private static <T extends Site> T place(List<T> sites, T site, String kind, double[] polar) {
    Coordinate at = CityPlan.polar(polar[0], 1000 * polar[1]);
    site.setX(Math.rint(at.x));
    site.setY(Math.rint(at.y));
    return ScenarioParts.add(sites, site, kind + " " + (sites.size() + 1));
  }
}
