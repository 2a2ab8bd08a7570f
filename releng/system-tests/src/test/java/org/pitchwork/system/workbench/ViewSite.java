package org.pitchwork.system.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.pitchwork.system.Product;

/**
 * Somebody else's site, which offers the view that the manual shows, built against the product. It
 * offers it twice, by mistake.
 */
record ViewSite(Path folder) {
  private static final String ID = "org.example.ballview";
  private static final String IMPORTS =
      """
      package org.example;
      import org.eclipse.swt.SWT;
      import org.eclipse.swt.widgets.*;
      import org.pitchwork.api.world.World;
      import org.pitchwork.ui.view.*;
      """;
  private static final String MANIFEST =
      """
      Manifest-Version: 1.0
      Bundle-ManifestVersion: 2
      Bundle-SymbolicName: %s
      Bundle-Version: %s
      Require-Bundle: org.eclipse.swt
      Import-Package: org.pitchwork.api.world,org.pitchwork.ui.view
      Service-Component: view.xml,twin.xml
      """;
  private static final String COMPONENT =
      """
      <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.example.BallView">
        <implementation class="org.example.BallView"/>
        <service><provide interface="org.pitchwork.ui.view.ViewFactory"/></service>
      </scr:component>
      """;
  private static final String CONTENT =
      """
      <?metadataRepository version='1.2.0'?>
      <repository name='Theirs' version='1' type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository'>
        <units>
          <unit id='%1$s.feature.feature.group' version='%2$s'>
            <requires><required namespace='osgi.bundle' name='%1$s' range='[%2$s,%2$s]'/></requires>
          </unit>
          <unit id='%1$s' version='%2$s'>
            <provides><provided namespace='osgi.bundle' name='%1$s' version='%2$s'/></provides>
            <requires>
              <required namespace='osgi.bundle' name='org.eclipse.swt' range='0.0.0'/>
              <required namespace='java.package' name='org.pitchwork.ui.view' range='[1.0.0,2.0.0)'/>
            </requires>
            <artifacts><artifact classifier='osgi.bundle' id='%1$s' version='%2$s'/></artifacts>
          </unit>
        </units>
      </repository>
      """;
  private static final String ARTIFACTS =
      """
      <?artifactRepository version='1.1.0'?>
      <repository name='Theirs' version='1' type='org.eclipse.equinox.p2.artifact.repository.simpleRepository'>
        <mappings><rule filter='(classifier=osgi.bundle)' output='${repoUrl}/view.jar'/></mappings>
        <artifacts><artifact classifier='osgi.bundle' id='%s' version='%s'/></artifacts>
      </repository>
      """;

  /** Replaces what the site offers. */
  void publish(String version, String title) throws IOException {
    Files.createDirectories(folder);
    Map<String, byte[]> entries = new LinkedHashMap<>();
    entries.put(
        "META-INF/MANIFEST.MF", MANIFEST.formatted(ID, version).getBytes(StandardCharsets.UTF_8));
    entries.put("view.xml", COMPONENT.getBytes(StandardCharsets.UTF_8));
    entries.put(
        "twin.xml", COMPONENT.replace("name=\"", "name=\"twin.").getBytes(StandardCharsets.UTF_8));
    entries.put("org/example/BallView.class", compile(title));
    try (var jar = new JarOutputStream(Files.newOutputStream(folder.resolve("view.jar")))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new JarEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    Files.writeString(folder.resolve("content.xml"), CONTENT.formatted(ID, version));
    Files.writeString(folder.resolve("artifacts.xml"), ARTIFACTS.formatted(ID, version));
  }

  private byte[] compile(String title) throws IOException {
    String manual = Files.readString(Product.ROOT.resolve("docs/workbench.md"));
    int start = manual.indexOf("public final class BallView");
    String code = manual.substring(start, manual.indexOf("```", start));
    Path source =
        Files.writeString(
            folder.resolve("BallView.java"), IMPORTS + code.replace("\"Ball\"", '"' + title + '"'));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath(), source.toString()))
        .isZero();
    return Files.readAllBytes(folder.resolve("BallView.class"));
  }

  private static String classPath() throws IOException {
    try (Stream<Path> files =
        Files.walk(Product.ROOT.resolve("products/workbench/target/products"))) {
      return files
          .filter(
              file ->
                  file.getFileName()
                      .toString()
                      .matches(
                          "org\\.(eclipse\\.swt.*|pitchwork\\.(api|geometry|ui\\.workbench))_.*"))
          .map(Path::toString)
          .collect(Collectors.joining(File.pathSeparator));
    }
  }
}
