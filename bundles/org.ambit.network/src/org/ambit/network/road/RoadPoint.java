package org.ambit.network.road;

/**
 * A place as the roads see it: a straight leg away from a point on an edge.
 *
 * @param fraction how far along the edge's length, from 0 to 1
 */
public record RoadPoint(int edge, double fraction, double offRoadMetres) {}
