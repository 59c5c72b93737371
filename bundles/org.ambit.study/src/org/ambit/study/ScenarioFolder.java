package org.ambit.study;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.InputFiles;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.model.ScenarioFile;
import org.ambit.model.ScenarioParts;
import org.ambit.model.scenario.RoadTravel;
import org.ambit.model.scenario.Scenario;
import org.ambit.network.road.RoadFile;
import org.ambit.network.road.RoadNetwork;

/**
 * Saves a scenario so that its folder holds all its data and can be moved.
 *
 * <p>Data from outside the folder is copied into the subfolder NAME-data, and raw roads are stored
 * there as a {@code .roads} file. No content is lost: a copy gets a numbered name if a different
 * file has its own, and an earlier scenario file is kept as a {@code .bak}.
 */
public final class ScenarioFolder {
  private final Path file;
  private final Path folder;
  private final List<String> notes;

  private final Predicate<Path> isTemporary;

  /**
   * Prepares to save at {@code file}. Data files that pass {@code isTemporary} are copied even if
   * they lie within its folder.
   */
  public ScenarioFolder(Path file, List<String> notes, Predicate<Path> isTemporary) {
    this.isTemporary = isTemporary;
    this.file = file;
    this.folder = file.toAbsolutePath().normalize().getParent();
    this.notes = notes;
  }

  /**
   * Gathers the data and writes the scenario. Its paths must be absolute or relative to the working
   * folder, and are changed to be relative to its own folder.
   */
  public void save(Scenario scenario, Optional<RoadNetwork> network) {
    gather(scenario, network);
    if (Files.isRegularFile(file) && file.toFile().length() > 0) {
      byte[] old = read(file);
      if (!Arrays.equals(old, ScenarioFile.toXml(scenario).getBytes(StandardCharsets.UTF_8))) {
        notes.add(
            "The earlier "
                + file.getFileName()
                + " is kept as "
                + keep(folder, file.getFileName() + ".bak", old).getFileName()
                + ".");
      }
    }
    ScenarioFile.write(scenario, file);
  }

  /**
   * Copies the data into the folder and changes the scenario's paths to match. A path stays as it
   * is if its file is missing or empty, or if it names raw roads and no network is given.
   */
  public void gather(Scenario scenario, Optional<RoadNetwork> network) {
    String roads =
        scenario.getTravel() instanceof RoadTravel travel ? String.valueOf(travel.getFile()) : "";
    ScenarioParts.changePaths(
        scenario,
        path -> {
          if (Path.of(path).toFile().length() == 0) {
            return path;
          }
          if (path.equals(roads) && !RoadFile.recognises(Path.of(path))) {
            String name = Text.stem(Path.of(path)) + ".roads";
            return network.map(found -> store(name, bytes(RoadFile.content(found)))).orElse(path);
          }
          return include(path);
        });
  }

  private String include(String path) {
    Path source = Path.of(path).toAbsolutePath().normalize();
    return source.startsWith(folder) && !isTemporary.test(source)
        ? reference(source)
        : store(String.valueOf(source.getFileName()), read(Path.of(path)));
  }

  private String store(String name, byte[] content) {
    return reference(keep(folder.resolve(Text.stem(file) + "-data"), name, content));
  }

  /**
   * Stores content under a name, and returns the file. If a different file has that name, it tries
   * "name-2" and so on. A file with the same content is reused.
   */
  private static Path keep(Path parent, String name, byte[] content) {
    for (int number = 1; ; number++) {
      Path target =
          parent.resolve(number == 1 ? name : name.replaceFirst("(?=\\.[^.]*$)|$", "-" + number));
      if (!Files.exists(target)) {
        OutputFiles.write(target, out -> out.write(content));
        return target;
      }
      if (Files.isRegularFile(target)
          && target.toFile().length() == content.length
          && Arrays.equals(read(target), content)) {
        return target;
      }
    }
  }

  private String reference(Path target) {
    return folder.relativize(target).toString().replace(File.separatorChar, '/');
  }

  private static byte[] read(Path source) {
    return InputFiles.head(source, Integer.MAX_VALUE);
  }

  private static byte[] bytes(OutputFiles.Content content) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
