package org.ambit.ui.scenario.pages;

import java.util.List;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Hospital;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.model.scenario.Shift;
import org.ambit.ui.scenario.form.Property;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.scenario.form.TableRows;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.swt.widgets.Composite;

/** What keeps crews from calls: their breaks, and waiting at hospitals. */
public final class CrewPage extends EditorPage {
  public CrewPage(ScenarioDocument document) {
    super("Breaks and Offload", document);
  }

  @Override
  void fill(Composite page) {
    List<Composite> columns = columns(page, 1, 1);
    fields(columns.getFirst(), "Breaks", scenario()::getRules)
        .add(Property.of("Length (min)", Literals.RULES__BREAK_MINUTES), "One a shift; 0 for none")
        .add(
            Property.of("From (min into shift)", Literals.RULES__BREAK_FROM_MINUTES),
            "The earliest start; empty for a third of the shift")
        .add(
            Property.of("Until (min into shift)", Literals.RULES__BREAK_UNTIL_MINUTES),
            "A break that starts later is late; empty for two thirds of the shift")
        .add(
            Property.of("Protected (min)", Literals.RULES__BREAK_PROTECTED_MINUTES),
            "How much of a break no call may interrupt")
        .add(
            Property.of("Place", Literals.RULES__BREAK_PLACE),
            "Where the unit is, the nearest station, or where its shift starts");
    table(
        columns.getFirst(),
        "Shifts with a break of their own",
        new TableRows<Shift>(scenario()::getShifts, null, null, null),
        List.of(
            Property.text("Shift", null, ScenarioParts::label, null),
            Property.of("Length", Literals.SHIFT__BREAK_MINUTES),
            Property.of("From", Literals.SHIFT__BREAK_FROM_MINUTES),
            Property.of("Until", Literals.SHIFT__BREAK_UNTIL_MINUTES)));
    fields(columns.getLast(), "Offload", scenario()::getRules)
        .add(
            Property.of("Bays go by", Literals.RULES__OFFLOAD_ORDER),
            "fifo is first come, first served")
        .add(
            Property.of("Divert at a queue of", Literals.RULES__HOSPITAL_DIVERT),
            "With this many ambulances waiting, a patient goes to the nearest other hospital; empty for never");
    table(
        columns.getLast(),
        "Bays",
        new TableRows<Hospital>(scenario()::getHospitals, null, null, null),
        List.of(
            Property.text("Hospital", null, ScenarioParts::label, null),
            Property.of("Bays", Literals.HOSPITAL__BAYS)));
    Widgets.paragraph(
        page,
        "A shift's empty cells take the values above. A hospital with no number of bays has no limit. The Responses tab says which priorities interrupt breaks.");
  }
}
