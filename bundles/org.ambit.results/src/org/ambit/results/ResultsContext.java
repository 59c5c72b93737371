package org.ambit.results;

import java.util.List;
import java.util.Map;

/**
 * What viewers need beside the figures. Results files store these components by name.
 *
 * @param files where the scenario and each data file lie, by {@link #SCENARIO} and by each file's
 *     key. The paths are absolute here, and a results file holds only {@linkplain SavedPaths hints}
 *     at them.
 * @param recorded of a replayed log, the calls reached within each step of the curve, and last all
 *     that have a response time; else empty
 */
public record ResultsContext(Map<String, String> files, ResultsMap atlas, List<Long> recorded) {
  /** The key of the scenario's own file. */
  public static final String SCENARIO = "";

  public static final ResultsContext NONE =
      new ResultsContext(Map.of(), ResultsMap.NONE, List.of());
}
