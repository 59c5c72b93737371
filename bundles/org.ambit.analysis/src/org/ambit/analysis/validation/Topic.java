package org.ambit.analysis.validation;

/**
 * A family of checks. Each has a tolerance, below which a difference does not matter to a planner
 * however sure it is, and a cause that is likely if its checks fail.
 */
public enum Topic {
  RESPONSE(
      "Responses by priority",
      0.05,
      0.1,
      "Speeds, delays or response plans that do not fit a priority do this. Calibrate, and name the log's priorities."),
  TIME_OF_DAY(
      "Responses by time of day",
      0.10,
      0.2,
      "The roster, or the speeds, may differ from the real ones at those hours."),
  DISTRICT(
      "Responses by district",
      0.15,
      0.5,
      "Stations or posts are missing or staffed differently there, or the map's speeds are off."),
  STAGE(
      "Stages of a call",
      0.10,
      0.3,
      "The duration of that stage was not fitted or has changed. For the drive to hospital, check which hospitals are used."),
  BUSY(
      "Ambulances busy",
      0.10,
      0.2,
      "Jobs are too long or too short, or calls get other numbers of ambulances than they did."),
  LOAD(
      "Responses by ambulances busy",
      0.12,
      0.3,
      "The model may have too few or too many ambulances on duty, so it would misjudge a change in demand. A real roster would settle that."),
  WORKLOAD(
      "Calls a day, by type and unit",
      0.30,
      0.5,
      "Those units have other homes or hours than the model gives them, or dispatchers do not send the closest.");

  final String title;
  final double shareTolerated;
  final double amountTolerated;
  final String cause;

  Topic(String title, double shareTolerated, double amountTolerated, String cause) {
    this.title = title;
    this.shareTolerated = shareTolerated;
    this.amountTolerated = amountTolerated;
    this.cause = cause;
  }
}
