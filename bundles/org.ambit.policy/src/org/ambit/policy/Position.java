package org.ambit.policy;

/** A point on a flat map of the region, in metres from an arbitrary origin. */
public record Position(double east, double north) {}
