package org.ambit.runner.policies;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambit.foundation.BundleJars;
import org.ambit.foundation.Diagnostics;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.foundation.files.InputFiles;
import org.ambit.foundation.files.OutputFiles;
import org.ambit.foundation.files.UserFolders;
import org.ambit.policy.DispatchPolicy;

/** The folder of a user's plug-ins. It holds one jar for each, named after the plug-in's id. */
public record PluginFolder(Path folder) {
  private static final String JAR = ".jar";

  public static PluginFolder ofUser() {
    return new PluginFolder(UserFolders.data().resolve("plugins"));
  }

  /** The jar that plug-ins are compiled against. */
  public static Path apiJar() {
    return BundleJars.of(DispatchPolicy.class);
  }

  static String idOf(Path jar) {
    String name = String.valueOf(jar.getFileName());
    return name.substring(0, name.length() - JAR.length());
  }

  private List<Path> jars() {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(JAR)).sorted().toList();
    } catch (IOException e) {
      throw InputFiles.unreadable(folder, e);
    }
  }

  /** The built-in policies, and those of the plug-ins in this folder. */
  public PolicyCatalog catalog() {
    return extensions(jars()).catalog();
  }

  private static ExtensionReader extensions(List<Path> jars) {
    ExtensionReader extensions =
        BundleJars.isPlainClassPath() ? ClassPathPolicies.read() : RegistryPolicies.read();
    jars.forEach(extensions::read);
    return extensions;
  }

  /**
   * The plug-ins whose jars pass their checks. {@link PolicyCatalog#problems} says what is wrong
   * with the others.
   */
  public List<PluginJar> list() {
    return jars().stream()
        .flatMap(jar -> new Diagnostics().attempt(() -> PluginJar.open(jar)).stream())
        .toList();
  }

  /**
   * Checks a jar and copies it into the folder, replacing any other version of the plug-in. If the
   * jar is refused, the folder stays as it was.
   */
  public PluginJar install(Path jar) {
    InputFiles.head(jar, 1);
    PluginJar plugin;
    Path target;
    try {
      plugin = PluginJar.open(jar);
      target = folder.resolve(plugin.id() + JAR);
      extensions(jars().stream().filter(Predicate.not(target::equals)).toList())
          .add(plugin.policies());
    } catch (InputException e) {
      throw new InputException(jar + " was not installed: " + e.getMessage());
    }
    OutputFiles.write(target, out -> Files.copy(jar, out));
    return plugin;
  }

  public void remove(String id) {
    List<Path> jars = jars();
    Path jar =
        jars.stream()
            .filter(each -> idOf(each).equals(id))
            .findFirst()
            .orElseThrow(() -> notInstalled(id, jars));
    try {
      Files.delete(jar);
    } catch (IOException e) {
      throw new InputException(
          jar,
          "the file cannot be deleted. Close the workbench, and check the folder's permissions.");
    }
  }

  private static InputException notInstalled(String id, List<Path> jars) {
    String installed = jars.stream().map(PluginFolder::idOf).collect(Collectors.joining(", "));
    String advice = jars.isEmpty() ? ", nor any other" : ". Choose from " + installed;
    return new InputException(Text.format("No plug-in %s is installed%s.", Text.quote(id), advice));
  }
}
