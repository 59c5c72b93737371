package org.ambit.authoring.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.ambit.foundation.Text;
import org.ambit.foundation.WeeklyHours;

/**
 * The hours of the night in which some duration differs most from the day's, with its values in and
 * outside them.
 */
record Night(String hours, double[] within, double[] outside) {
  /**
   * Tries each start from 20:00 to 01:00 and each end from 05:00 to 08:00. It is empty unless the
   * means differ clearly, and by a share.
   */
  static Optional<Night> of(List<Job> jobs, ToDoubleFunction<Job> minutes, double share) {
    List<Night> nights = new ArrayList<>();
    for (int start = 20; start <= 25; start++) {
      for (int end = 5; end <= 8; end++) {
        String text = Text.format("%02d:00-%02d:00", start % 24, end);
        WeeklyHours hours = WeeklyHours.parse(text);
        Predicate<Job> isNight = job -> hours.contains(job.sent());
        nights.add(
            new Night(
                text,
                Samples.known(jobs.stream().filter(isNight).mapToDouble(minutes)),
                Samples.known(jobs.stream().filter(isNight.negate()).mapToDouble(minutes))));
      }
    }
    return nights.stream()
        .max(
            Comparator.comparingDouble(
                night -> Math.abs(Samples.contrast(night.within, night.outside))))
        .filter(night -> Samples.differ(night.within, night.outside, share));
  }
}
