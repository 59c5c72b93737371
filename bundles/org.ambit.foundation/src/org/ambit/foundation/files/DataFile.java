package org.ambit.foundation.files;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A file that a run reads.
 *
 * @param name what the scenario or the user calls it, which is usually a relative path
 * @param path where it was found
 */
public record DataFile(Kind kind, String name, Path path) {
  /**
   * What the file is for. Results files tell the kinds apart by a prefix before the file's name.
   */
  public enum Kind {
    /** The calls to replay. */
    TRACE("trace: "),
    /** A table that a policy's parameter names. */
    POLICY("policy: "),
    /** Roads, demand, or other data that the scenario names. */
    SCENARIO("");

    private final String prefix;

    Kind(String prefix) {
      this.prefix = prefix;
    }

    /** What a results file calls the file of this kind and name. */
    public String key(String name) {
      return prefix + name;
    }

    public static Kind ofKey(String key) {
      return Stream.of(values())
          .filter(kind -> key.startsWith(kind.prefix))
          .findFirst()
          .orElseThrow();
    }

    /** The file's name, which is the key without its kind's prefix. */
    public static String nameIn(String key) {
      return key.substring(ofKey(key).prefix.length());
    }
  }

  public String key() {
    return kind.key(name);
  }

  /**
   * Whether a name is absolute, on any system, or leads out of the folder that it is relative to.
   */
  public static boolean liesOutside(String name) {
    return name.matches("(?s)([/\\\\]|\\w:).*|(.*[/\\\\])?\\.\\.[/\\\\].*");
  }

  /** A name without its folders, whichever system wrote it. */
  public static String lastPartOf(String name) {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  public static List<Path> paths(List<DataFile> files) {
    return files.stream().map(DataFile::path).toList();
  }

  /** The SHA-256 digest of each file, by its key. */
  public static Map<String, String> digests(List<DataFile> files) {
    Map<String, String> digests = new LinkedHashMap<>();
    for (DataFile file : files) {
      digests.computeIfAbsent(file.key(), key -> Fingerprint.of(file.path));
    }
    return digests;
  }
}
