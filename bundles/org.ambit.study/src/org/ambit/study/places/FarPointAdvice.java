package org.ambit.study.places;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.network.Location;

/** Explains a point in degrees that is far from where it should be. */
final class FarPointAdvice {
  private static final int MOST_NAMED = 25;

  private FarPointAdvice() {}

  /**
   * Makes the refusal for a point. It tries the usual mistakes, such as swapped coordinates or a
   * lost minus sign, and names the one whose correction passes {@code fits}. If none does, the
   * advice is {@code otherwise}.
   */
  static InputException refusal(
      PlaceReference.At reference,
      double metres,
      String from,
      Predicate<Location> fits,
      String otherwise) {
    double x = reference.location().x();
    double y = reference.location().y();
    String cause;
    if (x == 0 && y == 0) {
      cause = "0, 0 usually stands for missing coordinates. Fill them in, or remove the row.";
    } else if (Math.abs(x) <= 90 && fits.test(new Location(y, x))) {
      cause = "Are latitude and longitude swapped?";
    } else if (fits.test(new Location(-x, y)) || fits.test(new Location(x, -y))) {
      cause = "Is a minus sign missing or surplus?";
    } else {
      cause = otherwise;
    }
    String km = Text.format(metres < 100_000 ? "%,.1f" : "%,.0f", metres / 1000);
    return reference.subject().refusal("is " + km + " km from " + from + ". " + cause);
  }

  /**
   * Reports the first few of the places that are too far away, and counts the rest.
   *
   * @param from what they are too far from, such as "a road"
   */
  static <T> void report(
      List<T> far, Function<T, InputException> refusal, String from, Diagnostics diagnostics) {
    for (T place : far.subList(0, Math.min(far.size(), MOST_NAMED))) {
      refusal.apply(place).diagnostics().forEach(diagnostics::add);
    }
    if (far.size() > MOST_NAMED) {
      diagnostics.error(
          Text.format("%,d more places are too far from %s.", far.size() - MOST_NAMED, from));
    }
  }
}
