package org.ambit.examples;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.ScenarioFactory;

/**
 * The motivating example of Jagtenberg et al. (2016, section 6). The driving times are one of many
 * sets that fit its text.
 */
public final class TwoTowns {
  /**
   * The settings with which the paper's service operates, both in this example and in its study of
   * Utrecht.
   */
  public static final List<String> SETTINGS =
      List.of(
          "threshold=12",
          "scene=exponential(12)",
          "transport=0.8",
          "handover=weibull(1.5,18)",
          "hospital-trip=siren",
          "no-siren-speed=0.9");

  /** The length of the paper's runs: 5,000 hours. */
  public static final double DAYS = 5000 / 24.0;

  private TwoTowns() {}

  static Path in(Path folder) {
    ToyRegion towns =
        new ToyRegion(
            "Two towns",
            "two-towns",
            "The synthetic example of Jagtenberg et al. (2016). Only W1 reaches Town 1 in time, so Town 2 is better served from W2, though that is farther.",
            List.of(
                new ToyRegion.Place("Town 1", 0, 0, 0.1),
                new ToyRegion.Place("W1", 4, 0, 0),
                new ToyRegion.Place("Town 2", 8, 0, 0.9),
                new ToyRegion.Place("W2", 14, 0, 0)));
    Stream.of("W1", "W2").forEach(towns::addStationWithAmbulance);
    ScenarioParts.add(
            towns.scenario.getHospitals(), ScenarioFactory.eINSTANCE.createHospital(), "Hospital")
        .setPlace("Town 2");
    towns.set(SETTINGS.toArray(String[]::new));
    towns.set("calls-per-hour=" + 60.0 / 45);
    towns.compare("closest+home", "mexclp+home", "mdp+home").setDays(Math.floor(DAYS));
    return towns.writeTo(folder);
  }
}
