package org.ambit.importer;

import static org.ambit.importer.GisFiles.utf8;
import static org.ambit.importer.GisFiles.zip;
import static org.ambit.testing.Messages.assertMentions;
import static org.ambit.testing.Messages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.importer.table.ColumnMapping;
import org.ambit.importer.table.Row;
import org.ambit.importer.table.Table;
import org.ambit.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  private static final String MAIN =
      " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
  private static final String RELATION =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TABLE =
      "<row r='1'><c r='A1' t='inlineStr'><is><t>Title</t></is></c></row><row r='3'>"
          + Stream.of("A", "B", "C", "D", "E", "F")
              .map(
                  column ->
                      "<c r='" + column + "3' t='inlineStr'><is><t>" + column + "</t></is></c>")
              .collect(Collectors.joining())
          + "</row><row r='4'><c r='A4' t='s'><v>0</v></c><c r='B4'><f>1+0.234</f><v>1.2339999999999999</v></c><c r='D4' s='1'><v>43934.629861111112</v></c><c r='E4' s='2'><v>0.25</v></c><c r='F4' t='b'><v>1</v></c></row>";

  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();

  private static Map<String, byte[]> parts(String doctype, String text) {
    Map<String, String> parts = new HashMap<>();
    parts.put(
        "[Content_Types].xml",
        Map.of("workbook", "sheet.main", "sharedStrings", "sharedStrings", "styles", "styles")
            .entrySet()
            .stream()
            .map(
                part ->
                    "<Override PartName='/xl/"
                        + part.getKey()
                        + ".xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml."
                        + part.getValue()
                        + "+xml'/>")
            .sorted()
            .collect(Collectors.joining("", "<Types>", "</Types>")));
    parts.put(
        "xl/workbook.xml",
        "<workbook"
            + MAIN
            + " xmlns:r='"
            + RELATION
            + "'><sheets><sheet name='Empty' sheetId='1' r:id='r1'/><sheet name='Data' sheetId='2' r:id='r2'/><sheet name='More' sheetId='3' r:id='r3'/></sheets></workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        IntStream.rangeClosed(1, 3)
            .mapToObj(
                i ->
                    "<Relationship Id='r"
                        + i
                        + "' Type='"
                        + RELATION
                        + "/worksheet' Target='worksheets/s"
                        + i
                        + ".xml'/>")
            .collect(Collectors.joining("", "<Relationships>", "</Relationships>")));
    parts.put(
        "xl/styles.xml",
        "<styleSheet"
            + MAIN
            + "><numFmts><numFmt numFmtId='164' formatCode='dd\\.mm\\.yyyy hh:mm'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='20'/></cellXfs></styleSheet>");
    parts.put(
        "xl/sharedStrings.xml", doctype + "<sst" + MAIN + "><si><t>" + text + "</t></si></sst>");
    List<String> sheets = List.of("", TABLE, TABLE.replace("0.25", "0.5"));
    IntStream.range(0, 3)
        .forEach(
            i ->
                parts.put(
                    "xl/worksheets/s" + (i + 1) + ".xml",
                    "<worksheet"
                        + MAIN
                        + "><sheetData>"
                        + sheets.get(i)
                        + "</sheetData></worksheet>"));
    return parts.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, part -> utf8(part.getValue())));
  }

  private Table open(Map<String, byte[]> parts, ColumnMapping mapping) throws IOException {
    return mapping.open("stations", TestFiles.write(folder, "book.xlsx", zip(parts)), diagnostics);
  }

  @Test
  void cellsAreReadAsTheyAreShown() throws IOException {
    Row row = open(parts("", "Süd"), new ColumnMapping()).firstRow();

    assertEquals(
        List.of("Süd", "1.234", "", "2020-04-13 15:07:00", "06:00:00", "true"), row.cells());
    assertEquals(1.234, row.number(1));
    assertMentions(row.where(), "row 4");
    assertMentions(diagnostics.warnings().toString(), "only \"Data\" is read");
    assertEquals(
        "12:00:00",
        open(parts("", "Süd"), new ColumnMapping().add("stations.sheet=more")).firstRow().text(4));
  }

  @Test
  void entitiesAreNotResolved() {
    Path other = TestFiles.write(folder, "other.txt", "from another file");

    assertRefused(
        () ->
            open(
                parts("<!DOCTYPE sst [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>", "&e;"),
                new ColumnMapping()),
        "book.xlsx",
        "damaged");
  }

  @Test
  void damagedPartsGiveMessages() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 300; i++) {
      Map<String, byte[]> parts = new TreeMap<>(parts("", "A"));
      parts.computeIfPresent(
          List.copyOf(parts.keySet()).get(i % parts.size()),
          (name, whole) -> TestFiles.mutated(whole, random));
      try {
        open(parts, new ColumnMapping()).forEach(Row::cells);
      } catch (InputException e) {
        assertMentions(e.getMessage(), "book.xlsx");
        refused++;
      }
    }
    assertTrue(refused > 100);
  }
}
