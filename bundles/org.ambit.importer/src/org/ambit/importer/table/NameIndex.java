package org.ambit.importer.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ambit.foundation.Text;

/**
 * Finds things by a name from another table. A name that matches nothing exactly may match one that
 * differs in case, spacing, leading zeros or a trailing ".0", as spreadsheets leave them.
 */
public final class NameIndex {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("0*(\\d+)(?:[.,]0+)?");

  private final Map<String, Set<Integer>> exact = new HashMap<>();
  private final Map<String, Set<Integer>> loose = new HashMap<>();

  public void add(String name, int index) {
    exact.computeIfAbsent(name, any -> new LinkedHashSet<>()).add(index);
    loose.computeIfAbsent(loosely(name), any -> new LinkedHashSet<>()).add(index);
  }

  /** The indices that the name could mean. */
  public List<Integer> matches(String name) {
    Set<Integer> found = exact.get(name);
    return List.copyOf(found != null ? found : loose.getOrDefault(loosely(name), Set.of()));
  }

  public boolean contains(String name) {
    return !matches(name).isEmpty();
  }

  private static String loosely(String name) {
    Matcher number = WHOLE_NUMBER.matcher(name);
    return number.matches()
        ? number.group(1)
        : Text.lower(Normalizer.normalize(name, Normalizer.Form.NFKC)).replace(" ", "");
  }
}
