package org.ambit.runner.policies;

import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambit.foundation.BundleJars;
import org.ambit.foundation.InputException;
import org.ambit.foundation.Text;
import org.ambit.policy.DispatchPolicy;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/**
 * The id and version from a plug-in's manifest. Reading the manifest also checks that the plug-in
 * needs nothing but Java and a version of the policy API that this Ambit has.
 */
record PluginManifest(String id, String version) {
  static final String API = "org.ambit.policy";

  /**
   * What a manifest may require besides the API: Java's own packages, and the null annotations,
   * which are not needed at run time.
   */
  private static final Pattern PROVIDED =
      Pattern.compile("javax?\\..*|org\\.(w3c|xml)\\..*|org\\.eclipse\\.jdt\\.annotation");

  static PluginManifest of(@Nullable Manifest manifest) {
    Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
    try {
      List<ManifestElement> names = clauses(headers, Constants.BUNDLE_SYMBOLICNAME);
      if (names.size() != 1 || !names.getFirst().getValue().matches("\\w[\\w.-]{0,199}")) {
        throw new InputException(
            "its manifest does not name the plug-in. Add a line such as \"Bundle-SymbolicName: org.example.mine\" to META-INF/MANIFEST.MF.");
      }
      if (clauses(headers, Constants.BUNDLE_CLASSPATH).stream()
          .anyMatch(entry -> !entry.getValue().equals("."))) {
        throw new InputException(
            "it has jars or folders on its Bundle-ClassPath. Put their classes into the jar itself.");
      }
      clauses(headers, Constants.REQUIRE_BUNDLE)
          .forEach(need -> check(need, Constants.BUNDLE_VERSION_ATTRIBUTE));
      clauses(headers, Constants.IMPORT_PACKAGE)
          .forEach(need -> check(need, Constants.VERSION_ATTRIBUTE));
      return new PluginManifest(
          names.getFirst().getValue(),
          Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)).toString());
    } catch (BundleException | IllegalArgumentException e) {
      throw new InputException(
          "its manifest cannot be read (" + e.getMessage() + "). Correct META-INF/MANIFEST.MF.");
    }
  }

  private static List<ManifestElement> clauses(Attributes headers, String name)
      throws BundleException {
    String value = headers.getValue(name);
    return value == null ? List.of() : List.of(ManifestElement.parseHeader(name, value));
  }

  /** The API only ever grows, so it also serves plug-ins that ask for an earlier release. */
  private static Stream<Version> servedBy(Version ours) {
    return Stream.concat(
        Stream.of(ours),
        IntStream.range(1, ours.getMinor())
            .mapToObj(minor -> new Version(ours.getMajor(), minor, 0, ours.getQualifier())));
  }

  private static void check(ManifestElement need, String versionAttribute) {
    if (need.getValue().equals(API)) {
      Version ours = Version.valueOf(BundleJars.version(DispatchPolicy.class));
      String range = need.getAttribute(versionAttribute);
      if (range != null && servedBy(ours).noneMatch(VersionRange.valueOf(range)::includes)) {
        throw new InputException(
            Text.format(
                "it needs version %s of the policy API, and this Ambit has %d.%d.%d. Update Ambit, or build the plug-in against this one.",
                range, ours.getMajor(), ours.getMinor(), ours.getMicro()));
      }
    } else if (!PROVIDED.matcher(need.getValue()).matches()
        && !Constants.RESOLUTION_OPTIONAL.equals(
            need.getDirective(Constants.RESOLUTION_DIRECTIVE))) {
      throw new InputException(
          "it needs "
              + need.getValue()
              + ", but a plug-in is given only Java and "
              + API
              + ". Put the classes of other libraries into the jar, and take them out of its manifest.");
    }
  }
}
