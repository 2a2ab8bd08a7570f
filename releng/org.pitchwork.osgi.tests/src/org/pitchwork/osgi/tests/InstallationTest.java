package org.pitchwork.osgi.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pitchwork.osgi.tests.MadeSite.includes;
import static org.pitchwork.osgi.tests.MadeSite.needs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pitchwork.core.input.InputException;
import org.pitchwork.provisioning.Installation;
import org.pitchwork.provisioning.Monitor;
import org.pitchwork.provisioning.Offer;
import org.pitchwork.provisioning.Site;
import org.pitchwork.runtime.plugins.Slot;

class InstallationTest extends WithProvisioning {
  @Test
  void theExampleSiteHasItsCategories() {
    assertEquals(
        List.of("Planners roomy AVAILABLE", "Radios udp BUILT_IN", "Skills drills AVAILABLE"),
        provisioning.browse(EXAMPLES, trusting).stream()
            .filter(offer -> offer.feature().name().matches("roomy|udp|drills"))
            .map(offer -> offer.category() + " " + offer.feature().name() + " " + offer.state())
            .toList());
  }

  @Test
  void aLibraryStaysUntilItsLastUserIsRemoved() throws Exception {
    Site site =
        new MadeSite(folder)
            .bundle("lab.maths", "2.0.0", "", Map.of())
            .plugin("a", "1.0.0", "", includes("lab.maths", "2.0.0"))
            .plugin("b", "1.0.0", "", includes("lab.maths", "2.0.0"))
            .publish();
    provisioning.install(site, "a", trusting);
    provisioning.install(site, "lab.b.feature.feature.group", trusting);
    assertEquals(List.of(site), provisioning.sites());

    provisioning.remove("a");
    assertEquals(List.of("lab.b 1.0.0", "lab.maths 2.0.0"), running());
    provisioning.remove("b");
    assertEquals(List.of(), running());
  }

  @Test
  void anUpdateTakesTheNewestVersionAndAnOlderOneCanBeNamed() throws Exception {
    var made = new MadeSite(folder).plugin("a", "1.2.0", "");
    Site site = made.publish();
    provisioning.install(site, "a", trusting);
    assertEquals(Optional.empty(), provisioning.update("a", trusting));

    made.plugin("a", "1.10.0", "").plugin("a", "1.9.0", "").publish();
    assertEquals(Offer.State.UPDATE, provisioning.browse(site, trusting).get(0).state());
    provisioning.update("a", trusting);
    assertEquals(List.of("lab.a 1.10.0"), running());

    provisioning.install(site, "a@1.2", trusting);
    assertEquals(List.of("lab.a 1.2.0"), running());
  }

  @Test
  void aMisspeltNameGetsItsNearMatch() {
    var fault =
        assertThrows(InputException.class, () -> provisioning.install(EXAMPLES, "romy", trusting));
    assertTrue(fault.getMessage().endsWith("did you mean 'roomy'?"), fault.getMessage());
  }

  @Test
  void aBadChecksumOrAMissingJarChangesNothing() throws Exception {
    var made =
        new MadeSite(folder)
            .bundle("lab.maths", "2.0.0", "", Map.of())
            .plugin("a", "1.0.0", "", includes("lab.maths", "2.0.0"));
    Site site = made.publish();

    Files.write(made.jar("lab.maths", "2.0.0"), new byte[1], StandardOpenOption.APPEND);
    assertRefused("its checksum is wrong", () -> provisioning.install(site, "a", trusting));
    Files.delete(made.jar("lab.maths", "2.0.0"));
    assertRefused("cannot take lab.maths 2.0.0", () -> provisioning.install(site, "a", trusting));
  }

  @Test
  void anUnmetRangeNamesBothVersions() throws Exception {
    Site site =
        new MadeSite(folder)
            .plugin(
                "future",
                "1.0.0",
                "",
                needs("java.package", "org.pitchwork.api.planning", "[99.0.0,100.0.0)"))
            .plugin("needy", "1.0.0", "", includes("lab.maths", "2.0.0"))
            .publish();

    assertRefused(
        "org.pitchwork.api.planning [99.0.0,100.0.0), and this product has 1.",
        () -> provisioning.install(site, "future", trusting));
    assertRefused(
        "neither this product nor the site has",
        () -> provisioning.install(site, "needy", trusting));
  }

