package org.ambit.study.places;

import java.util.function.Predicate;
import org.ambit.foundation.Text;
import org.ambit.importer.geo.PlaceReference;
import org.ambit.network.Location;

/** Explains a point in degrees that is far from where it should be. */
final class FarPointAdvice {
  private FarPointAdvice() {}

  /** Tries the usual slips, and names the one after which the point would fit. */
  static String message(
      PlaceReference.At spot,
      double metres,
      String from,
      Predicate<Location> fits,
      String otherwise) {
    double x = spot.location().x();
    double y = spot.location().y();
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
    return Text.format(
        "%s is %,." + (metres < 100_000 ? 1 : 0) + "f km from %s. %s",
        spot.subject(),
        metres / 1000,
        from,
        cause);
  }
}
