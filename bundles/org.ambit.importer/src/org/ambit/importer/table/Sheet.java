package org.ambit.importer.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ambit.importer.gis.Layer;

/** Where the lines of a table come from: delimited text, a workbook or a GIS layer. */
interface Sheet {
  int SAMPLE_LINES = 60;

  Path file();

  /** Streams the lines until the reader returns false. */
  void read(Predicate<Line> reader);

  /** Whether a last line with too few cells may have been cut off. */
  default boolean endsAbruptly() {
    return false;
  }

  default List<Line> sample() {
    List<Line> sample = new ArrayList<>();
    read(line -> sample.add(line) && sample.size() < SAMPLE_LINES);
    return sample;
  }

  /** A layer's fields as line 0, and then its features. */
  record OfLayer(Path file, Layer layer) implements Sheet {
    @Override
    public void read(Predicate<Line> reader) {
      boolean more = reader.test(Line.of(0, layer.fields(), null));
      for (int i = 0; more && i < layer.features().size(); i++) {
        Layer.Feature feature = layer.features().get(i);
        more = reader.test(Line.of(feature.number(), feature.values(), feature.shape()));
      }
    }
  }
}
