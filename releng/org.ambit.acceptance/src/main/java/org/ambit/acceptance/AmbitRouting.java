package org.ambit.acceptance;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ambit.foundation.Progress;
import org.ambit.foundation.files.Cache;
import org.ambit.network.Location;
import org.ambit.network.Pace;
import org.ambit.network.road.RoadFile;
import org.ambit.network.road.RoadNetwork;
import org.ambit.network.road.RoadPoint;
import org.ambit.network.road.Router;
import org.ambit.network.road.Snapper;

/** Times Ambit's queries on a road file: between snapped points, and then from coordinates. */
public final class AmbitRouting {
  private AmbitRouting() {}

  public static void main(String[] arguments) {
    RoadNetwork roads = RoadFile.read(Path.of(arguments[0]));
    Router router =
        new Router(roads, arc -> roads.kmh(arc, Pace.SIREN), 30, Cache.NONE, Progress.NONE);
    Snapper snapper = new Snapper(roads);
    Function<double[], RoadPoint[]> snap =
        pair ->
            new RoadPoint[] {
              snapper.call(new Location(pair[0], pair[1])),
              snapper.call(new Location(pair[2], pair[3]))
            };
    ToDoubleFunction<RoadPoint[]> minutes = ends -> router.minutes(ends[0], ends[1]);
    Stopwatch.time(Stopwatch.pairs().stream().map(snap).toList(), minutes);
    Stopwatch.time(Stopwatch.pairs(), pair -> minutes.applyAsDouble(snap.apply(pair)));
  }
}