  @Test
  void aSitesCopyOfTheProductsOwnBundleIsLeftThere() throws Exception {
    Site site =
        new MadeSite(folder)
            .bundle("org.pitchwork.api", "7.0.0", "", Map.of())
            .plugin("a", "1.0.0", "", includes("org.pitchwork.api", "7.0.0"))
            .publish();

    assertEquals(1, provisioning.install(site, "a", trusting).jars().size());
  }

  @Test
  void anUpdateThatDoesNotResolveLeavesTheOldVersionRunning() throws Exception {
    var made = new MadeSite(folder).plugin("a", "1.0.0", "");
    provisioning.install(made.publish(), "a", trusting);
    made.plugin("a", "2.0.0", "Require-Capability: osgi.ee;filter:=\"(version=99)\"").publish();

    assertRefused(
        "Unresolved requirement: Require-Capability: osgi.ee",
        () -> provisioning.update("a", trusting));
    assertEquals(List.of("lab.a 1.0.0"), running());
  }

  @Test
  void withoutAWindowAViewIsKeptAndTheRestOfItsPluginRuns() throws Exception {
    Site site =
        new MadeSite(folder)
            .bundle(
                "lab.a.view",
                "1.0.0",
                "Import-Package: org.pitchwork.ui.view;version=\"[1,2)\"",
                Map.of(),
                needs("java.package", "org.pitchwork.ui.view", "[1.0.0,2.0.0)"),
                needs("osgi.bundle", "org.eclipse.swt", "0.0.0"))
            .plugin(
                "a",
                "1.0.0",
                "Import-Package: org.pitchwork.ui.view;resolution:=optional",
                includes("lab.a.view", "1.0.0"))
            .publish();

    Installation installed = provisioning.install(site, "a", trusting);
    assertEquals(2, installed.jars().size());
    assertEquals(List.of("lab.a 1.0.0"), running());
    assertEquals(Optional.empty(), provisioning.problem(installed));
  }

  @Test
  void aComponentThatCannotBeMadeIsNamed() throws Exception {
    Site site = plannerSite("lab.Missing");
    assertRefused("lab.Missing cannot be made", () -> provisioning.install(site, "a", trusting));
  }

  @Test
  void aPluginCannotTakeAnothersId() throws Exception {
    String builtIn = Framework.plugins().require(Slot.PLANNER, "rrt").getClass().getName();
    // Equinox does not escape this address.
    Path jar =
        Path.of(
            Framework.plugins()
                .require(Slot.PLANNER, "rrt")
                .getClass()
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath());
    Site site = plannerSite(builtIn, jar);
    assertRefused(
        "the id 'rrt' is taken by org.pitchwork.planner.rrt",
        () -> provisioning.install(site, "a", trusting));
  }

  @Test
  void cancellingAtAnyStepChangesNothing() throws IOException {
    for (String step : List.of("Reading", "Downloading org.pitchwork", "Downloading org.apache")) {
      var monitor =
          new Monitor() {
            private boolean reached;

            @Override
            public void progress(String now, double share) {
              reached |= now.startsWith(step);
            }

            @Override
            public boolean cancelled() {
              return reached;
            }
          };
      assertRefused("cancelled", () -> provisioning.install(EXAMPLES, "drills", monitor));
    }
  }

  private Site plannerSite(String type, Path... code) throws Exception {
    var files = new HashMap<String, byte[]>();
    files.put(
        "planner.xml",
        """
        <component xmlns='http://www.osgi.org/xmlns/scr/v1.4.0' name='%1$s'>
          <implementation class='%1$s'/>
          <service><provide interface='org.pitchwork.api.planning.PathPlannerFactory'/></service>
        </component>
        """
            .formatted(type)
            .getBytes(StandardCharsets.UTF_8));
    for (Path jar : code) {
      files.put("code.jar", Files.readAllBytes(jar));
    }
    String headers =
        "Service-Component: planner.xml\nDynamicImport-Package: *\nBundle-ClassPath: .,code.jar";
    return new MadeSite(folder)
        .bundle("lab.a", "1.0.0", headers, files)
        .feature("a", "1.0.0", includes("lab.a", "1.0.0"))
        .publish();
  }
}
