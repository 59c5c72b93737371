package org.ambit.foundation.distribution;

import static org.ambit.testing.Messages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5 | 5 | 5",
        "exponential(0) | 0 | 0",
        "exponential(10) | 10 | 6.93147",
        "weibull(2,10) | 8.86227 | 8.32555",
        "gamma(1,10) | 10 | 6.93147",
        "lognormal(4,3) | 4 | 3.2",
        "lognormal(4,0) | 4 | 4",
        "empirical(9,1,2) | 4 | 2"
      })
  void lawHasTheTextbookMeanAndMedian(String text, double mean, double median) {
    DistributionFunction law = DistributionFunction.of(Distribution.parse(text));

    assertEquals(mean, law.mean(), 1e-5);
    assertEquals(median, law.quantile(0.5), 1e-5);
    assertTrue(law.atMost(median - 1e-4) < 0.5 && law.atMost(median + 1e-4) >= 0.5);
  }

  @Test
  void caseAndSpacesDoNotMatter() {
    assertEquals(
        new Distribution(Distribution.Family.WEIBULL, List.of(2.5, 34.3)),
        Distribution.parse(" Weibull ( 2.5, 34.3 ) "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal(1,2)        | not a duration
          NaN                | not a duration
          1,5                | not a duration
          -1                 | between 0
          exponential(1,5)   | exponential(mean)
          weibull(0,3)       | shape
          gamma(2)           | gamma(shape,scale)
          lognormal(0,1)     | above 0
          exponential(1e300) | between
          """)
  void impossibleDurationIsRefusedWithTheCause(String text, String cause) {
    assertRefused(() -> Distribution.parse(text), cause);
  }
}
