package org.ambit.runner.policies;

import static org.ambit.testing.Messages.assertMentions;
import static org.ambit.testing.Messages.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.ambit.policy.DispatchPolicy;
import org.ambit.testing.TestFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PluginFolderTest {
  private static final String MANIFEST =
      "Manifest-Version: 1.0\nBundle-SymbolicName: org.example.p;singleton:=true\nBundle-Version: 2.1\n";
  private static final String XML =
      "<plugin><extension point='org.ambit.policy.dispatch'>\n<policy id='mine' name='Mine' class='Mine'/></extension></plugin>";

  @TempDir static Path sources;
  private static byte[] compiled;

  @TempDir Path folder;
  private PluginFolder plugins;

  @BeforeAll
  static void compile() throws IOException {
    Path source =
        TestFiles.write(
            sources,
            "Mine.java",
            """
            import org.ambit.policy.*;
            public class Mine implements DispatchPolicy {
              public java.util.function.Supplier<Dispatcher> prepare(Preparation preparation) {
                return () -> (call, fleet) -> 7;
              }
            }
            """);
    Path api = PluginFolder.apiJar();
    String path =
        Files.isDirectory(api) ? api.resolve("target/classes").toString() : api.toString();
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler().run(null, null, null, "-cp", path, source.toString()));
    compiled = Files.readAllBytes(sources.resolve("Mine.class"));
  }

  @BeforeEach
  void setUp() {
    plugins = new PluginFolder(folder.resolve("plugins"));
  }

  private Path jar(String manifest, String xml, byte[] code) throws IOException {
    Path jar = folder.resolve("download.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      out.write(manifest.getBytes(StandardCharsets.UTF_8));
      out.putNextEntry(new ZipEntry(xml.isEmpty() ? "other.xml" : "plugin.xml"));
      out.write(xml.getBytes(StandardCharsets.UTF_8));
      out.putNextEntry(new ZipEntry("Mine.class"));
      out.write(code);
    }
    return jar;
  }

  @Test
  void installedPolicyRunsIsReplacedByALaterBuildAndCanBeRemoved() throws IOException {
    String first = plugins.install(jar(MANIFEST, XML, compiled)).version();
    String second =
        plugins.install(jar(MANIFEST, XML.replace("Mine'", "Mine' "), compiled)).version();
    assertTrue(second.startsWith("2.1.0+"));
    assertNotEquals(first, second);
    assertEquals(List.of(second), plugins.list().stream().map(PluginJar::version).toList());
    assertEquals(
        7,
        plugins
            .catalog()
            .parse("mine")
            .dispatch()
            .create(DispatchPolicy.class)
            .prepare(null)
            .get()
            .select(null, null));

    assertRefused(() -> plugins.remove("mine"), "Choose from org.example.p.");
    plugins.remove("org.example.p");
    assertRefused(() -> plugins.catalog().parse("mine"), "no dispatch policy");
  }

  private void assertNotInstalled(Path jar, String reason) {
    assertRefused(() -> plugins.install(jar), "download.jar was not installed", reason);
    assertFalse(Files.exists(plugins.folder()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          </plugin>    | ""                         | plugin.xml, line 2
          <plugin>     | <!DOCTYPE plugin><plugin>  | DOCTYPE
          .dispatch    | .despatch                  | Use org.ambit.policy.dispatch
          .dispatch    | .redeployment              | implement RedeploymentPolicy
          id='mine'    | id='Closest'               | already has the id
          class='Mine' | class='Yours'              | Yours is not in the jar
          class='Mine' | clas='Mine'                | unknown attribute clas
          <policy      | <polcy                     | <polcy> where <policy> belongs
          """)
  void faultyDeclarationIsExplained(String right, String wrong, String reason) throws IOException {
    assertNotInstalled(jar(MANIFEST, XML.replace(right, wrong), compiled), reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Require-Bundle: org.ambit.policy;bundle-version="9.0" | needs version 9.0 of the policy API
          Import-Package: org.ambit.policy;version="[0,0.1)"    | needs version [0,0.1)
          Require-Bundle: org.ambit.policy,org.ambit.runner     | needs org.ambit.runner
          Require-Bundle: org.ambit.policy;bundle-version="x"   | manifest cannot be read
          Bundle-ClassPath: .,lib/a.jar                         | Bundle-ClassPath
          """)
  void incompatibleManifestIsExplained(String header, String reason) throws IOException {
    assertNotInstalled(jar(MANIFEST + header + "\n", XML, compiled), reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[0.1.0,0.2.0)", "[0.2.0,1.0.0)"})
  void pluginForAnyReleasedApiIsAccepted(String range) throws IOException {
    String header = "Require-Bundle: org.ambit.policy;bundle-version=\"" + range + "\"\n";
    Manifest manifest =
        new Manifest(
            new ByteArrayInputStream(
                ("Bundle-SymbolicName: mine\n" + header).getBytes(StandardCharsets.UTF_8)));
    assertEquals("mine", PluginManifest.of(manifest).id());
  }

  @Test
  void brokenJarsAreExplained() throws IOException {
    assertNotInstalled(TestFiles.write(folder, "download.jar", "<html>"), "not a jar");
    assertNotInstalled(jar(MANIFEST, "", compiled), "no plugin.xml");
    assertNotInstalled(jar(MANIFEST, "<plugin/>", compiled), "declares no policy");
    assertNotInstalled(
        jar(MANIFEST.replace("org.example.p", "../p"), XML, compiled), "does not name the plug-in");
    assertNotInstalled(jar(MANIFEST, XML, Arrays.copyOf(compiled, 99)), "Mine cannot be loaded");
    byte[] future = compiled.clone();
    future[7] = 120;
    assertNotInstalled(jar(MANIFEST, XML, future), "compiled for a newer Java");
    TestFiles.assertDamageGivesMessages(jar(MANIFEST, XML, compiled), plugins::install);
  }

  @Test
  void jarDamagedAfterInstallingIsNamedAndSparesTheRest() {
    TestFiles.write(plugins.folder(), "org.example.old.jar", "rubble");
    assertMentions(plugins.catalog().problems().toString(), "ambit plugins remove org.example.old");
    assertEquals("closest+home", plugins.catalog().parse("closest").label());
  }
}
