package org.ambit.acceptance;

import static org.ambit.acceptance.Outputs.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The Spark module, with a master and two executor processes on the loopback interface. */
class ClusterTest {
  private static final Path SPARK = Ambit.ROOT.resolve("cluster/target/spark");
  private static final String RUN =
      "run ambleford.ambit --policy reserve --policy closest+random --days 100 --replications 24"
          + " --set travel-noise=0.3 --set stand-down=0.1 --set bays=2 --set break=30 -o ";

  @TempDir Path folder;

  private List<String> submit(Path product) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                SPARK + "/jars/*"));
    Stream.of(
            "java.lang",
            "java.lang.invoke",
            "java.nio",
            "java.util",
            "java.util.concurrent",
            "sun.nio.ch")
        .forEach(name -> command.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
    command.addAll(
        List.of(
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            "local-cluster[2,1,1024]",
            "--conf",
            "spark.ui.enabled=false",
            "--conf",
            "spark.driver.host=127.0.0.1",
            "--conf",
            "spark.executorEnv.AMBIT_HOME=" + folder.resolve("executors"),
            SPARK.resolveSibling("ambit-spark.jar").toString(),
            product.toString()));
    command.addAll(List.of((RUN + "cluster.results").split(" ")));
    return command;
  }

  @Test
  @Timeout(300)
  void losingAnExecutorChangesNoFigure() throws Exception {
    Files.writeString(SPARK.resolve("RELEASE"), "");
    Ambit ambit =
        new Ambit(
            folder,
            Map.of(
                "SPARK_HOME",
                SPARK.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "127.0.0.1",
                "JAVA_HOME",
                System.getProperty("java.home")));
    ambit.run("demo -o .").text();
    Path api = Path.of(ambit.run("plugins api").text().strip());
    ambit
        .run(
            "plugins install ?",
            Fixtures.buildPlugin(
                ambit,
                Fixtures.copy(
                    Ambit.ROOT.resolve("examples/reserve-policy"), folder.resolve("mine")),
                api))
        .text();
    ambit.run(RUN + "local.results").text();

    Process spark = Fixtures.start(ambit, submit(api.getParent().getParent()));
    try {
      Fixtures.await(
          ambit, spark, () -> Files.readString(Fixtures.log(ambit)).contains("Finished task"));
      List<ProcessHandle> executors =
          spark
              .descendants()
              .filter(
                  each ->
                      each.info().commandLine().orElse("").contains("CoarseGrainedExecutorBackend"))
              .toList();
      assertEquals(2, executors.size());
      executors.getFirst().destroyForcibly();
      assertEquals(0, spark.waitFor(), Files.readString(Fixtures.log(ambit)));
    } finally {
      Fixtures.kill(spark);
    }
    String log = Files.readString(Fixtures.log(ambit));
    assertMentions(log, "Lost executor");
    assertEquals(
        2,
        log.lines()
            .filter(line -> line.equals("The cluster simulated 24 of 24 replications."))
            .count());
    assertEquals(
        -1, Files.mismatch(folder.resolve("local.results"), folder.resolve("cluster.results")));
  }
}
