package org.ambit.importer.demand;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostic;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.InputPosition;
import org.ambit.foundation.IntList;
import org.ambit.foundation.Text;
import org.ambit.importer.geo.PlaceColumns;
import org.ambit.importer.geo.PlaceResolver;
import org.ambit.importer.table.NameIndex;
import org.ambit.importer.table.Table;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Catchment;
import org.ambit.model.scenario.Scenario;

/**
 * The points that calls come from. Points whose weights are all 0 have no calls and no entry.
 *
 * @param weights the usual weight of each point, and then the weights of each period that has its
 *     own
 * @param catchments by point, the index of its catchment or -1; empty if the scenario has none
 */
public record DemandTable(int[] places, List<double[]> weights, int[] catchments) {
  /** The name of the column that looks like a weight, if there is one. */
  public static Optional<String> guessWeightColumn(Table table) {
    OptionalInt named =
        table.find(
            "weight",
            "calls",
            "demand",
            "population",
            "inhabitants",
            "residents",
            "pop",
            "share",
            "count");
    IntStream like =
        IntStream.range(0, table.isGiven("weight") ? 0 : table.header().size())
            .filter(column -> looksLikePopulation(table, column));
    return IntStream.concat(named.stream(), like)
        .limit(1)
        .mapToObj(column -> table.header().get(table.assume("weight", column)))
        .findFirst();
  }

  /** Whether a column holds numbers under a name such as "POP2020", and is not a density. */
  private static boolean looksLikePopulation(Table table, int column) {
    return table.header().get(column).matches("(?i)(?!.*dens)(tot(al)?.?)?(pop|inhab|resid).*")
        && table.firstRow().isNumber(column);
  }

  /**
   * Reads the points and gives each its place. Without a weight column, all rows weigh the same.
   */
  public static DemandTable read(
      Table table, Scenario scenario, PlaceResolver resolver, Diagnostics diagnostics) {
    Path file = table.file();
    PlaceColumns placeColumns = resolver.columnsOf(table);
    String usual = scenario.getDemand().getWeightColumn();
    int[] columns =
        IntStream.concat(
                IntStream.of(usual == null ? -1 : table.named(usual)),
                ScenarioParts.demandPeriods(scenario).stream()
                    .mapToInt(period -> table.named(period.getWeightColumn())))
            .toArray();
    String zoneName = scenario.getDemand().getZoneColumn();
    int zone = zoneName == null || scenario.getCatchments().isEmpty() ? -1 : table.named(zoneName);
    Zoning zoning = new Zoning(scenario.getCatchments());
    IntList places = new IntList();
    IntList catchments = new IntList();
    List<DoubleStream.Builder> builders =
        Stream.generate(DoubleStream::builder).limit(columns.length).toList();
    boolean clean =
        table.forEach(
            row -> {
              double[] own =
                  Arrays.stream(columns)
                      .mapToDouble(column -> column < 0 ? 1 : row.share(column))
                      .toArray();
              int catchment = zone < 0 ? -1 : zoning.of(row.text(zone));
              if (Arrays.stream(own).sum() > 0) {
                places.add(resolver.callPlace(placeColumns.read(row, "the point")));
                catchments.add(catchment);
                IntStream.range(0, own.length).forEach(i -> builders.get(i).add(own[i]));
              }
            });
    List<double[]> weights = builders.stream().map(each -> each.build().toArray()).toList();
    for (int i = 0; clean && i < columns.length; i++) {
      if (Arrays.stream(weights.get(i)).sum() == 0) {
        throw new InputException(
            file,
            "every weight is 0 in "
                + Text.quote(table.header().get(columns[i]))
                + ", so no call could arise. Choose another weight column.");
      }
    }
    if (clean && zone >= 0) {
      zoning.report(file, diagnostics);
    }
    return new DemandTable(places.toArray(), weights, zone < 0 ? new int[0] : catchments.toArray());
  }

  /** Matches the zones of the rows with the catchments, and notes those that have no match. */
  private static final class Zoning {
    private final List<Catchment> catchments;
    private final NameIndex names = new NameIndex();
    private final BitSet used = new BitSet();
    private final Set<String> unknown = new LinkedHashSet<>();

    Zoning(List<Catchment> catchments) {
      this.catchments = catchments;
      IntStream.range(0, catchments.size())
          .forEach(i -> names.add(ScenarioParts.label(catchments.get(i)), i));
    }

    int of(String zone) {
      if (!names.contains(zone)) {
        unknown.add(zone);
        return -1;
      }
      used.set(names.matches(zone).getFirst());
      return names.matches(zone).getFirst();
    }

    void report(Path file, Diagnostics diagnostics) {
      for (int i = used.nextClearBit(0); i < catchments.size(); i = used.nextClearBit(i + 1)) {
        String cause =
            "no row is in the zone "
                + Text.quote(ScenarioParts.label(catchments.get(i)))
                + ", which has hospital shares. Correct its name, or remove them.";
        diagnostics.rowError(file, Diagnostic.error(InputPosition.of(file), cause));
      }
      if (!unknown.isEmpty()) {
        diagnostics.warning(
            file,
            Text.format(
                "patients from %s without hospital shares, such as %s, go by the general rule.",
                Text.count(unknown.size(), "zone"), Text.quote(unknown.iterator().next())));
      }
    }
  }
}
