package org.ambit.testing.scenarios;

import java.util.List;
import org.ambit.model.ResponsePlans;
import org.ambit.model.ScenarioParts;
import org.ambit.model.Setting;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Priority;
import org.ambit.model.scenario.Role;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.Shift;
import org.ambit.model.scenario.StationKind;
import org.ambit.model.scenario.VehicleType;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Adds the features of a working service to a scenario. */
public final class WorkingServices {
  private static final ScenarioFactory FACTORY = ScenarioFactory.eINSTANCE;

  private WorkingServices() {}

  /**
   * Puts an engine at every other station, and sends one to 70% of the first priority's calls. It
   * does not stop the clock. The engines come first in the fleet, where they would be likeliest to
   * be taken for ambulances.
   */
  public static void addEngines(Scenario scenario) {
    VehicleType type =
        ScenarioParts.add(scenario.getVehicleTypes(), FACTORY.createVehicleType(), "Engine");
    type.setTransports(false);
    type.setBreaks(false);
    type.setSpeed(0.8);
    type.setTurnout("exponential(1.5)");
    for (int station = 0; station < scenario.getStations().size(); station += 2) {
      Ambulance engine =
          ScenarioParts.add(
              scenario.getAmbulances(), FACTORY.createAmbulance(), "Engine " + station);
      engine.setType(type);
      engine.setHome(scenario.getStations().get(station));
      scenario.getAmbulances().move(0, engine);
    }
    Role role = FACTORY.createRole();
    role.setName("engine");
    role.setTransports(false);
    role.setStopsClock(false);
    role.setChance(0.7);
    role.getVehicleTypes().add(type);
    scenario
        .getPriorities()
        .getFirst()
        .getRoles()
        .addAll(List.of(ResponsePlans.ambulanceRole(), role));
  }

  /**
   * Turns on every feature but first responders. A new, less urgent priority gets half the calls.
   */
  public static void addEverythingElse(Scenario scenario) {
    Priority urgent = scenario.getPriorities().getFirst();
    Priority routine =
        ScenarioParts.add(scenario.getPriorities(), EcoreUtil.copy(urgent), "Routine");
    routine.getRoles().clear();
    routine.setSiren(false);
    urgent.setInterruptsBreaks(true);
    scenario.getStations().getLast().setKind(StationKind.POST);
    Shift days = ScenarioParts.add(scenario.getShifts(), FACTORY.createShift(), "Days");
    days.setHours("07:00-19:00");
    Ambulance first = ResponsePlans.ambulances(scenario).getFirst();
    first.setShift(days);
    first.setDepot(scenario.getStations().get(1));
    String settings =
        "travel-noise=0.3 trip-overhead=0.5 turnout=exponential(1) stand-down=0.1 bays=1"
            + " hospital-divert=1 break=30 break-protected=10 break-place=station diversion=true"
            + " move-idle=true Routine.reserve=1 Routine.speed=0.9 Routine.dispatch-delay=2";
    for (String setting : settings.split(" ")) {
      Setting.apply(setting, scenario);
    }
  }
}
