package org.ambit.importer.table;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.InputPosition;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.OutputFiles;

/**
 * Which column plays which role in each table. Its entries read {@code TABLE.ROLE=COLUMN}. Those
 * that the user gives override what would be recognised, and all that were used can be shown and
 * saved.
 */
public final class ColumnMapping {
  private static final Pattern ENTRY =
      Pattern.compile("\\s*([\\w-]+)\\.([\\w -]+?)\\s*=\\s*(.*?)\\s*");

  private final Map<String, String> given = new LinkedHashMap<>();
  private final Set<String> asked = new LinkedHashSet<>();
  private final Map<String, String> used = new LinkedHashMap<>();

  /** Adds an entry. An empty column means that no column has the role. */
  public ColumnMapping add(String entry) {
    return add(entry, InputPosition.NOWHERE);
  }

  private ColumnMapping add(String entry, InputPosition position) {
    Matcher parts = ENTRY.matcher(entry);
    if (!parts.matches()) {
      String subject = position.file() == null ? "Column " + Text.quote(entry) + ": " : "";
      throw new InputException(
          position, subject + "write TABLE.ROLE=COLUMN, as in stations.name=Facility.");
    }
    given.put(key(parts.group(1), parts.group(2)), parts.group(3));
    return this;
  }

  /** Adds the entries of a file that has one on each line. */
  public ColumnMapping addFrom(Path file) {
    List<String> lines = Encoding.lines(file);
    IntStream.range(0, lines.size())
        .filter(i -> !lines.get(i).isBlank() && !lines.get(i).startsWith("#"))
        .forEach(i -> add(lines.get(i), InputPosition.of(file, InputPosition.Unit.LINE, i + 1)));
    return this;
  }

  private static String key(String kind, String role) {
    return Text.lower(kind + "." + role).replaceAll("[ _]", "-");
  }

  /** Opens a table, which entries call by this kind. */
  public Table open(String kind, Path file, Diagnostics diagnostics) {
    return Table.open(file, new Roles(this, kind), diagnostics);
  }

  /** The entries that were used, whether given or recognised, sorted by table. */
  public List<String> entries() {
    return used.entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getKey().replaceFirst("\\..*", "")))
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .toList();
  }

  /** Each role that the readers of a table know, with its column or the empty text. */
  public Map<String, String> roles(String kind) {
    Map<String, String> roles = new LinkedHashMap<>();
    asked.stream()
        .filter(key -> key.startsWith(kind + "."))
        .forEach(key -> roles.put(key.substring(kind.length() + 1), used.getOrDefault(key, "")));
    return roles;
  }

  /** The entries that the user gave. */
  public List<String> overrides() {
    return given.entrySet().stream().map(entry -> entry.getKey() + "=" + entry.getValue()).toList();
  }

  public void saveTo(Path file) {
    OutputFiles.writeText(
        file,
        "# For --columns. Each line is TABLE.ROLE=COLUMN.\n" + String.join("\n", entries()) + "\n");
  }

  /** Reports the given entries that no reader asked for, for they are most likely misspelt. */
  public void reportUnknown(Diagnostics diagnostics) {
    for (String key : given.keySet()) {
      String kind = key.substring(0, key.indexOf('.') + 1);
      List<String> roles =
          asked.stream()
              .filter(each -> each.startsWith(kind))
              .map(each -> each.substring(kind.length()))
              .toList();
      if (roles.isEmpty()) {
        diagnostics.warning("The column for " + key + " is not used, since no such table is read.");
      } else if (!asked.contains(key)) {
        diagnostics.error(
            "There is no role " + key + ". Choose from " + String.join(", ", roles) + ".");
      }
    }
  }

  /**
   * The view of the mapping that one table has. Its kind is the table's name in entries, such as
   * "stations".
   */
  record Roles(ColumnMapping mapping, String kind) {
    Optional<String> given(String role) {
      String key = key(kind, role);
      mapping.asked.add(key);
      if (!mapping.given.containsKey(key)) {
        return Optional.empty();
      }
      use(role, mapping.given.get(key));
      return Optional.of(mapping.given.get(key));
    }

    boolean hasGiven() {
      return mapping.given.keySet().stream().anyMatch(key -> key.startsWith(kind + "."));
    }

    void use(String role, String column) {
      mapping.used.put(key(kind, role), column);
    }

    String example(String role) {
      return "--column " + key(kind, role) + "=COLUMN";
    }
  }
}
