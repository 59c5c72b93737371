package org.ambit.importer.sites;

import java.util.List;
import java.util.stream.IntStream;
import org.ambit.foundation.Diagnostics;
import org.ambit.importer.table.CellParser;
import org.ambit.importer.table.NameIndex;
import org.ambit.importer.table.Table;
import org.ambit.model.scenario.Hospital;
import org.ambit.model.scenario.HospitalShare;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioFactory;

/** Adds to a scenario the hospitals' shares of the patients of each zone. */
public final class CatchmentTable {
  private static final ScenarioFactory FACTORY = ScenarioFactory.eINSTANCE;

  private CatchmentTable() {}

  /** The zone column, which is {@code zone} or else the first, has the same name in the demand. */
  public static void read(Table table, Scenario scenario, Diagnostics diagnostics) {
    int zone = table.find("zone").orElse(table.firstColumn());
    int hospitalColumn = table.require("hospital");
    int share = table.require("share", "patients");
    scenario.getDemand().setZoneColumn(table.header().get(zone));
    List<Hospital> hospitals = scenario.getHospitals();
    NameIndex names = new NameIndex();
    IntStream.range(0, hospitals.size()).forEach(i -> names.add(hospitals.get(i).getName(), i));
    table.forEach(
        row -> {
          List<Integer> matches = names.matches(row.requireText(hospitalColumn));
          if (matches.size() != 1) {
            throw row.wrong(hospitalColumn, "the name of exactly one row of the hospitals table");
          }
          HospitalShare entry = FACTORY.createHospitalShare();
          entry.setHospital(hospitals.get(matches.getFirst()));
          entry.setShare(row.share(share));
          List<HospitalShare> shares =
              CellParser.named(
                      scenario.getCatchments(), row.requireText(zone), FACTORY::createCatchment)
                  .getShares();
          if (shares.stream().anyMatch(other -> other.getHospital() == entry.getHospital())) {
            throw row.refusal("this zone and hospital have a row already. Remove one.");
          }
          shares.add(entry);
        });
  }
}
