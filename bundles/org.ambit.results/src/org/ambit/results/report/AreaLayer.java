package org.ambit.results.report;

import com.google.gson.Gson;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ambit.foundation.InputException;
import org.ambit.network.Location;
import org.ambit.network.Surface;
import org.ambit.results.AreaFigures;
import org.ambit.results.Atlas;
import org.ambit.results.Estimate;
import org.ambit.results.Measure;
import org.ambit.results.PolicyResult;
import org.ambit.results.Review;

/** A review's areas and sites as GeoJSON. An area has one feature for each policy. */
final class AreaLayer {
  private final Atlas atlas;
  private final List<Map<String, Object>> features = new ArrayList<>();

  private AreaLayer(Atlas atlas) {
    this.atlas = atlas;
  }

  static String of(Review review, Path file) {
    Atlas atlas = review.results().annex().atlas();
    if (!atlas.isMapped() || atlas.surface() != Surface.GLOBE) {
      throw new InputException(
          file,
          "GeoJSON needs areas in longitude and latitude, and these results have none. Export them as .csv or .xlsx.");
    }
    AreaLayer layer = new AreaLayer(atlas);
    review.policies().forEach(policy -> layer.addAreas(review, policy));
    for (Atlas.Site site : atlas.sites()) {
      Map<String, Object> properties = named(site.hospital() ? "hospital" : "station", site.name());
      properties.put("ambulances", site.ambulances());
      layer.add("Point", layer.degrees(site.position()), properties);
    }
    return new Gson()
            .toJson(
                new TreeMap<>(Map.of("type", "FeatureCollection", "features", layer.features))
                    .reversed())
        + "\n";
  }

  private static Map<String, Object> named(String kind, String name) {
    Map<String, Object> properties = new LinkedHashMap<>();
    properties.put("kind", kind);
    properties.put("name", name);
    return properties;
  }

  private void addAreas(Review review, PolicyResult policy) {
    List<Map<String, Object>> properties =
        review.areas().stream().map(area -> named("area", area.name())).toList();
    for (Measure measure : List.of(Measure.LATE, Measure.MEAN_RESPONSE)) {
      AreaFigures figures = new AreaFigures(review, policy, measure);
      List<AreaFigures.Figure> own = figures.estimates();
      List<AreaFigures.Figure> less = figures.differences();
      for (int i = 0; i < own.size(); i++) {
        properties.get(i).put("policy", policy.policy());
        properties.get(i).put("calls", own.get(i).calls());
        properties.get(i).put("enoughCalls", own.get(i).enough());
        put(properties.get(i), measure.key(), own.get(i).estimate());
        put(properties.get(i), measure.key() + "Difference", less.get(i).estimate());
      }
    }
    for (int i = 0; i < properties.size(); i++) {
      List<Location> outline = review.areas().get(i).outline();
      add(
          "Polygon",
          List.of(
              Stream.concat(outline.stream(), outline.stream().limit(1))
                  .map(this::degrees)
                  .toList()),
          properties.get(i));
    }
  }

  private static void put(Map<String, Object> properties, String key, Estimate estimate) {
    if (Double.isFinite(estimate.mean())) {
      properties.put(key, estimate.mean());
    }
    if (estimate.hasInterval()) {
      properties.put(key + "Low", estimate.low());
      properties.put(key + "High", estimate.high());
    }
  }

  private List<Double> degrees(Location position) {
    Location at = atlas.unflatten(position);
    return List.of(Math.rint(at.x() * 1e6) / 1e6, Math.rint(at.y() * 1e6) / 1e6);
  }

  private void add(String type, Object coordinates, Map<String, Object> properties) {
    features.add(
        new TreeMap<>(
                Map.of(
                    "type",
                    "Feature",
                    "geometry",
                    new TreeMap<>(Map.of("type", type, "coordinates", coordinates)).reversed(),
                    "properties",
                    properties))
            .reversed());
  }
}
