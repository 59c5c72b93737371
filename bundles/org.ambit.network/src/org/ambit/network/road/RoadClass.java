package org.ambit.network.road;

/** The kinds of road. Road files store the ordinal, so new kinds go at the end. */
public enum RoadClass {
  MOTORWAY,
  TRUNK,
  PRIMARY,
  SECONDARY,
  TERTIARY,
  RESIDENTIAL,
  SERVICE,
  FERRY
}
