package org.ambit.policies.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.policy.Ambulances;
import org.ambit.policy.Fleet;
import org.ambit.policy.Moves;
import org.ambit.policy.Preparation;
import org.ambit.policy.Redeployer;
import org.ambit.policy.RedeploymentPolicy;
import org.ambit.policy.Refusal;
import org.ambit.policy.Region;
import org.ambit.policy.Status;
import org.ambit.policy.TableRow;

/**
 * Keeps the free ambulances at the stations that a compliance table lists for their number. Row k
 * of the table names k stations, which should be staffed whenever k ambulances are free. A freed
 * ambulance goes to the nearest vacant one. If idle ambulances may be moved, they are also
 * reassigned after each event, with the least total driving.
 */
public final class Compliance implements RedeploymentPolicy {
  @Override
  public Supplier<Redeployer> prepare(Preparation preparation) {
    Region region = preparation.region();
    String file = preparation.parameters().text("table");
    List<int[][]> tables =
        file.isEmpty()
            ? StationLists.byCoverage(preparation).stream().map(Compliance::nested).toList()
            : List.<int[][]>of(read(preparation, file));
    for (int period = 0; period < tables.size(); period++) {
      int[][] table = tables.get(period);
      preparation.table(
          "table" + StationLists.suffix(period, tables.size()),
          List.of("available", "station"),
          () -> Stream.of(table).flatMap(row -> exported(region, row)));
    }
    if (!region.movesIdle()) {
      preparation.note(
          "Idle ambulances may not be moved, so only freed ones follow the table. The setting move-idle=true allows it.");
    }
    return () -> new TableRedeployer(region, tables);
  }

  /** One line for each station in a row of the table, in the form that {@link #read} accepts. */
  private static Stream<List<String>> exported(Region region, int[] row) {
    String available = String.valueOf(row.length);
    return Arrays.stream(row).mapToObj(station -> List.of(available, region.stationName(station)));
  }

  /** Makes a table whose row k is the first k stations of the list. */
  private static int[][] nested(int[] list) {
    return IntStream.rangeClosed(0, list.length)
        .mapToObj(count -> Arrays.copyOf(list, count))
        .toArray(int[][]::new);
  }

  private static int[][] read(Preparation preparation, String file) {
    NavigableMap<Integer, List<TableRow>> levels = new TreeMap<>();
    for (TableRow row : preparation.read(file, "available", "station")) {
      String count = row.cells().getFirst().replaceFirst("[.,]0+$", "");
      if (!count.matches("0*[1-9]\\d{0,3}")) {
        throw new Refusal(
            row.where() + ": available is \"" + count + "\". Give a number of ambulances from 1.");
      }
      levels.computeIfAbsent(Integer.valueOf(count), any -> new ArrayList<>()).add(row);
    }
    int[][] table = new int[levels.lastKey() + 1][0];
    for (int count = 1; count < table.length; count++) {
      List<TableRow> rows = levels.getOrDefault(count, List.of());
      if (rows.size() != count) {
        throw new Refusal(
            (rows.isEmpty() ? file : rows.getLast().where())
                + ": for "
                + count
                + " available, the number of rows is "
                + rows.size()
                + ". Give one for each ambulance.");
      }
      table[count] = StationLists.named(preparation.region(), rows);
    }
    return table;
  }

  /**
   * Applies the tables during one replication. If more ambulances are free than the table provides
   * for, its last row applies, and the spare ones are not moved.
   */
  private static final class TableRedeployer implements Redeployer {
    /**
     * A tiny penalty for changing an ambulance's station. Of equally short assignments, it favours
     * the one that changes the fewest orders.
     */
    private static final double CHANGE_MINUTES = 1e-6;

    private final Region region;
    private final List<int[][]> tables;
    private final int[] present;

    TableRedeployer(Region region, List<int[][]> tables) {
      this.region = region;
      this.tables = tables;
      present = new int[region.stationCount()];
    }

    private int[] row(int count, Fleet fleet) {
      int[][] table = tables.get(region.periodAt(fleet.minute()) % tables.size());
      return table[Math.min(count, table.length - 1)];
    }

