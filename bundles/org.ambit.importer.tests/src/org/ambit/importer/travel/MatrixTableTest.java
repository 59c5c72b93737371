package org.ambit.importer.travel;

import static org.ambit.testing.Messages.assertMentions;
import static org.ambit.testing.Messages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ambit.foundation.Diagnostics;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixTableTest {
  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();

  private MatrixTable read(String content) {
    Optional<MatrixTable> matrix =
        MatrixTable.read(TestFiles.write(folder, "m.csv", content), diagnostics);
    diagnostics.requireNoErrors();
    return matrix.orElseThrow();
  }

  @Test
  void minutesRunFromRowToColumnInAnyRowOrder() {
    MatrixTable matrix = read("Siren minutes\n,0101,0102\n102,7,\n101.0,0,3\n");
    assertEquals(List.of("0101", "0102"), matrix.ids());
    assertArrayEquals(new double[][] {{0, 7}, {3, 0}}, matrix.byDestination());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ,A,B/A,0,1/             | "B" has no row
          ,A,B/A,0,1/A,0,1/       | row already
          ,A,A/A,0,1/             | two columns
          ,A,B/A,0,/B,1,0/        | row 2: column "B" is empty
          ,A,B/A,0,-1/B,1,0/      | 0 or more
          ,A,B/A,0,999999/B,1,0/  | less than a week
          from,to,min/A,B,3/      | same place ids
          """)
  void faultyMatrixIsRefused(String content, String cause) {
    assertRefused(() -> read(content.replace('/', '\n')), "m.csv", cause);
  }

  @Test
  void placesMayHaveAGridDegreesOrNoCoordinates() {
    MatrixTable matrix = read(",A,B\nA,0,1\nB,1,0\n");
    Function<String, MatrixTable.Layout> layout =
        content -> matrix.layout(TestFiles.write(folder, "p.csv", content), null, diagnostics);
    assertEquals(
        new MatrixTable.Layout(Surface.PLANE, List.of(new Location(0, 0), new Location(5000, 1))),
        layout.apply("id,x,y\nB,5000,1\nA,0,0\n"));
    assertEquals(Surface.GLOBE, layout.apply("lat,lon,place\n52,5,A\n52,6,B\n52,7,C\n").surface());
    assertMentions(diagnostics.warnings().toString(), "1 row not used");
    assertEquals(List.of(), layout.apply("place\nA\nB\n").locations());
    assertRefused(() -> layout.apply("id,x,y\nA,1,1\n"), "\"B\" has no coordinates");
  }
}
