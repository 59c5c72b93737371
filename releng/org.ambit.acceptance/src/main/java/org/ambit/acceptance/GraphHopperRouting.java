package org.ambit.acceptance;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.routing.ch.CHRoutingAlgorithmFactory;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.PMap;
import java.util.stream.IntStream;

/**
 * Imports roads into GraphHopper with contraction hierarchies and, if asked, times the same two
 * kinds of query.
 */
public final class GraphHopperRouting {
  private static final String CAR = "car";

  private GraphHopperRouting() {}

  /** Takes the road file, an empty folder, and any third word for the queries. */
  public static void main(String[] arguments) {
    GraphHopper hopper =
        new GraphHopper()
            .setOSMFile(arguments[0])
            .setGraphHopperLocation(arguments[1])
            .setEncodedValuesString("car_access, car_average_speed, road_access")
            .setProfiles(
                new Profile(CAR).setCustomModel(GHUtility.loadCustomModelFromJar("car.json")));
    hopper.getCHPreparationHandler().setCHProfiles(new CHProfile(CAR));
    hopper.importOrLoad();
    if (arguments.length > 2) {
      EdgeFilter usable =
          new DefaultSnapFilter(
              hopper.createWeighting(hopper.getProfile(CAR), new PMap()),
              hopper.getEncodingManager().getBooleanEncodedValue(CAR + "_subnetwork"));
      CHRoutingAlgorithmFactory searches =
          new CHRoutingAlgorithmFactory(hopper.getCHGraphs().get(CAR));
      Stopwatch.time(
          Stopwatch.pairs().stream()
              .map(
                  pair ->
                      IntStream.of(0, 2)
                          .map(
                              i ->
                                  hopper
                                      .getLocationIndex()
                                      .findClosest(pair[i + 1], pair[i], usable)
                                      .getClosestNode())
                          .toArray())
              .filter(ends -> ends[0] >= 0 && ends[1] >= 0)
              .toList(),
          ends -> searches.createAlgo(new PMap()).calcPath(ends[0], ends[1]).getTime() / 60e3);
      Stopwatch.time(
          Stopwatch.pairs(),
          pair -> {
            GHResponse answer =
                hopper.route(
                    new GHRequest(pair[1], pair[0], pair[3], pair[2])
                        .setProfile(CAR)
                        .putHint("instructions", false)
                        .putHint("calc_points", false));
            return answer.hasErrors() ? 0 : answer.getBest().getTime() / 60e3;
          });
    }
    hopper.close();
  }
}
