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
                    kind(site),
                    site.name(),
                    resultsMap.unflatten(site.position()),
                    switch (kind(site)) {
                      case HOSPITAL -> "H";
                      case DEPOT -> "D";
                      default -> String.valueOf(site.ambulances());
                    }))
        .toList();
  }

  private static Marker.Kind kind(ResultsMap.Site site) {
    return switch (site.kind()) {
      case "post" -> Marker.Kind.POST;
      case "depot" -> Marker.Kind.DEPOT;
      default -> site.hospital() ? Marker.Kind.HOSPITAL : Marker.Kind.STATION;
    };
  }
}
