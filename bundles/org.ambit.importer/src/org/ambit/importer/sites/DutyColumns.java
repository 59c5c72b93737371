package org.ambit.importer.sites;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Text;
import org.ambit.importer.table.CellParser;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;
import org.ambit.model.scenario.Ambulance;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.model.scenario.Shift;
import org.eclipse.emf.ecore.EAttribute;

/** The columns of a fleet table that give a unit's type, its shift and the shift's break. */
final class DutyColumns {
  private static final ScenarioFactory FACTORY = ScenarioFactory.eINSTANCE;

  private final Scenario scenario;
  private final OptionalInt type;
  private final Function<Row, Optional<String>> hours;

  /** The columns of a break that the table has, by the attribute of a shift that each sets. */
  private final Map<EAttribute, Integer> breakColumns = new LinkedHashMap<>();

  DutyColumns(Table table, Scenario scenario, Diagnostics diagnostics) {
    this.scenario = scenario;
    type = table.find("type", "vehicle type");
    hours = CellParser.hours(table, "hours", "shift");
    findMinutes(table, "break", Literals.SHIFT__BREAK_MINUTES, diagnostics);
    findMinutes(table, "break from", Literals.SHIFT__BREAK_FROM_MINUTES, diagnostics);
    findMinutes(table, "break until", Literals.SHIFT__BREAK_UNTIL_MINUTES, diagnostics);
  }

  /** A roster may note breaks in a way of its own. Such a column is passed over with a warning. */
  private void findMinutes(Table table, String name, EAttribute feature, Diagnostics diagnostics) {
    OptionalInt found = table.find(name, name + " minutes");
    if (found.isEmpty()) {
      return;
    }
    int column = found.getAsInt();
    List<Row> filled = table.sample().stream().filter(row -> !row.isMissing(column)).toList();
    if (table.isGiven(name)
        || filled.isEmpty()
        || filled.stream().anyMatch(row -> row.isNumber(column))) {
      breakColumns.put(feature, column);
    } else {
      diagnostics.warning(
          table.file(),
          Text.format(
              "the column %s holds %s, not a number of minutes%s, so it is not used.",
              Text.quote(table.header().get(column)),
              Text.quote(filled.getFirst().text(column)),
              name.equals("break") ? "" : " into the shift"));
    }
  }

  /** Gives a unit the type and the shift that its row names. Equal shifts are shared. */
  void read(Row row, Ambulance unit) {
    if (CellParser.isFilled(row, type)) {
      unit.setType(
          CellParser.named(
              scenario.getVehicleTypes(), row.text(type.getAsInt()), FACTORY::createVehicleType));
    }
    Map<EAttribute, Double> own = new LinkedHashMap<>();
    breakColumns.forEach(
        (feature, column) -> {
          if (!row.isMissing(column)) {
            own.put(feature, row.amount(column));
          }
        });
    Optional<String> given = hours.apply(row);
    if (given.isEmpty() && own.isEmpty()) {
      return;
    }
    String text = given.orElse("always");
    Shift shift = CellParser.named(scenario.getShifts(), name(text, own), FACTORY::createShift);
    shift.setHours(text);
    own.forEach(shift::eSet);
    unit.setShift(shift);
  }

  /** Such as "07:00-19:00" or "07:00-19:00 break 45 from 240". */
  private static String name(String hours, Map<EAttribute, Double> ownBreak) {
    StringBuilder name = new StringBuilder(hours).append(ownBreak.isEmpty() ? "" : " break");
    ownBreak.forEach(
        (feature, minutes) -> {
          if (feature != Literals.SHIFT__BREAK_MINUTES) {
            name.append(feature == Literals.SHIFT__BREAK_FROM_MINUTES ? " from" : " until");
          }
          name.append(' ').append(Text.plain(minutes));
        });
    return name.toString();
  }
}
