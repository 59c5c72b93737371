package org.ambit.importer.operations;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Text;
import org.ambit.importer.table.CellParser;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.ClassSpeed;
import org.ambit.model.scenario.Period;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;
import org.ambit.network.road.RoadClass;

/** Adds the periods of a table to a scenario. The files that it names lie relative to it. */
public final class PeriodTable {
  private static final ScenarioFactory FACTORY = ScenarioFactory.eINSTANCE;

  private PeriodTable() {}

  public static void read(Table table, Scenario scenario, Diagnostics diagnostics) {
    OptionalInt name = table.find("name", "period");
    Function<Row, Optional<String>> hours = CellParser.hours(table, "hours", "when");
    OptionalInt speed = table.find("speed", "speed factor");
    OptionalInt links = table.find("links");
    OptionalInt matrix = table.find("matrix");
    OptionalInt weight = table.find("weight", "weight column");
    OptionalInt turnout = table.find("turnout", "turnout minutes");
    OptionalInt delayFactor = table.find("delay factor");
    OptionalInt vehicles = table.find("vehicles", "vehicle types", "types");
    Map<String, OptionalInt> classes = new LinkedHashMap<>();
    Stream.of(RoadClass.values())
        .map(each -> Text.lower(each.name()))
        .forEach(each -> classes.put(each, table.find(each)));
    table.warnOfUnusedColumns(-1);
    table.forEach(
        row -> {
          Period period = FACTORY.createPeriod();
          Optional<String> when = hours.apply(row);
          if (when.isEmpty()) {
            throw row.refusal(
                "the period has no hours. Give them in a column \"hours\", as in Mon-Fri 07:00-09:00.");
          }
          period.setHours(when.get());
          if (CellParser.isFilled(row, speed)) {
            period.setSpeed(row.share(speed.getAsInt()));
          }
          classes.forEach(
              (roadClass, column) -> {
                if (CellParser.isFilled(row, column)) {
                  ClassSpeed own = FACTORY.createClassSpeed();
                  own.setRoadClass(roadClass);
                  own.setSpeed(row.share(column.getAsInt()));
                  period.getClassSpeeds().add(own);
                }
              });
          if (CellParser.isFilled(row, links)) {
            period.setLinksFile(
                ScenarioFile.resolve(table.file(), row.text(links.getAsInt())).toString());
          }
          if (CellParser.isFilled(row, matrix)) {
            period.setMatrixFile(
                ScenarioFile.resolve(table.file(), row.text(matrix.getAsInt())).toString());
          }
          if (CellParser.isFilled(row, weight)) {
            period.setWeightColumn(row.text(weight.getAsInt()));
          }
          if (CellParser.isFilled(row, delayFactor)) {
            period.setDelayFactor(CellParser.factor(row, delayFactor.getAsInt()));
          }
          if (CellParser.isFilled(row, turnout)) {
            period.setTurnout(CellParser.duration(row, turnout.getAsInt()));
          }
          period.getVehicleTypes().addAll(PriorityTable.types(row, vehicles, scenario));
          ScenarioParts.add(
              scenario.getPeriods(),
              period,
              CellParser.isFilled(row, name) ? row.text(name.getAsInt()) : period.getHours());
        });
  }
}
