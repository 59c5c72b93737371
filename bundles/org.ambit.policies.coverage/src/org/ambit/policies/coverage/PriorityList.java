package org.ambit.policies.coverage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ambit.policy.Preparation;
import org.ambit.policy.Redeployer;
import org.ambit.policy.RedeploymentPolicy;
import org.ambit.policy.Refusal;
import org.ambit.policy.Region;
import org.ambit.policy.TableRow;

/**
 * Sends a freed ambulance to the first entry of a ranked list of stations that no other ambulance
 * fills. With the list Central, North, Central, it goes to Central if that is empty, else to North
 * if that is empty, else to Central as its second ambulance. If the whole list is filled, it goes
 * to the nearest station with room.
 */
public final class PriorityList implements RedeploymentPolicy {
  @Override
  public Supplier<Redeployer> prepare(Preparation preparation) {
    Region region = preparation.region();
    List<int[]> lists = lists(preparation);
    for (int period = 0; period < lists.size(); period++) {
      int[] list = lists.get(period);
      preparation.table(
          "list" + StationLists.suffix(period, lists.size()),
          List.of("station"),
          () -> Arrays.stream(list).mapToObj(station -> List.of(region.stationName(station))));
    }
    return () -> {
      int[] present = new int[region.stationCount()];
      return (ambulance, fleet) -> {
        StationLists.count(fleet, region.ambulanceCount(), present);
        for (int station : lists.get(region.periodAt(fleet.minute()) % lists.size())) {
          if (present[station]-- == 0) {
            return station;
          }
        }
        return fleet.nearestStation(ambulance);
      };
    };
  }

  private static List<int[]> lists(Preparation preparation) {
    String typed = preparation.parameters().text("stations");
    String file = preparation.parameters().text("table");
    if (typed.isEmpty() && file.isEmpty()) {
      return StationLists.byCoverage(preparation);
    }
    if (!typed.isEmpty() && !file.isEmpty()) {
      throw new Refusal("stations and table both give the list. Leave one out.");
    }
    List<TableRow> rows =
        file.isEmpty()
            ? Stream.of(typed.split(",", -1))
                .map(name -> new TableRow("stations", List.of(name)))
                .toList()
            : preparation.read(file, "station");
    return List.of(StationLists.named(preparation.region(), rows));
  }
}
