package org.ambit.foundation.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantileTableTest {
  /** Random numbers that reach far into both tails, in rising order. */
  private static double[] uniforms() {
    Random random = new Random(1);
    return DoubleStream.generate(
            () -> {
              double tail = Math.scalb(random.nextDouble(), -random.nextInt(1, 24));
              return random.nextBoolean() ? tail : 1 - tail;
            })
        .limit(5000)
        .sorted()
        .toArray();
  }

  @Test
  void exponentialAndWeibullAgreeWithTheirClosedForms() {
    DoubleUnaryOperator exponential = QuantileTable.of(Distribution.parse("exponential(12)"));
    DoubleUnaryOperator weibull = QuantileTable.of(Distribution.parse("weibull(2.5,34.3)"));

    for (double uniform : uniforms()) {
      double hazard = -Math.log1p(-uniform);
      assertEquals(1, exponential.applyAsDouble(uniform) / (12 * hazard), 1e-5);
      assertEquals(1, weibull.applyAsDouble(uniform) / (34.3 * Math.pow(hazard, 0.4)), 1e-5);
    }
  }

  /** With shape 2, the chance of exceeding x scales is (1 + x) exp(-x). */
  @Test
  void gammaAgreesWithErlangsFormula() {
    DoubleUnaryOperator gamma = QuantileTable.of(Distribution.parse("gamma(2,5)"));

    for (double uniform : uniforms()) {
      double x = gamma.applyAsDouble(uniform) / 5;
      assertEquals(
          uniform, 1 - (1 + x) * Math.exp(-x), 2e-5 * Math.min(uniform, 1 - uniform) + 1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gamma(0.1,3)",
        "gamma(10080,0.001)",
        "weibull(0.1,1)",
        "weibull(500,20)",
        "lognormal(0.01,10080)",
        "lognormal(5,0.000001)",
        "empirical(9,1,2)",
        "0"
      })
  void evenExtremeDistributionsGiveFiniteMinutesThatNeverFall(String text) {
    DoubleUnaryOperator table = QuantileTable.of(Distribution.parse(text));
    double last = 0;

    for (double uniform :
        DoubleStream.concat(
                DoubleStream.of(0, 0.5, Math.nextDown(1.0)), DoubleStream.of(uniforms()))
            .sorted()
            .toArray()) {
      double minutes = table.applyAsDouble(uniform);
      assertTrue(
          Double.isFinite(minutes) && minutes >= last * (1 - 1e-7), uniform + " gives " + minutes);
      last = minutes;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"gamma(0.4,5) | 2", "gamma(3,5) | 15", "lognormal(4,3) | 4", "empirical(9,1,2) | 4"})
  void evenlySpreadNumbersGiveTheMean(String text, double mean) {
    int count = 600_000;
    DoubleUnaryOperator table = QuantileTable.of(Distribution.parse(text));

    assertEquals(
        mean,
        IntStream.range(0, count)
            .mapToDouble(i -> table.applyAsDouble((i + 0.5) / count))
            .average()
            .orElseThrow(),
        1e-4 * mean);
  }
}
