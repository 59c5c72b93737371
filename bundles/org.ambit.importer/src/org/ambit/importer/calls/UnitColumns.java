package org.ambit.importer.calls;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.ambit.foundation.files.CsvOutput;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;

/** The columns of a log that name a row's unit, its type, its hospital and the call's district. */
final class UnitColumns {
  private static final Pattern HOSPITAL =
      Pattern.compile("^(receiving|destination)?(hospital|destination|facility)(name)?$");

  private final OptionalInt name;
  private final OptionalInt type;
  private final OptionalInt hospital;
  private final OptionalInt district;

  /** A million rows have only a few hundred different texts, which they share. */
  private final Map<String, String> texts = new HashMap<>();

  /**
   * Call this after the columns of times have been found, since one of those may be called
   * "Hospital".
   */
  UnitColumns(Table table) {
    name =
        table.find("unit", "unit id", "ambulance", "vehicle", "call sign", "resource", "unit name");
    OptionalInt named = table.find("unit type", "vehicle type", "resource type", "apparatus type");
    type = named.isPresent() ? named : plainType(table, name);
    hospital =
        table.findHolding("hospital", HOSPITAL, cell -> !cell.matches("(?i)true|false|yes|no"));
    district = table.find("district", "battalion", "borough", "sector", "ward", "zone", "area");
  }

  /**
   * A column called just "type" may be the call's. It is the unit's if no unit has two values in
   * it.
   */
  private static OptionalInt plainType(Table table, OptionalInt name) {
    OptionalInt column = table.called("type");
    if (name.isEmpty() || column.isEmpty()) {
      return OptionalInt.empty();
    }
    Map<String, Set<String>> types = new HashMap<>();
    for (Row row : table.sample()) {
      types
          .computeIfAbsent(row.text(name.getAsInt()), any -> new HashSet<>())
          .add(row.text(column.getAsInt()));
    }
    return types.size() < table.sample().size()
            && types.values().stream().allMatch(each -> each.size() == 1)
        ? OptionalInt.of(table.assume("unit type", column.getAsInt()))
        : OptionalInt.empty();
  }

  boolean namesUnits() {
    return name.isPresent();
  }

  /** Gives the call of a single row, whose times have been read, its unit and district. */
  void fill(LoggedCall call, Row row) {
    call.district = text(row, district);
    call.units.add(new LoggedUnit(text(row, name), text(row, type), text(row, hospital), call));
  }

  private String text(Row row, OptionalInt column) {
    return column.isEmpty() || row.isMissing(column.getAsInt())
        ? ""
        : texts.computeIfAbsent(row.text(column.getAsInt()), CsvOutput::unguarded);
  }
}
