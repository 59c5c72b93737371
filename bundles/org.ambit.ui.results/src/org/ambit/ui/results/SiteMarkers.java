package org.ambit.ui.results;

import java.util.Comparator;
import java.util.List;
import org.ambit.results.ResultsMap;
import org.ambit.ui.map.Marker;

/** Makes map markers for the stations and hospitals of saved results. */
final class SiteMarkers {
  private SiteMarkers() {}

  static List<Marker> of(ResultsMap resultsMap) {
    return resultsMap.sites().stream()
        .sorted(Comparator.comparing(site -> !site.hospital()))
        .map(
            site ->
                new Marker(
                    site,
                    site.hospital() ? Marker.Kind.HOSPITAL : Marker.Kind.STATION,
                    site.name(),
                    resultsMap.unflatten(site.position()),
                    site.hospital() ? "H" : String.valueOf(site.ambulances())))
        .toList();
  }
}
