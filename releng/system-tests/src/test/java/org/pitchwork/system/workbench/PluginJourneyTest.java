package org.pitchwork.system.workbench;

import java.io.IOException;
import java.nio.file.Path;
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
        Window window = desktop.start()) {
      window.click("Menu", "Plugins…");
      window.see("Add a site");
      window.enter("Site address", home.resolve("nowhere").toString());
      window.read("Outcome", "nowhere");
      window.enter("Site address", SITE.toString());
      window.click("roomy", "Install");
      window.read("Trust question", "not signed");
      window.click("Do not install");
      window.read("Outcome", "without your consent");
      window.click("Install", "Trust and install");
      window.read("roomy", "Installed");
      window.click("Close", "planner plugin", "roomy", "Play");
      window.read("planner status", "^roomy: works");

      window.click("planner plugin", "rrt");
      window.read("planner status", "^rrt");
      window.click("Play", "Menu", "Plugins…", "roomy", "Remove");
      window.read("roomy", "Available");
      window.click("Close");
      viewsComeAndGoWithTheirBundle(window);
      desktop.quit(window);
    }
  }

  private static void viewsComeAndGoWithTheirBundle(Window window) {
    window.setRunning("org.pitchwork.ui.field", false);
    window.await(
        "its views to leave",
        () ->
            window.sights().stream()
                .noneMatch(sight -> sight.name().matches("Field|Layers|Plots")));
    window.setRunning("org.pitchwork.ui.field", true);
    window.read("Field", "12 robots");
    window.find("Layers");
  }
}
