package org.ambit.importer.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;

/**
 * Streams the rows below a table's header, and tells those that are sound from those that are cut
 * off or too wide.
 */
record TableBody(RowSource source, RawRow header, RawRow firstRow) {
  private static final int MOST_ROWS = 20_000_000;

  /** Applies a function to each row in turn, and returns its first result that is not empty. */
  <T> Optional<T> first(Function<RawRow, Optional<T>> look) {
    List<T> given = new ArrayList<>();
    source.read(
        row -> {
          if (row.number() > header.number()) {
            look.apply(row).ifPresent(given::add);
          }
          return given.isEmpty();
        });
    return given.stream().findFirst();
  }

  void forEach(Consumer<RawRow> whole, BiConsumer<RawRow, Table.Fault> faulty) {
    // Each row is held back until the next is read, since only the last can be cut off.
    AtomicReference<RawRow> waiting = new AtomicReference<>(header);
    Consumer<RawRow> handOver =
        row -> {
          if (row.extent() > header.cells().size() && source instanceof Dialect) {
            faulty.accept(row, Table.Fault.TOO_MANY_CELLS);
          } else if (row != header) {
            whole.accept(row);
          }
        };
    source.read(
        row -> {
          if (row.number() > MOST_ROWS) {
            throw new InputException(
                source.file(),
                Text.format("the table has over %,d rows. Export a part of it.", MOST_ROWS));
          }
          if (row.number() > header.number()) {
            handOver.accept(waiting.getAndSet(row));
          }
          return true;
        });
    RawRow last = waiting.get();
    if (last.cut()
        || last.cells().size() < Math.min(header.extent(), firstRow.cells().size())
            && source.endsAbruptly()) {
      faulty.accept(last, Table.Fault.CUT_OFF);
    } else {
      handOver.accept(last);
    }
  }
}
