package org.ambit.analysis.validation;

/** What is measured for each call, in a log and in its replay alike. */
public enum Quantity {
  AMBULANCE("response of the ambulance"),
  FIRST_UNIT("response of the first unit"),
  DELAY("receipt to dispatch"),
  TURNOUT("turnout"),
  DRIVE("drive to the scene"),
  TRAVEL("dispatch to arrival"),
  SCENE("time on scene"),
  TO_HOSPITAL("drive to hospital"),
  AT_HOSPITAL("time at hospital"),
  /** The minutes of all the call's ambulances, from dispatch until they were free. */
  ON_TASK("time on task"),
  /** The ambulances that were on other calls when this one was received. */
  BUSY("ambulances busy"),
  /** 1 if the call's ambulance had come free less than ten minutes before, and otherwise 0. */
  BACK_TO_BACK("share of calls taken back to back");

  final String label;

  Quantity(String label) {
    this.label = label;
  }
}
