package org.ambit.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Runs an Ambit command, with its replications as Spark tasks. It takes Ambit's folder, and then
 * the command.
 */
public final class Driver {
  /** Outcomes are collected so many at a time, which bounds the driver's memory. */
  private static final int BATCH = 2000;

  private static final int TASKS_PER_CORE = 8;

  private Driver() {}

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    if (arguments.length < 2 || !Files.isRegularFile(Path.of(arguments[0], Engine.MAIN_JAR))) {
      System.err.println(
          "Usage: spark-submit ambit-spark.jar AMBIT_FOLDER run SCENARIO [OPTION]...\nThe folder is the one that holds "
              + Engine.MAIN_JAR
              + ".");
      System.exit(2);
    }
    Path product = Path.of(arguments[0]).toAbsolutePath();
    int code;
    try (JavaSparkContext spark =
        new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "Ambit"))) {
      Broadcast<Map<String, byte[]>> jars = spark.broadcast(Engine.jarsOf(product));
      BiFunction<Map<String, byte[]>, Integer, Iterator<String>> cluster =
          (files, count) -> simulate(spark, jars, spark.broadcast(files), count);
      code =
          (Integer)
              Engine.load(product)
                  .loadClass("org.ambit.cli.Main")
                  .getMethod("runOn", String[].class, BiFunction.class)
                  .invoke(null, Arrays.copyOfRange(arguments, 1, arguments.length), cluster);
    }
    System.exit(code);
  }

  private static Iterator<String> simulate(
      JavaSparkContext spark,
      Broadcast<Map<String, byte[]>> jars,
      Broadcast<Map<String, byte[]>> job,
      int count) {
    return IntStream.iterate(0, first -> first < count, first -> first + BATCH)
        .boxed()
        .flatMap(
            first -> {
              List<Integer> indices =
                  IntStream.range(first, Math.min(count, first + BATCH)).boxed().toList();
              return spark
                  .parallelize(
                      indices,
                      Math.min(indices.size(), TASKS_PER_CORE * spark.defaultParallelism()))
                  .map(index -> Engine.of(jars, job).apply(index))
                  .collect()
                  .stream();
            })
        .iterator();
  }
}
