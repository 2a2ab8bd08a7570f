package org.pitchwork.osgi.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pitchwork.api.world.TeamColor.BLUE;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Twist;
import org.pitchwork.match.Match;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.StageReport;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.settings.Division;

/** Plugins come and go between two cycles of a match. */
class LiveInstallationTest extends WithProvisioning {
  private final Plugins plugins = Framework.plugins();
  private final Match match = new Match(Division.B, Settings.defaults(), 1);

  @BeforeEach
  void kickOff() {
    match.join(BLUE, Setup.DEFAULT, plugins).lineUp();
    match.referee().setAutomatic(false);
    match.referee().give(RefereeCommand.of(RefereeCommand.Kind.FORCE_START));
    match.advance(0.7);
  }

  @AfterEach
  void endMatch() {
    match.close();
  }

  @Test
  void aSkillLibrarysNodeIsTickedInTheNextCycle() {
    provisioning.install(EXAMPLES, "drills", trusting);
    use("tree = 'drills:carousel.xml'");

    CycleReport report = cycle();
    assertEquals(
        List.of("drill"), report.intents().values().stream().map(Intent::role).distinct().toList());
    assertEquals(Optional.empty(), report.braking());

    provisioning.remove("drills");
    report = cycle();
    assertBrakes(report);
    assertTrue(
        stage(report, "tree").status().reason().contains("drills"), report.stages().toString());
  }

  @Test
  void removingThePlannerInUseBrakesAndFallsBackToTheDefault() {
    provisioning.install(EXAMPLES, "roomy", trusting);
    use("planner.use = 'roomy'");
    assertEquals("roomy", stage(cycle(), "planner").plugin());

    provisioning.remove("roomy");
    CycleReport report = cycle();
    assertBrakes(report);
    assertEquals(
        "the planner plugin 'roomy' is gone; using '" + Slot.PLANNER.defaultId() + "'",
        stage(report, "planner").status().reason());
    match.advance(2);
    assertEquals(Optional.empty(), cycle().braking());

    provisioning.install(EXAMPLES, "roomy", trusting);
    assertEquals("roomy", stage(cycle(), "planner").plugin());
  }

  private void use(String setup) {
    match.team(BLUE).orElseThrow().apply(Setup.parse(setup, plugins));
  }

  private CycleReport cycle() {
    double last = match.report(BLUE).orElseThrow().time();
    while (match.report(BLUE).orElseThrow().time() == last) {
      match.step();
    }
    return match.report(BLUE).orElseThrow();
  }

  private static void assertBrakes(CycleReport report) {
    assertTrue(report.braking().isPresent());
    assertEquals(
        List.of(Twist.ZERO),
        report.commands().stream().map(RobotCommand::velocity).distinct().toList());
  }

  private static StageReport stage(CycleReport report, String slot) {
    return report.stages().stream()
        .filter(stage -> stage.slot().equals(slot))
        .findFirst()
        .orElseThrow();
  }
}
