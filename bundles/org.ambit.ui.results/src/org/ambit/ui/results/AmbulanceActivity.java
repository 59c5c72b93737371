package org.ambit.ui.results;

import org.ambit.policy.Status;
import org.ambit.ui.workbench.widgets.Theme;
import org.eclipse.swt.graphics.Color;

/**
 * What an ambulance is doing, reduced to four kinds so that their colours are easy to tell apart.
 */
enum AmbulanceActivity {
  FREE("Free", 0x009e73),
  TO_CALL("To a call", 0xd55e00),
  WITH_PATIENT("With a patient", 0x0072b2),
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
      case OFF_DUTY -> OFF_DUTY;
    };
  }

  Color colour() {
    return Theme.colour(rgb, rgb);
  }
}
