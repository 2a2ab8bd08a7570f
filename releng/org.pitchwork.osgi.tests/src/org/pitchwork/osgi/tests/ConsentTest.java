package org.pitchwork.osgi.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitchwork.provisioning.Monitor;
import org.pitchwork.provisioning.Site;

class ConsentTest extends WithProvisioning {
  private final Monitor refusing = new Monitor() {};

  @Test
  void consentToUnsignedBundlesCoversOnePluginFromOneSite() throws Exception {
    var made =
        new MadeSite(folder.resolve("lab")).plugin("a", "1.0.0", "").plugin("b", "1.0.0", "");
    Site site = made.publish();
    Site other = new MadeSite(folder.resolve("other")).plugin("a", "3.0.0", "").publish();
    assertRefused("without your consent", () -> provisioning.install(site, "a", refusing));

    provisioning.install(site, "a", trusting);
    assertEquals(List.of("lab.a 1.0.0"), questions.get(0).unsigned());
    made.plugin("a", "2.0.0", "").publish();
    assertTrue(provisioning.update("a", refusing).isPresent());

    assertRefused("without your consent", () -> provisioning.install(site, "b", refusing));
    assertRefused("without your consent", () -> provisioning.install(other, "a", refusing));
  }

  @Test
  void aSignerIsAskedAboutOnceAndCoversOnlyWhatItSigned() throws Exception {
    Keys keys = Keys.make(folder, "Our Lab");
    var made = new MadeSite(folder).plugin("a", "1.0.0", "").plugin("b", "1.0.0", "");
    keys.sign(made.jar("lab.a", "1.0.0"));
    keys.sign(made.jar("lab.b", "1.0.0"));
    Site site = made.publish();

    provisioning.install(site, "a", trusting);
    assertTrue(
        questions.get(0).text().contains("new signer: CN=Our Lab, SHA-256 "), questions.toString());
    provisioning.install(site, "b", refusing);

    made.plugin("a", "2.0.0", "").publish();
    assertRefused("without your consent", () -> provisioning.update("a", refusing));

    write(made.jar("lab.b", "1.0.0"), "added.txt");
    made.publish();
    assertRefused("without your consent", () -> provisioning.install(site, "b", refusing));

    write(made.jar("lab.b", "1.0.0"), "about.txt");
    made.publish();
    assertRefused("changed after it was signed", () -> provisioning.install(site, "b", trusting));
  }

  private static void write(Path jar, String entry) throws IOException {
    try (FileSystem files = FileSystems.newFileSystem(jar)) {
      Files.writeString(files.getPath(entry), "changed");
    }
  }
}
