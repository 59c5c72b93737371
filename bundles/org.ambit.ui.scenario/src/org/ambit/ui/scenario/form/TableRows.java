package org.ambit.ui.scenario.form;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The rows that a {@link PartTable} shows, and the ways to change them.
 *
 * @param add appends a row and gives it; null if their number is fixed
 * @param raise moves a row up by one; null if their order means nothing
 */
public record TableRows<T>(
    Supplier<List<T>> all,
    @Nullable Supplier<T> add,
    @Nullable Consumer<T> remove,
    @Nullable Consumer<T> raise) {
  /** The parts in a list of the scenario. Removing one clears the references to it. */
  public static <T extends EObject> TableRows<T> of(Supplier<List<T>> list, Supplier<T> add) {
    return new TableRows<>(
        list,
        add,
        EcoreUtil::delete,
        part -> ECollections.move(list.get(), Math.max(0, list.get().indexOf(part) - 1), part));
  }

  /** Rows for a list of texts. Each row is an index into the list, since texts may be equal. */
  public static TableRows<Integer> ofTexts(Supplier<List<String>> list, Supplier<String> fresh) {
    return new TableRows<>(
        () -> IntStream.range(0, list.get().size()).boxed().toList(),
        () -> {
          list.get().add(fresh.get());
          return list.get().size() - 1;
        },
        row -> list.get().remove((int) row),
        row -> Collections.swap(list.get(), row, Math.max(0, row - 1)));
  }

  public TableRows<T> removingBy(Consumer<T> removal) {
    return new TableRows<>(all, add, removal, raise);
  }

  public TableRows<T> unordered() {
    return new TableRows<>(all, add, remove, null);
  }
}
