package org.ambit.importer.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ambit.importer.gis.Layer;

/** Where the rows of a table come from: delimited text, a workbook or a GIS layer. */
interface RowSource {
  int SAMPLE_ROWS = 60;

  Path file();

  /** Streams the rows until the reader returns false. */
  void read(Predicate<RawRow> reader);

  /** Whether a last row with too few cells may have been cut off. */
  default boolean endsAbruptly() {
    return false;
  }

  default List<RawRow> sample() {
    List<RawRow> sample = new ArrayList<>();
    read(row -> sample.add(row) && sample.size() < SAMPLE_ROWS);
    return sample;
  }

  /** Presents a layer as a table: row 0 has the names of its fields, and each feature is a row. */
  record OfLayer(Path file, Layer layer) implements RowSource {
    @Override
    public void read(Predicate<RawRow> reader) {
      boolean more = reader.test(RawRow.of(0, layer.fields(), null));
      for (int i = 0; more && i < layer.features().size(); i++) {
        Layer.Feature feature = layer.features().get(i);
        more = reader.test(RawRow.of(feature.number(), feature.values(), feature.shape()));
      }
    }
  }
}
