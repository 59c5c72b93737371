package org.ambit.foundation;

import static org.ambit.testing.Messages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionTest {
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
