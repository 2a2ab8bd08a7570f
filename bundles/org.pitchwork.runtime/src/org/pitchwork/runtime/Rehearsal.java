package org.pitchwork.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeCommand.Kind;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.BallDetection;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.GoalOrder;
import org.pitchwork.api.vision.LaserScan;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.vision.SiteReport;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;

/**
 * Takes a throwaway team through a made-up game, with no link open. Java loads code when it first
 * runs, which on a busy computer makes a cycle take longer than the watchdog allows.
 */
public final class Rehearsal {
  private static final int ROBOTS = 6;
  private static final int CYCLES_A_COMMAND = 2;

  private final Setup setup;
  private final List<RefereeCommand> script = new ArrayList<>();
  private int cycle;

  private Rehearsal(Setup setup) {
    this.setup = setup;
    for (TeamColor team : TeamColor.values()) {
      script.add(RefereeCommand.FORCE_START);
      script.add(RefereeCommand.STOP);
      script.add(RefereeCommand.of(Kind.FREE_KICK, team));
      script.add(RefereeCommand.of(Kind.PREPARE_KICKOFF, team));
      script.add(RefereeCommand.NORMAL_START);
    }
  }

  /**
   * Call this before building a team that will run in real time.
   *
   * @throws org.pitchwork.core.input.InputException if that team could not start either
   */
  public static void of(Setup setup, Plugins plugins) {
    new Rehearsal(setup).play(plugins);
  }

  private void play(Plugins plugins) {
    try (TeamLoop team =
        TeamLoop.builder(setup, plugins)
            .clock(this::now)
            .vision(() -> List.of(new Received<>(now(), sight())))
            .referee(() -> List.of(new Received<>(now(), whistle())))
            .radio(commands -> {})
            .build()) {
      // A recorder watches all of these.
      team.watchLayers(name -> true);
      team.watchValues(true);
      team.watchTree(true);
      team.order(new GoalOrder(List.of(Pose.of(1, 1, 0)), false));
      for (; cycle < script.size() * CYCLES_A_COMMAND; cycle++) {
        team.cycle();
      }
    }
  }

  private double now() {
    return cycle * setup.period();
  }

  private RefereeMessage whistle() {
    int number = cycle / CYCLES_A_COMMAND;
    return RefereeMessage.of(now(), script.get(number), number);
  }

  /** Two rows of robots and a rolling ball; for a mobile base, lasers that see nothing. */
  private VisionPacket sight() {
    var robots = new ArrayList<RobotDetection>();
    var scans = new ArrayList<LaserScan>();
    for (int id = 0; id < ROBOTS; id++) {
      var spot = new Vec2(0.5 * id - 3, 0.6 * id - 1.5);
      robots.add(new RobotDetection(setup.team(), id, spot, Optional.of(Rotation.ZERO), 1));
      robots.add(
          new RobotDetection(
              setup.team().opponent(), id, spot.negated(), Optional.of(Rotation.HALF_TURN), 1));
      scans.add(new LaserScan(id, Pose.of(0, 0, 0), 0, 0.1, List.of(Double.POSITIVE_INFINITY)));
    }
    var ball = new BallDetection(new Vec2(now(), 0), 1);
    return new VisionPacket(
        Optional.of(new CameraFrame(0, cycle, now(), now(), List.of(ball), robots)),
        Optional.empty(),
        Optional.empty(),
        Optional.of(new SiteReport(scans, Optional.empty(), List.of())));
  }
}
