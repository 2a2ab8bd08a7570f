package org.pitchwork.system.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.screen.Window;
import org.pitchwork.system.Product;

class PluginJourneyTest {
  private static final Path SITE = Product.ROOT.resolve("products/site/target/repository");

  @TempDir Path home;

  @Test
  void theExamplePlannerIsInstalledAfterConsentAndCanBeChosenAtOnce() throws IOException {
    try (var desktop = new Desktop(home);
        Window window = startWithStoredFiles(desktop)) {
      showsTheStoredLayoutAndPreferences(window);
      window.click("Plugins…");
      window.see("Add a site");
      window.enter("Site address", home.resolve("nowhere").toString());
      window.read("Outcome", "nowhere");
      window.enter("Site address", SITE.toString());
      window.click("roomy", "Install");
      window.read("Trust question", "not signed");
      window.click("Do not install");
      window.read("Outcome", "without your consent");
      window.click("Install");
      window.read("Trust question", "not signed");
      window.click("Cancel");
      window.miss("Trust question");
      window.read("roomy", "Available");

      window.click("Install", "Trust and install");
      window.read("roomy", "Installed");
      window.click("Close", "planner plugin", "roomy", "Play");
      window.read("planner status", "^roomy: works");

      window.click("planner plugin", "rrt");
      window.read("planner status", "^rrt");
      window.click("Play", "Menu", "Plugins…", "roomy", "Remove");
      window.read("roomy", "Available");
      aViewIsInstalledUpdatedAndRemoved(window);
      desktop.quit(window);
    }
  }

  private Window startWithStoredFiles(Desktop desktop) throws IOException {
    for (String name : List.of("workbench.properties", "layout-1.xmi")) {
      Files.copy(
          StoredFilesTest.FOLDER.resolve(name),
          home.resolve("workbench").resolve(name),
          StandardCopyOption.REPLACE_EXISTING);
    }
    return desktop.start();
  }

  private static void showsTheStoredLayoutAndPreferences(Window window) {
    assertThat(window.find("Log entries").x()).isGreaterThan(window.find("Field").centreX());
    window.find("Robot reports");
    window.click("Menu");
    window.find("Dark theme");
  }

  private void aViewIsInstalledUpdatedAndRemoved(Window window) throws IOException {
    var site = new ViewSite(home.resolve("their site"));
    site.publish("1.0.0", "Ball");
    window.enter("Site address", site.folder().toString());
    window.click("ballview", "Install", "Trust and install");
    window.read("ballview", "Installed");
    window.click("Close", "Ball");
    window.find(
        "the ball's speed",
        sight -> sight.type().equals("Label") && sight.text().matches("[\\d.E-]+ m/s"));

    window.see("its id 'org.example.ball' is taken");

    site.publish("1.1.0", "New ball");
    window.click("Menu", "Plugins…");
    window.read("ballview", "Has an update");
    window.click("ballview", "Update");
    window.read("ballview", "Installed \\| 1.1.0");
    window.find("New ball");
    window.miss("Ball");

    window.click("Remove");
    window.miss("New ball");
    window.read("ballview", "Available");
    window.click("Close");
  }
}
