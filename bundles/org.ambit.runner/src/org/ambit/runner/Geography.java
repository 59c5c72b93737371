package org.ambit.runner;

import java.util.List;
import java.util.Optional;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.network.road.RoadNetwork;

/**
 * Where a problem's places are, for maps and exports.
 *
 * @param locations by place; empty for a matrix without coordinates
 * @param ids by place; empty unless travel is by matrix
 */
public record Geography(
    Surface surface, List<Location> locations, List<String> ids, Optional<RoadNetwork> roads) {}
