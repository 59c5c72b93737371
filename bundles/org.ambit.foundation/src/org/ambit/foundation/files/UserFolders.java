package org.ambit.foundation.files;

import java.nio.file.Path;
import java.util.Optional;

/** The system's usual per-user folders, or folders below AMBIT_HOME if that variable is set. */
public final class UserFolders {
  private UserFolders() {}

  /** The folder for files that can be deleted at any time, because Ambit can make them again. */
  public static Path cache() {
    return folder("cache", "LOCALAPPDATA", "Library/Caches", "XDG_CACHE_HOME", ".cache");
  }

  /** The folder for files that the user would miss, such as installed plug-ins. */
  public static Path data() {
    return folder(
        "data", "APPDATA", "Library/Application Support", "XDG_DATA_HOME", ".local/share");
  }

  private static Path folder(
      String inAmbitHome,
      String windowsVariable,
      String onMac,
      String xdgVariable,
      String onLinux) {
    Path home = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
    String system = System.getProperty("os.name");
    Path usual;
    if (system.startsWith("Windows")) {
      usual = variable(windowsVariable).orElse(home).resolve("Ambit");
    } else if (system.startsWith("Mac")) {
      usual = home.resolve(onMac).resolve("Ambit");
    } else {
      usual = variable(xdgVariable).orElse(home.resolve(onLinux)).resolve("ambit");
    }
    return variable("AMBIT_HOME").map(folder -> folder.resolve(inAmbitHome)).orElse(usual);
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(v -> !v.isBlank()).map(Path::of);
  }
}