    /**
     * The entries of a row that the ambulances counted in {@code present} do not fill. It uses up
     * those counts.
     */
    private int[] vacancies(int[] row) {
      return Arrays.stream(row).filter(station -> present[station]-- <= 0).toArray();
    }

    private double minutes(int ambulance, int station, Fleet fleet) {
      return fleet.normalMinutes(ambulance, region.stationPlace(station));
    }

    @Override
    public int stationFor(int ambulance, Fleet fleet) {
      int assigned = StationLists.count(fleet, region.ambulanceCount(), present);
      return Arrays.stream(vacancies(row(assigned + 1, fleet)))
          .boxed()
          .min(Comparator.comparingDouble(station -> minutes(ambulance, station, fleet)))
          .orElseGet(() -> fleet.nearestStation(ambulance));
    }

    @Override
    public void rebalance(Fleet fleet, Moves moves) {
      Ambulances idle = fleet.available();
      int unassigned = idle.filter(each -> fleet.station(each) < 0).size();
      int[] row =
          row(unassigned + StationLists.count(fleet, region.ambulanceCount(), present), fleet);
      if (vacancies(row).length == 0) {
        return;
      }
      // Ambulances that cannot be moved keep their stations. So does one that stands at a station
      // where it is wanted: replacing it so that it can go elsewhere never shortens the total
      // drive.
      StationLists.count(fleet, region.ambulanceCount(), present);
      int[] wanted = new int[present.length];
      Arrays.stream(row).forEach(station -> wanted[station]++);
      for (int i = 0; i < idle.size(); i++) {
        int station = fleet.station(idle.get(i));
        if (station >= 0) {
          present[station]--;
        }
      }
      Ambulances movers = idle.filter(each -> !keepsPlace(each, wanted, fleet));
      assign(movers, vacancies(row), fleet, moves);
    }

    private boolean keepsPlace(int ambulance, int[] wanted, Fleet fleet) {
      int station = fleet.station(ambulance);
      boolean keeps =
          station >= 0
              && fleet.status(ambulance) != Status.RETURNING
              && present[station] < wanted[station];
      if (keeps) {
        present[station]++;
      }
      return keeps;
    }

    /**
     * Sends movers to the vacancies with the least total driving. If there are more movers than
     * vacancies, dummy columns take the spare ones, which carry on as they were.
     */
    private void assign(Ambulances movers, int[] vacancies, Fleet fleet, Moves moves) {
      double[][] costs = new double[movers.size()][Math.max(movers.size(), vacancies.length)];
      for (int i = 0; i < costs.length; i++) {
        int ambulance = movers.get(i);
        int own = fleet.station(ambulance);
        for (int place = 0; place < costs[i].length; place++) {
          if (place < vacancies.length) {
            double penalty = vacancies[place] == own ? 0 : CHANGE_MINUTES;
            costs[i][place] = minutes(ambulance, vacancies[place], fleet) + penalty;
          } else {
            costs[i][place] = own < 0 ? 0 : minutes(ambulance, own, fleet);
          }
        }
      }
      int[] places = AssignmentSolver.cheapest(costs);
      StationLists.count(fleet, region.ambulanceCount(), present);
      int[] targets =
          Arrays.stream(places)
              .map(place -> place < vacancies.length ? vacancies[place] : -1)
              .toArray();
      for (int i = 0; i < targets.length; i++) {
        int own = fleet.station(movers.get(i));
        if (targets[i] >= 0) {
          present[targets[i]]++;
          if (own >= 0) {
            present[own]--;
          }
        }
      }
      // A spare ambulance may still hold room at a station that a mover would go to. If that would
      // overfill a station, make no moves at all.
      if (Arrays.stream(vacancies)
          .allMatch(station -> present[station] <= region.capacity(station))) {
        IntStream.range(0, targets.length)
            .filter(i -> targets[i] >= 0)
            .forEach(i -> moves.send(movers.get(i), targets[i]));
      }
    }
  }
}
