package org.pitchwork.osgi.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.pitchwork.provisioning.Consent;
import org.pitchwork.provisioning.Monitor;
import org.pitchwork.provisioning.Provisioning;
import org.pitchwork.provisioning.ProvisioningException;
import org.pitchwork.provisioning.Site;

/** Gives a test the provisioning service, and removes what the test installed. */
abstract class WithProvisioning {
  static final Path EXAMPLE_FOLDER =
      Path.of(System.getProperty("pitchwork.root"), "products/site/target/repository");
  static final Site EXAMPLES = Site.parse(EXAMPLE_FOLDER.toString(), false);

  final Provisioning provisioning =
      Framework.context().getService(Framework.context().getServiceReference(Provisioning.class));
  final List<Consent> questions = new ArrayList<>();
  final Monitor trusting =
      new Monitor() {
        @Override
        public boolean trusts(Consent question) {
          return questions.add(question);
        }
      };

  @TempDir Path folder;

  @AfterEach
  void removeEverything() {
    provisioning.installed().forEach(plugin -> provisioning.remove(plugin.feature().id()));
    provisioning.sites().forEach(provisioning::removeSite);
  }

  /** Returns "name version" for each active bundle that a made site brought. */
  static List<String> running() {
    return Arrays.stream(Framework.context().getBundles())
        .filter(
            bundle ->
                bundle.getState() == Bundle.ACTIVE && bundle.getSymbolicName().startsWith("lab."))
        .map(bundle -> bundle.getSymbolicName() + " " + bundle.getVersion())
        .sorted()
        .toList();
  }

  /**
   * Asserts that a job fails for that cause, and leaves the framework and the disk as they were.
   */
  void assertRefused(String cause, Executable job) throws IOException {
    List<Object> before = state();
    String message = assertThrows(ProvisioningException.class, job).getMessage();
    assertTrue(message.contains(cause), message);
    assertEquals(before, state());
  }

  private List<Object> state() throws IOException {
    Path jars =
        Files.createDirectories(Path.of(System.getProperty("pitchwork.home"), "plugins/jars"));
    try (Stream<Path> files = Files.list(jars)) {
      return List.of(
          provisioning.installed(),
          provisioning.sites(),
          running(),
          Framework.context().getBundles().length,
          files.sorted().toList());
    }
  }
}
