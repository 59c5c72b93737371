package org.ambit.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.files.DataFile;
import org.ambit.foundation.files.Fingerprint;
import org.ambit.foundation.files.InputFiles;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.foundation.files.UserFolders;

/**
 * Keeps the names of the author's folders out of a results file, and still finds its data.
 *
 * <p>In place of each path, the file holds a hint: the way there from the results, with a star for
 * every folder's name. Results in {@code study/runs} have the hint <code>../&#42;/city.roads</code>
 * for {@code study/data/city.roads}. That leads to the data after the whole study has been moved or
 * sent to a colleague. For data that lies too far away, the hint is the bare name. The real path is
 * noted only in the user's own folder, so that their own results find it from anywhere.
 */
final class SavedPaths {
  private static final int MOST_LEVELS = 3;

  /**
   * A hint may lead into a large tree on another machine, so no more folders than this are listed
   * at a level.
   */
  private static final int MOST_FOLDERS = 2000;

  private SavedPaths() {}

  /** The JSON of results that are to be saved in this file. */
  static JsonElement toJson(Results results, Path file) {
    Map<String, String> shortNames = shortNames(results);
    JsonObject hints = new JsonObject();
    results
        .annex()
        .files()
        .forEach(
            (key, path) ->
                hints.addProperty(
                    shortened(key, shortNames), hint(results, key, path, folderOf(file))));
    JsonObject json = shortened(ResultsFile.GSON.toJsonTree(results), shortNames).getAsJsonObject();
    json.getAsJsonObject("annex").add("files", hints);
    return json;
  }

  private static Path folderOf(Path file) {
    return file.toAbsolutePath().normalize().getParent();
  }

  private static String hint(Results results, String key, String path, Path folder) {
    Optional<Path> file = usablePath(path).filter(Path::isAbsolute);
    if (file.isEmpty()) {
      return DataFile.lastPartOf(path);
    }
    int ups = 0;
    Path shared = folder;
    for (; shared != null && !file.get().startsWith(shared); shared = shared.getParent()) {
      ups++;
    }
    int downs =
        shared == null ? Integer.MAX_VALUE : file.get().getNameCount() - shared.getNameCount() - 1;
    Path note = note(results, key);
    if (!notedPath(note).equals(file)) {
      new Diagnostics().check(() -> OutputFiles.writeText(note, path));
    }
    boolean near = ups <= MOST_LEVELS && downs <= MOST_LEVELS;
    return (near ? "../".repeat(ups) + "*/".repeat(downs) : "") + DataFile.lastPartOf(path);
  }

  /**
   * Where this user's folder notes the place of a file. A note is named for the content of the
   * data.
   */
  private static Path note(Results results, String key) {
    String content = results.data().getOrDefault(key, results.name() + results.data().values());
    String name =
        new Fingerprint().add(DataFile.lastPartOf(DataFile.Kind.nameIn(key))).add(content).finish();
    return UserFolders.data().resolve("locations").resolve(name);
  }

  private static Optional<Path> notedPath(Path note) {
    return new Diagnostics().attempt(() -> InputFiles.text(note)).flatMap(SavedPaths::usablePath);
  }

  /**
   * For each path that names a folder outside the study, the name to save in its place. The longest
   * come first.
   */
  private static Map<String, String> shortNames(Results results) {
    Map<String, String> shortNames =
        new TreeMap<>(
            Comparator.comparingInt(String::length)
                .reversed()
                .thenComparing(Comparator.naturalOrder()));
    Set<String> keys = new LinkedHashSet<>(results.data().keySet());
    keys.addAll(results.annex().files().keySet());
    Set<String> taken =
        keys.stream().map(DataFile.Kind::nameIn).collect(Collectors.toCollection(HashSet::new));
    for (String name :
        keys.stream()
            .map(DataFile.Kind::nameIn)
            .filter(DataFile::liesOutside)
            .distinct()
            .toList()) {
      String bare = DataFile.lastPartOf(name);
      String free = bare;
      for (int number = 2; !taken.add(free); number++) {
        free = number + "/" + bare;
      }
      shortNames.put(name, free);
      shortNames.put(asInXml(name), asInXml(free));
    }
    // A policy's notes and failures may quote where its table was found.
    results
        .annex()
        .files()
        .values()
        .forEach(path -> shortNames.putIfAbsent(path, DataFile.lastPartOf(path)));
    return shortNames;
  }

  private static String asInXml(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  private static JsonElement shortened(JsonElement json, Map<String, String> shortNames) {
    if (json instanceof JsonObject object) {
      JsonObject copy = new JsonObject();
      object
          .asMap()
          .forEach(
              (name, value) -> copy.add(shortened(name, shortNames), shortened(value, shortNames)));
      return copy;
    }
    if (json instanceof JsonArray array) {
      array.asList().replaceAll(item -> shortened(item, shortNames));
    }
    return json instanceof JsonPrimitive value && value.isString()
        ? new JsonPrimitive(shortened(value.getAsString(), shortNames))
        : json;
  }

  private static String shortened(String text, Map<String, String> shortNames) {
    String result = text;
    for (Map.Entry<String, String> each : shortNames.entrySet()) {
      result = result.replace(each.getKey(), each.getValue());
    }
    return result;
  }

  /**
   * Results that were read from this file, with the path that each hint leads to. One that leads
   * nowhere is dropped.
   */
  static Results located(Results results, Path file) {
    Map<String, String> paths = new LinkedHashMap<>();
    ResultsContext context = results.annex();
    context
        .files()
        .forEach(
            (key, hint) ->
                locate(results, key, hint, folderOf(file))
                    .ifPresent(path -> paths.put(key, path.toString())));
    return results.with(new ResultsContext(paths, context.atlas(), context.recorded()));
  }

  private static Optional<Path> locate(Results results, String key, String hint, Path folder) {
    // Files of the third format hold absolute paths.
    List<Path> candidates =
        new ArrayList<>(
            usablePath(hint)
                .filter(Path::isAbsolute)
                .map(List::of)
                .orElseGet(() -> follow(hint, folder)));
    notedPath(note(results, key)).ifPresent(candidates::add);
    List<Path> present =
        candidates.stream()
            .filter(Files::isRegularFile)
            .filter(Files::isReadable)
            .distinct()
            .toList();
    if (present.size() > 1 && results.data().containsKey(key)) {
      for (Path candidate : present) {
        if (candidate.toFile().length() > 0
            && Fingerprint.of(candidate).equals(results.data().get(key))) {
          return Optional.of(candidate);
        }
      }
    }
    return present.stream().findFirst();
  }

  private static List<Path> follow(String hint, Path start) {
    List<Path> reached = List.of(start);
    for (String step : hint.split("/")) {
      Function<Path, Stream<Path>> next =
          step.equals("*")
              ? SavedPaths::subfolders
              : folder -> usablePath(step).map(name -> folder.resolve(name).normalize()).stream();
      reached = reached.stream().flatMap(next).limit(MOST_FOLDERS).toList();
    }
    return reached;
  }

  private static Stream<Path> subfolders(Path folder) {
    return Stream.ofNullable(folder.toFile().listFiles(File::isDirectory))
        .flatMap(Stream::of)
        .map(File::toPath)
        .sorted();
  }

  /** Empty for text that cannot be a path on this system. */
  private static Optional<Path> usablePath(String text) {
    try {
      return Optional.of(Path.of(text));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
