package org.ambit.importer.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ambit.importer.gis.Layer;

/** Where the lines of a table come from: delimited text, a workbook or a GIS layer. */
interface RowSource {
  int SAMPLE_LINES = 60;

  Path file();

  /** Streams the lines until the reader returns false. */
  void read(Predicate<RawRow> reader);

  /** Whether a last line with too few cells may have been cut off. */
  default boolean endsAbruptly() {
    return false;
  }

  default List<RawRow> sample() {
    List<RawRow> sample = new ArrayList<>();
    read(line -> sample.add(line) && sample.size() < SAMPLE_LINES);
    return sample;
  }

  /** A layer's fields as line 0, and then its features. */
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
