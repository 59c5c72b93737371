package org.ambit.ui.results;

import java.util.Comparator;
import java.util.List;
import org.ambit.results.Atlas;
import org.ambit.ui.map.Marker;

/** The markers of saved results. */
final class Sites {
  private Sites() {}

  static List<Marker> of(Atlas atlas) {
    return atlas.sites().stream()
        .sorted(Comparator.comparing(site -> !site.hospital()))
        .map(
            site ->
                new Marker(
                    site,
                    site.hospital() ? Marker.Kind.HOSPITAL : Marker.Kind.STATION,
                    site.name(),
                    atlas.unflatten(site.position()),
                    site.hospital() ? "H" : String.valueOf(site.ambulances())))
        .toList();
  }
}
