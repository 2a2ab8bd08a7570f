package org.pitchwork.osgi.tests;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.pitchwork.provisioning.Site;

/** A p2 site that a test writes, with bundles that are little more than their manifests. */
final class MadeSite {
  private static final String IU = "org.eclipse.equinox.p2.iu";

  private final Path folder;
  private final StringBuilder units = new StringBuilder();
  private final Map<String, Path> jars = new LinkedHashMap<>();

  MadeSite(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder.resolve("plugins")).getParent();
  }

  static String needs(String namespace, String name, String range) {
    return "<required namespace='%s' name='%s' range='%s'/>".formatted(namespace, name, range);
  }

  static String includes(String bundle, String version) {
    return needs(IU, bundle, "[%s,%s]".formatted(version, version));
  }

  /** Adds the bundle {@code lab.NAME}, and a feature of it and whatever else is required. */
  MadeSite plugin(String name, String version, String headers, String... required)
      throws IOException {
    bundle("lab." + name, version, headers, Map.of());
    return feature(name, version, includes("lab." + name, version) + String.join("", required));
  }

  MadeSite feature(String name, String version, String required) {
    return unit(
        "lab." + name + ".feature.feature.group", version, "<requires>" + required + "</requires>");
  }

  MadeSite bundle(
      String id, String version, String headers, Map<String, byte[]> files, String... required)
      throws IOException {
    Path jar = jar(id, version);
    try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      zip.write(
          "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: %s\nBundle-Version: %s\n%s\n"
              .formatted(id, version, headers)
              .getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("about.txt"));
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    String key = "artifact classifier='osgi.bundle' id='%s' version='%s'".formatted(id, version);
    jars.put(key, jar);
    return unit(
        id,
        version,
        "<requires>"
            + String.join("", required)
            + "</requires><artifacts><"
            + key
            + "/></artifacts>");
  }

  Path jar(String id, String version) {
    return folder.resolve("plugins/" + id + "_" + version + ".jar");
  }

  /** Writes the indexes, with the checksums of the jars as they are now. */
  Site publish() throws IOException, GeneralSecurityException {
    var artifacts = new StringBuilder();
    for (Map.Entry<String, Path> jar : jars.entrySet()) {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(jar.getValue()));
      artifacts.append(
          "<%s><properties><property name='download.checksum.sha-256' value='%s'/></properties></artifact>"
              .formatted(jar.getKey(), HexFormat.of().formatHex(hash)));
    }
    Files.writeString(
        folder.resolve("content.xml"),
        """
        <?xml version='1.0' encoding='UTF-8'?>
        <?metadataRepository version='1.2.0'?>
        <repository name='Lab' version='1'
            type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository'>
          <units>%s</units>
        </repository>
        """
            .formatted(units));
    Files.writeString(
        folder.resolve("artifacts.xml"),
        """
        <?xml version='1.0' encoding='UTF-8'?>
        <?artifactRepository version='1.1.0'?>
        <repository name='Lab' version='1'
            type='org.eclipse.equinox.p2.artifact.repository.simpleRepository'>
          <mappings>
            <rule filter='(classifier=osgi.bundle)' output='${repoUrl}/plugins/${id}_${version}.jar'/>
          </mappings>
          <artifacts>%s</artifacts>
        </repository>
        """
            .formatted(artifacts));
    return Site.parse(folder.toString(), false);
  }

  private MadeSite unit(String id, String version, String more) {
    units.append(
        "<unit id='%1$s' version='%2$s'><provides><provided namespace='%3$s' name='%1$s' version='%2$s'/></provides>%4$s</unit>"
            .formatted(id, version, IU, more));
    return this;
  }
}
