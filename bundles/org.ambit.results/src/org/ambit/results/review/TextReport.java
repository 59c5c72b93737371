package org.ambit.results.review;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A report made of paragraphs and tables. The command line, the workbench and the HTML report each
 * lay it out in their own way.
 */
public final class TextReport {
  /** A paragraph or a table. */
  public sealed interface Block {}

  /** Running text. */
  public record Paragraph(String text) implements Block {}

  /** Rows of cells, the header first. */
  public record Grid(List<List<String>> rows) implements Block {}

  private final List<Block> blocks = new ArrayList<>();

  /** Adds a paragraph, unless the text is blank. */
  public TextReport say(String text) {
    if (!text.isBlank()) {
      blocks.add(new Paragraph(text));
    }
    return this;
  }

  /** Adds a table, unless it has only its header. */
  public TextReport table(List<String> header, Stream<List<String>> rows) {
    List<List<String>> all = Stream.concat(Stream.of(header), rows).toList();
    if (all.size() > 1) {
      blocks.add(new Grid(all));
    }
    return this;
  }

  public TextReport add(TextReport other) {
    blocks.addAll(other.blocks);
    return this;
  }

  public List<Block> blocks() {
    return List.copyOf(blocks);
  }

  /** Whether a column, other than the first, has only figures below its header. */
  public static boolean holdsFigures(List<List<String>> rows, int column) {
    String figure = "|no calls|none|[-+−]?[\\d.,]+%?( ± [\\d.,]+)?( \\S{1,6})?";
    return column > 0
        && rows.stream()
            .skip(1)
            .allMatch(row -> column >= row.size() || row.get(column).matches(figure));
  }

  /** A row of a label and cells. */
  public static List<String> row(String label, Stream<String> cells) {
    return Stream.concat(Stream.of(label), cells).toList();
  }
}
