package org.ambit.examples;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;

/** The bundled scenarios, all synthetic. */
public enum Example {
  AMBLEFORD("Ambleford, a city with roads", ExampleCity::in),
  LEE_GRID("The grid of Lee (2011)", LeeGrid::in),
  TWO_TOWNS("The two towns of Jagtenberg et al. (2016)", TwoTowns::in),
  SCHMID_CITY("A city after Schmid (2012)", SchmidCity::in),
  MAXWELL_CITY("A city after Maxwell et al. (2014)", MaxwellCity::reference);

  private final String title;
  private final UnaryOperator<Path> writer;

  Example(String title, UnaryOperator<Path> writer) {
    this.title = title;
    this.writer = writer;
  }

  public static Example named(String key) {
    for (Example example : values()) {
      if (example.key().equalsIgnoreCase(key)) {
        return example;
      }
    }
    String keys = Stream.of(values()).map(Example::key).collect(Collectors.joining(", "));
    throw new InputException(
        Text.format("There is no example %s. Choose from %s.", Text.quote(key), keys));
  }

  /** The name that users type. */
  public String key() {
    return Text.lower(name()).replace('_', '-');
  }

  public String title() {
    return title;
  }

  /**
   * Returns the path of this example's scenario in a folder. It writes any of the example's files
   * that are missing, and leaves existing ones alone.
   */
  public Path in(Path folder) {
    return writer.apply(folder);
  }

  static void writeIfAbsent(Path file, Consumer<Path> writer) {
    if (!Files.exists(file)) {
      writer.accept(file);
    }
  }
}
