<?xml version="1.0" encoding="UTF-8"?>
<!-- Tests and benchmarks that use the built product from outside. ./build runs them after the reactor. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.ambit</groupId>
  <artifactId>org.ambit.acceptance</artifactId>
  <version>0.1.0-SNAPSHOT</version>

  <properties>
    <ambit.product>${project.basedir}/../org.ambit.product/target/products/ambit/linux/gtk/x86_64</ambit.product>
    <maven.compiler.release>21</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <!-- The routing benchmark calls the product's classes, and GraphHopper's. -->
    <dependency>
      <groupId>org.ambit</groupId><artifactId>commands</artifactId><version>${project.version}</version>
      <scope>system</scope><systemPath>${ambit.product}/lib/ambit.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>com.graphhopper</groupId><artifactId>graphhopper-core</artifactId><version>11.0</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><version>2.15.0</version>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId><artifactId>japicmp</artifactId><version>0.23.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.13.4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
          <systemPropertyVariables><ambit.root>${project.basedir}/../..</ambit.root></systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
