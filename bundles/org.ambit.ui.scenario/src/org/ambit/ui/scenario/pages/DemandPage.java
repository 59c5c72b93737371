package org.ambit.ui.scenario.pages;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Text;
import org.ambit.model.scenario.Demand;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.results.plot.Plot;
import org.ambit.ui.scenario.form.Property;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.scenario.form.TableRows;
import org.ambit.ui.workbench.widgets.FieldParser;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.swt.widgets.Composite;

/** Where calls arise, and how their rate varies. */
public final class DemandPage extends EditorPage {
  static final String WEEK_AXIS = "Days from Monday 00:00";

  private static final List<String> PATTERNS =
      List.of("not at all", "by hour of the day", "by hour of the week");
  private static final List<Integer> LENGTHS = List.of(0, 24, 168);
  private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

  public DemandPage(ScenarioDocument document) {
    super("Demand", document);
  }

  @Override
  void fill(Composite page) {
    List<Composite> columns = columns(page, 1, 1);
    fields(columns.getFirst(), "Where and how often", scenario()::getDemand)
        .addFile(
            Property.of("Demand table", Literals.DEMAND__FILE),
            "Points with weights. File > Import reads layers and call logs.")
        .add(
            Property.of("Weight column", Literals.DEMAND__WEIGHT_COLUMN),
            "Empty if all rows weigh the same")
        .add(
            Property.of("Zone column", Literals.DEMAND__ZONE_COLUMN), "For hospital shares by zone")
        .addFile(
            Property.of("Recorded calls", Literals.DEMAND__CALLS_FILE),
            "For replay and calibration")
        .add(
            Property.of("Mean calls an hour", Literals.DEMAND__CALLS_PER_HOUR),
            "Of the whole region; changing it scales every hour")
        .add(
            new Property<>(
                "The rate varies",
                Literals.DEMAND__HOURLY_RATES,
                demand ->
                    PATTERNS.get(Math.max(0, LENGTHS.indexOf(demand.getHourlyRates().size()))),
                DemandPage::setPattern,
                () -> PATTERNS),
            "Editing a cell on the right makes it vary");
    plot(
        columns.getFirst(),
        () -> Arrays.toString(weeklyRates(scenario().getDemand())),
        () ->
            new Plot(
                "Calls through the week",
                WEEK_AXIS,
                "Calls an hour",
                List.of(weekly("Calls", 1, weeklyRates(scenario().getDemand())))));
    Stream<Property<Integer>> days = IntStream.range(0, 7).mapToObj(this::dayColumn);
    Property<Integer> hours =
        Property.text("Hour", null, hour -> Text.format("%02d:00", hour), null);
    table(
        columns.getLast(),
        "Calls in each hour",
        new TableRows<>(() -> IntStream.range(0, 24).boxed().toList(), null, null, null),
        Stream.concat(Stream.of(hours), days).toList());
    Widgets.paragraph(
        columns.getLast(), "Monday's cells set every day, until another day's are changed.");
  }

  private static void setPattern(Demand demand, String text) {
    setRates(demand, weeklyRates(demand), LENGTHS.get(Property.index(text, PATTERNS)));
  }

  /** The column with one day's rates. Its rows are the hours from 0 to 23. */
  private Property<Integer> dayColumn(int day) {
    return Property.text(
        DAYS.get(day),
        null,
        hour -> {
          double rate = weeklyRates(scenario().getDemand())[24 * day + hour];
          return Text.plain(Math.rint(100 * rate) / 100);
        },
        (hour, text) -> setRate(day, hour, text));
  }

  private void setRate(int day, int hour, String text) {
    Demand demand = scenario().getDemand();
    double[] rates = weeklyRates(demand);
    boolean weekly = day > 0 || demand.getHourlyRates().size() == 168;
    IntStream.range(0, 7)
        .filter(each -> each == day || !weekly)
        .forEach(each -> rates[24 * each + hour] = FieldParser.number(text));
    setRates(demand, rates, weekly ? 168 : 24);
  }

  /**
   * Reduces the 168 rates of a week to {@code count} rates, which is 0, 24 or 168. Each is the mean
   * of the hours that it stands for.
   */
  private static void setRates(Demand demand, double[] weekly, int count) {
    demand.getHourlyRates().clear();
    for (int hour = 0; hour < count; hour++) {
      IntStream alike = IntStream.iterate(hour, each -> each < 168, each -> each + count);
      double mean = alike.mapToDouble(each -> weekly[each]).average().orElseThrow();
      demand.getHourlyRates().add(Math.rint(1e6 * mean) / 1e6);
    }
    demand.setCallsPerHour(Math.rint(1e6 * Arrays.stream(weekly).average().orElseThrow()) / 1e6);
  }

  /** The calls per hour in each of the 168 hours of the week. */
  static double[] weeklyRates(Demand demand) {
    List<Double> rates = demand.getHourlyRates();
    double mean = rates.stream().mapToDouble(Double::doubleValue).average().orElse(0);
    return IntStream.range(0, 168)
        .mapToDouble(
            hour ->
                demand.getCallsPerHour() * (mean > 0 ? rates.get(hour % rates.size()) / mean : 1))
        .toArray();
  }

  /** Draws a value for each hour of the week as a stepped line, with days on the x axis. */
  static Plot.Series weekly(String name, int colour, double[] byHour) {
    return Plot.Series.line(
        name,
        colour,
        IntStream.range(0, 336).mapToDouble(i -> (i + 1) / 2 / 24.0).toArray(),
        IntStream.range(0, 336).mapToDouble(i -> byHour[i / 2]).toArray());
  }
}
