package org.ambit.ui.scenario.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.Named;
import org.ambit.model.scenario.Scenario;
import org.ambit.model.scenario.ScenarioPackage.Literals;
import org.ambit.results.plot.Plot;
import org.ambit.ui.results.chart.PlotView;
import org.ambit.ui.scenario.form.FieldGroup;
import org.ambit.ui.scenario.form.PartTable;
import org.ambit.ui.scenario.form.Property;
import org.ambit.ui.scenario.form.ScenarioDocument;
import org.ambit.ui.scenario.form.ScenarioView;
import org.ambit.ui.scenario.form.TableRows;
import org.ambit.ui.workbench.widgets.Widgets;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A tab of the editor. Its views are refreshed in the order in which they were added. */
@NonNullByDefault({DefaultLocation.PARAMETER, DefaultLocation.RETURN_TYPE})
public abstract class EditorPage implements ScenarioView {
  final ScenarioDocument document;
  private final String title;
  private final List<ScenarioView> views = new ArrayList<>();
  private Composite control;

  EditorPage(String title, ScenarioDocument document) {
    this.title = title;
    this.document = document;
  }

  public final String title() {
    return title;
  }

  /** Makes the page's content in a column. */
  abstract void fill(Composite page);

  public final Control create(Composite parent) {
    control = Widgets.scrolling(parent);
    fill(control);
    return control.getParent();
  }

  final Scenario scenario() {
    return document.scenario();
  }

  final <T extends ScenarioView> T add(T view) {
    views.add(view);
    return view;
  }

  final <T> FieldGroup<T> fields(Composite parent, String heading, Supplier<@Nullable T> subject) {
    Widgets.heading(parent, heading);
    return add(new FieldGroup<>(parent, document, subject));
  }

  final <T> PartTable<T> table(
      Composite parent, String heading, TableRows<T> rows, List<Property<T>> columns) {
    return add(new PartTable<>(parent, document, heading, rows, columns));
  }

  /** A chart, which is drawn again only when what it depends on has changed. */
  final void plot(Composite parent, Supplier<Object> inputs, Supplier<Plot> plot) {
    PlotView view = Widgets.fill(new PlotView(parent), 200);
    add(
        () -> {
          if (!inputs.get().equals(view.getData())) {
            view.setData(inputs.get());
            view.show(plot.get());
          }
        });
  }

  /** Columns side by side that fill the page, as wide as their shares. */
  static List<Composite> columns(Composite page, int... shares) {
    Composite row = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(Arrays.stream(shares).sum())
        .equalWidth(true)
        .spacing(20, 0)
        .applyTo(row);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, SWT.DEFAULT).applyTo(row);
    return Arrays.stream(shares)
        .mapToObj(
            share -> {
              Composite column = Widgets.grid(row, 1);
              GridDataFactory.fillDefaults()
                  .grab(true, true)
                  .span(share, 1)
                  .hint(100, SWT.DEFAULT)
                  .applyTo(column);
              return column;
            })
        .toList();
  }

  /** Adds a part to a list under an unused name, such as "Station 4". */
  static <T extends @NonNull Named> T fresh(List<T> parts, T part, String kind) {
    Set<String> names = parts.stream().map(ScenarioParts::label).collect(Collectors.toSet());
    return ScenarioParts.add(
        parts,
        part,
        IntStream.iterate(parts.size() + 1, number -> number + 1)
            .mapToObj(number -> kind + " " + number)
            .filter(name -> !names.contains(name))
            .findFirst()
            .orElseThrow());
  }

  static <T extends @NonNull Named> Property<T> name() {
    return Property.of("Name", Literals.NAMED__NAME);
  }

  @Override
  public final void refresh() {
    List.copyOf(views).forEach(ScenarioView::refresh);
  }

  /** Lays the page out again, after its controls have changed in size or number. */
  public final void reflow() {
    Widgets.reflow(control);
  }

  @Override
  public Optional<Runnable> find(@Nullable EObject part, @Nullable EStructuralFeature feature) {
    return views.stream().flatMap(view -> view.find(part, feature).stream()).findFirst();
  }
}
