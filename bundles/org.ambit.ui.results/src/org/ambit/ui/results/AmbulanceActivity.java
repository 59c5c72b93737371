package org.ambit.ui.results;

import org.ambit.policy.Status;
import org.ambit.simulation.SimulationInput;
import org.ambit.ui.workbench.widgets.Theme;
import org.eclipse.swt.graphics.Color;

/** What a unit is doing, reduced to a few kinds so that their colours are easy to tell apart. */
enum AmbulanceActivity {
  FREE("Free", 0x009e73),
  TO_CALL("To a call", 0xd55e00),
  WITH_PATIENT("With a patient", 0x0072b2),
  WAITING("Waiting for a bay", 0x56b4e9),
  ON_BREAK("On a break", 0x7b52ab),
  OFF_DUTY("Off duty", 0x9aa0a8);

  final String label;
  final int rgb;

  AmbulanceActivity(String label, int rgb) {
    this.label = label;
    this.rgb = rgb;
  }

  static AmbulanceActivity of(Status status) {
    return switch (status) {
      case AT_STATION, STANDING, RETURNING -> FREE;
      case RESPONDING -> TO_CALL;
      case ON_SCENE, TRANSPORTING, AT_HOSPITAL -> WITH_PATIENT;
      case WAITING_AT_HOSPITAL -> WAITING;
      case ON_BREAK -> ON_BREAK;
      case OFF_DUTY -> OFF_DUTY;
    };
  }

  /** Whether units of this scenario can ever do this. */
  boolean occursIn(SimulationInput input) {
    return switch (this) {
      case WAITING ->
          input.hospitals().stream()
              .anyMatch(hospital -> hospital.bays() != SimulationInput.Hospital.UNLIMITED);
      case ON_BREAK -> input.units().stream().anyMatch(unit -> unit.breaks().isPresent());
      default -> true;
    };
  }

  Color colour() {
    return Theme.colour(rgb, rgb);
  }
}
