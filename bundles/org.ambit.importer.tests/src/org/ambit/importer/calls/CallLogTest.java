package org.ambit.importer.calls;

import static org.ambit.testing.Messages.assertMentions;
import static org.ambit.testing.Messages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.Progress;
import org.ambit.foundation.Text;
import org.ambit.importer.geo.CoordinateSystem;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.importer.table.ColumnMapping;
import org.ambit.network.Location;
import org.ambit.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CallLogTest {
  private static final String UNITS =
      """
      Incident,Unit,Type,Priority,Received,Dispatched,En route,On scene,Left scene,At hospital,Available,Lat,Lon
      B,M2,MEDIC,2,2020-04-13 11:00,11:01,11:02,11:09,,,11:30,37.71,-122.41
      A,E1,ENGINE,3,2020-04-13 10:00,10:01,10:02,10:05,,,10:20,37.70,-122.40
      A,M1,MEDIC,3,2020-04-13 10:00,10:02,10:04,10:09,10:25,10:35,11:05,37.70,-122.40
      """;

  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();
  private final ColumnMapping mapping = new ColumnMapping();

  private CallLog read(Path file, CallLog.Options options) {
    return CallLog.read(
        mapping.open("calls", file, diagnostics),
        CoordinateSystem.DEGREES,
        options,
        at -> true,
        diagnostics,
        Progress.NONE);
  }

  private CallLog read(String content, CallLog.Options options) {
    return read(TestFiles.write(folder, "log.csv", content), options);
  }

  private CallLog read(String content) {
    return read(content, CallLog.Options.USUAL);
  }

  private static CallLog.Options choosing(List<String> filters, String... priorities) {
    return new CallLog.Options(
        Optional.empty(), CallLog.DateOrder.UNKNOWN, filters, List.of(priorities));
  }

  private static String at(String... times) {
    return Stream.of(times)
        .map(time -> '"' + time + "\",48.2,16.4\n")
        .collect(Collectors.joining("", "time,lat,lon\n", ""));
  }

  private static List<String> received(CallLog log) {
    return log.calls().stream().map(call -> call.received.iso(log.traits().zoned())).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2020-04-13T15:07:00",
        "2020/04/13 15:07",
        "04/13/2020 03:07:00 PM",
        "4/13/20 15:07",
        "13.04.2020 15:07",
        "13/04/2020, 3:07 p.m.",
        "13-Apr-20 15:07:00.000",
        "Mon, April 13, 2020 3:07PM",
        "43934.6298611",
        "43934,6298611",
        "20200413150700"
      })
  void everyFormOfATimeIsRead(String time) {
    assertEquals(List.of("2020-04-13T15:07:00"), received(read(at(time))));
  }

  @Test
  void formsMayMixAndTheWholeColumnOrdersDayAndMonth() {
    assertEquals(
        List.of(
            "2020-03-01T00:05:00",
            "2020-03-04T00:00:00",
            "2020-03-04T00:30:00",
            "2020-03-25T08:00:00"),
        received(
            read(
                at(
                    "04/03/2020 12:30 AM",
                    "2020-02-29T24:05:00",
                    "2020-03-03 24:00",
                    "25/03/2020 08:00"))));
    assertMentions(diagnostics.warnings().toString(), "1 time with the hour 24");
    assertRefused(() -> read(at("04/03/2020 10:00")), "row 2", "--dates dmy");
    assertRefused(
        () -> read(at("13/03/2020 10:00", "03/14/2020 10:00")), "row 3", "opposite orders");
    assertEquals(
        List.of("2020-04-03T10:00:00"),
        received(
            read(
                at("04/03/2020 10:00"),
                new CallLog.Options(
                    Optional.empty(), CallLog.DateOrder.MONTH_FIRST, List.of(), List.of()))));
  }

  @Test
  void dateAndTimeMayHaveAColumnEach() {
    assertEquals(
        List.of("2020-04-13T15:07:00"),
        received(read("Date,Time,lat,lon\n13.04.2020,15:07,48.2,16.4\n")));
    assertEquals(
        List.of("2020-04-13T05:45:00"),
        received(read("day,hour,lat,lon\n4/13/2020,5.75,48.2,16.4\n")));
    assertRefused(
        () -> read("day,hour,lat,lon\n4/13/2020,35.5,48.2,16.4\n"), "row 2", "an hour of the day");
    assertEquals(
        LocalDate.of(2020, 4, 13).toEpochDay(),
        read("day,lat,lon\n4/13/2020,48.2,16.4\n").calls().getFirst().received().day());
    assertMentions(diagnostics.warnings().toString(), "no column gives the time of day");
  }

  @Test
  void durationsAreTakenBetweenInstants() {
    CallLog log =
        read(
            """
        received,on scene,lat,lon
        2020-03-29 01:55,2020-03-29 03:04,48.2,16.4
        2020-03-29 02:30,2020-03-29 03:37,48.2,16.4
        2020-06-01T10:00:00Z,2020-06-01T12:06:00+02:00,48.2,16.4
        2020-10-25 02:55,2020-10-25 02:03,48.2,16.4
        2020-11-01 23:58,00:03,48.2,16.4
        """,
            new CallLog.Options(
                Optional.of(ZoneId.of("Europe/Vienna")),
                CallLog.DateOrder.UNKNOWN,
                List.of(),
                List.of()));

    assertEquals(
        List.of(9.0, 7.0, 6.0, 8.0, 5.0),
        log.calls().stream().map(call -> call.minutes(CallInterval.RESPONSE)).toList());
    assertEquals("2020-06-01T12:00:00+02:00", received(log).get(2));
    assertEquals(6 * 1440 + 115, log.minuteOf(log.calls().getFirst()));
  }

  @Test
  void firstUnitGivesTheResponseAndTheTransportingOneTheRest() {
    CallLog log = read(UNITS);

    assertArrayEquals(new double[] {1, 1, 3, 5, 16, 10, 30}, log.calls().getFirst().minutes);
    assertEquals(List.of(true, false), log.calls().stream().map(LoggedCall::transported).toList());
    assertEquals("3 rows gave 2 calls and 1 further unit.", log.summary());
    assertMentions(diagnostics.warnings().toString(), "--zone");
  }

  @Test
  void filtersChooseUnitsAndPrioritiesAreNamed() {
    CallLog log = read(UNITS, choosing(List.of("type!=engine"), "Red=3|E"));

    assertEquals(Map.of("filtered out by type", 1, "priority not named", 1), log.rejected());
    assertEquals(
        List.of("Red", 9.0),
        List.of(
            log.calls().getFirst().priority(),
            log.calls().getFirst().minutes(CallInterval.RESPONSE)));
    assertRefused(
        () -> read(UNITS, choosing(List.of("Type=ambulance"))),
        "every row was rejected",
        "\"ENGINE\", \"MEDIC\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"9,2020-04-13 10", "9,2020-04-13 10:09,\"(48.2, 1"})
  void everyRowIsAccountedForAndRejectedOnesAreListed(String cutOff) throws IOException {
    CallLog log =
        read(
            """
        id,time,location
        1,2020-04-13 10:00,"(48.2, 16.4)"
        1,2020-04-13 10:00,"(48.2, 16.4)"
        1,2020-04-13 10:01,"(48.2, 16.4)"
        1,2021-04-13 10:01,"(48.2, 16.4)"
        ,2020-04-13 10:02,"(48.21, 16.4)"
        4,2020-04-13 10:04,"(0, 0)"
        5,2020-04-13 10:05,
        6,2020-04-13 10:06,"(16.4, 48.2)"
        =7,1900-01-01 00:00,"(48.2, 16.4)"
        8,2020-04-13 10:08,(48.2, 16.4)
        """
                + cutOff);
    log.writeRejected(folder.resolve("rejected.csv"));

    assertEquals(3, log.calls().size());
    assertEquals(
        List.of(
            "row,reason,id",
            "3,duplicate row,1",
            "4,duplicate call,1",
            "7,\"location at 0, 0\",4",
            "8,no usable location,5",
            "9,far from the other calls,6",
            "10,no readable time,'=7",
            "11,more cells than the header,8",
            "12,cut off,9"),
        Files.readAllLines(folder.resolve("rejected.csv")).stream()
            .map(line -> line.replaceFirst(",(time|20|19).*", "").replace(",\"9", ",9"))
            .toList());
  }

  @Test
  void impossibleIntervalsCountAsMissing() {
    CallLog log = read(UNITS.replace("11:09", "10:58").replace("11:05", "soon"));

    assertTrue(
        Double.isNaN(log.calls().getLast().minutes(CallInterval.DRIVE))
            && Double.isNaN(log.calls().getFirst().minutes(CallInterval.HANDOVER)));
    assertMentions(diagnostics.warnings().toString(), "drive (1)", "1 later time");
  }

  @Test
  void cleanTableReadsBackAsTheSameCalls() throws IOException {
    new CleanTables(read(UNITS.replace("\nB,", "\n=B,"))).writeCalls(folder.resolve("once.csv"));
    new CleanTables(read(folder.resolve("once.csv"), CallLog.Options.USUAL))
        .writeCalls(folder.resolve("twice.csv"));

    assertEquals(
        Files.readString(folder.resolve("once.csv")).replace(",2,true", ",1,true"),
        Files.readString(folder.resolve("twice.csv")));
  }

  @Test
  void mappingOverridesAndCanBeSavedAndLoaded() {
    String odd =
        UNITS
            .replace("Received", "T0")
            .replace("On scene", "T3")
            .replace("Lat,Lon", "N,E")
            .replace("37.7", "37.700")
            .replace("122.4", "122.400");
    mapping.add("calls.on-scene=T3").add("calls.priority=").add("calls.nonsense=T0");
    read(odd);
    mapping.reportUnknown(diagnostics);
    mapping.saveTo(folder.resolve("saved.txt"));
    ColumnMapping loaded = new ColumnMapping().addFrom(folder.resolve("saved.txt"));

    LoggedCall call =
        CallLog.read(
                loaded.open("calls", folder.resolve("log.csv"), diagnostics),
                CoordinateSystem.DEGREES,
                CallLog.Options.USUAL,
                at -> true,
                diagnostics,
                Progress.NONE)
            .calls()
            .getFirst();

    assertEquals(
        List.of(5.0, "", new Location(-122.4, 37.7)),
        List.of(
            call.minutes(CallInterval.RESPONSE),
            call.priority(),
            ((PlaceReference.At) call.reference()).location()));
    assertEquals(Set.copyOf(mapping.entries()), Set.copyOf(loaded.entries()));
    assertMentions(diagnostics.errors().toString(), "no role calls.nonsense", "received");
  }

  @Test
  void damagedLogsGiveMessages() throws IOException {
    TestFiles.assertDamageGivesMessages(
        TestFiles.write(folder, "whole.csv", UNITS), file -> read(file, CallLog.Options.USUAL));
  }

  @Test
  void priorityMayDependOnAnotherColumn() {
    String log =
        "time,lat,lon,priority,kind\n"
            + "2024-03-04 10:00,48.2,16.4,3,Medical\n2024-03-04 10:01,48.2,16.4,3,Fire\n2024-03-04 10:02,48.2,16.4,A&E,Medical\n2024-03-04 10:03,48.2,16.4,2,Medical\n";
    CallLog.Options options =
        CallLog.Options.of(
            "", "", List.of(), List.of("Red=3 & kind=Medical", "Amber=A&E", "Other=*"));

    assertEquals(
        List.of("Red", "Other", "Amber", "Other"),
        read(log, options).calls().stream().map(LoggedCall::priority).toList());
  }

  private static List<String> unitFacts(CallLog log) {
    return log.calls().stream()
        .flatMap(
            call ->
                call.units().stream()
                    .map(
                        unit ->
                            Text.format(
                                "%s %s %s %s %.2f %.2f %.2f",
                                call.district(),
                                unit.name(),
                                unit.type(),
                                unit.hospital(),
                                unit.minutes(CallInterval.DELAY),
                                unit.minutes(CallInterval.RESPONSE),
                                unit.clearedMinutes())))
        .toList();
  }

  /** The engine's row has a later receipt, so its times count from the ambulance's. */
  @Test
  void everyUnitKeepsItsOwnTimesAlsoInTheCleanTable() {
    CallLog log =
        read(
            """
      call,unit,unit type,received,dispatched,on scene,at hospital,cleared,hospital,district,lat,lon
      1,E1,Engine,2024-03-04 10:01,10:02,,,10:04,,=North,48.2,16.4
      1,M1,Medic,2024-03-04 10:00,10:01,10:09,10:40,11:00,General,=North,48.2,16.4
      """,
            CallLog.Options.USUAL);
    new CleanTables(log).writeUnits(folder.resolve("units.csv"));

    List<String> expected =
        List.of("=North E1 Engine  2.00 NaN 4.00", "=North M1 Medic General 1.00 9.00 60.00");
    assertEquals(expected, unitFacts(log));
    assertEquals(expected, unitFacts(read(folder.resolve("units.csv"), CallLog.Options.USUAL)));
  }
}
