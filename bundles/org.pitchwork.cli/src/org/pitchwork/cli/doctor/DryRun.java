package org.pitchwork.cli.doctor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.pitchwork.api.stage.Status;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.Beat;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.StageReport;
import org.pitchwork.runtime.setup.Setup;

/** Runs a setup with its radio left out, so that no robot can move, and says what arrived. */
final class DryRun {
  private final Set<Integer> cameras = new TreeSet<>();
  private int frames;
  private int refereeMessages;

  private DryRun() {}

  static List<Finding> of(Setup setup, Plugins plugins, double seconds) {
    try (TeamLoop team = TeamLoop.builder(setup, plugins).radio(commands -> {}).build()) {
      var run = new DryRun();
      var beat = new Beat();
      CycleReport report = run.count(team.cycle());
      double end = report.time() + seconds;
      while (report.time() < end) {
        beat.await(setup.period());
        report = run.count(team.cycle());
      }
      return run.findings(report, setup);
    } catch (InputException e) {
      return e.faults().stream().map(fault -> Finding.fault("setup", fault.toString())).toList();
    }
  }

  private CycleReport count(CycleReport report) {
    for (var packet : report.inputs().vision()) {
      packet
          .message()
          .frame()
          .ifPresent(
              frame -> {
                frames++;
                cameras.add(frame.camera());
              });
    }
    refereeMessages += report.inputs().referee().size();
    return report;
  }

  private List<Finding> findings(CycleReport last, Setup setup) {
    var findings = new ArrayList<Finding>();
    findings.add(Finding.ok("setup", "the tree loads and every stage but the radio opens"));
    findings.add(
        frames > 0
            ? Finding.ok("vision", frames + " frames from cameras " + cameras)
            : Finding.fault(
                "vision",
                "no frame; SSL-Vision sends to udp://224.5.23.2:10006 and grSim to port 10020: name"
                    + " it with --vision"));
    findings.add(
        refereeMessages > 0
            ? Finding.ok("referee", refereeMessages + " messages")
            : Finding.fault(
                "referee",
                "no message; the game controller sends to udp://224.5.23.1:10003; without one, use"
                    + " --referee fixed:force-start"));
    last.world()
        .ifPresent(
            world -> {
              String seen =
                  world.ours().size()
                      + " "
                      + setup.team().name().toLowerCase(Locale.ROOT)
                      + " robots and "
                      + world.theirs().size()
                      + " opponents";
              findings.add(
                  world.ours().isEmpty()
                      ? Finding.fault("robots", seen + "; is --team right?")
                      : Finding.ok("robots", seen));
            });
    for (StageReport stage : last.stages()) {
      if (stage.status().level() != Status.Level.OK) {
        findings.add(Finding.note(stage.slot(), stage.status().reason()));
      }
    }
    return findings;
  }
}
