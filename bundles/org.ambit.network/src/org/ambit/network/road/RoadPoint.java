package org.ambit.network.road;

/**
 * Where a place joins the roads: a point on an edge, from which a straight off-road leg leads to
 * the place.
 *
 * @param fraction how far along the edge the point lies, from 0 to 1
 */
public record RoadPoint(int edge, double fraction, double offRoadMetres) {}
