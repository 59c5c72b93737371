package org.ambit.results;

import java.util.List;
import java.util.Map;

/**
 * What viewers need beside the figures. Results files store these components by name.
 *
 * @param files where the scenario, under the empty name, and each data file lay
 * @param recorded of a replayed log, the calls reached within each step of the curve, and last all
 *     that have a response time; else empty
 */
public record Annex(Map<String, String> files, Atlas atlas, List<Long> recorded) {
  public static final Annex NONE = new Annex(Map.of(), Atlas.NONE, List.of());
}
