package org.pitchwork.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.referee.Call;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;

/** A simulator whose robots repeat what a test last told them, with no team behind them. */
final class Drill {
  /** Metres from a robot's centre to a ball that lies at its kicker. */
  static final double SEAT = 0.0975;

  final Simulator sim;
  private final Map<String, Puppet> puppets = new TreeMap<>();

  Drill() {
    this(Division.B, SimSettings.clean());
  }

  Drill(Division division, Settings settings) {
    sim = new Simulator(division, settings, 1);
  }

  /** Returns a clean Division B field under an automatic referee. */
  static Drill refereed() {
    var drill = new Drill();
    drill.sim.referee().setAutomatic(true);
    return drill;
  }

  final class Puppet {
    private final TeamColor team;
    private final int id;
    private Twist velocity = Twist.ZERO;
    private @Nullable Kick kick;
    private double dribble;

    private Puppet(TeamColor team, int id) {
      this.team = team;
      this.id = id;
    }

    Puppet drives(double ahead, double left, double turn) {
      velocity = Twist.of(ahead, left, turn);
      return this;
    }

    Puppet kicks(Kick newKick) {
      kick = newKick;
      return this;
    }

    Puppet dribbles() {
      dribble = 1;
      return this;
    }

    Puppet withBall() {
      sim.place(Ball.restingAt(state().pose().toField(new Vec2(SEAT, 0))));
      return this;
    }

    Robot state() {
      return sim.truth().robot(team, id).orElseThrow();
    }

    double speed() {
      return state().velocity().linear().length();
    }

    Vec2 ballInOwnFrame() {
      return state().pose().toLocal(ball().position());
    }
  }

  Puppet robot(TeamColor team, int id, double x, double y, double heading) {
    sim.place(new Robot(team, id, Pose.of(x, y, heading), Twist.ZERO));
    var puppet = new Puppet(team, id);
    puppets.put(team + " " + id, puppet);
    return puppet;
  }

  void ball(double x, double y, double vx, double vy) {
    sim.place(Ball.restingAt(new Vec2(x, y)).kicked(new Vec2(vx, vy), 0));
  }

  Ball ball() {
    return sim.truth().ball();
  }

  void give(RefereeCommand command) {
    sim.referee().give(command);
  }

  void run(double seconds) {
    for (long i = Math.round(seconds / Simulator.FRAME); i > 0; i--) {
      for (TeamColor team : TeamColor.values()) {
        var commands = new ArrayList<RobotCommand>();
        for (Puppet p : puppets.values()) {
          if (p.team == team) {
            commands.add(
                new RobotCommand(
                    p.id, p.velocity, WheelSpeeds.of(), Optional.ofNullable(p.kick), p.dribble));
          }
        }
        sim.radio(team).send(commands);
      }
      sim.advance(Simulator.FRAME);
    }
  }

  /** Returns the seconds that it took; fails if it takes longer than {@code most}. */
  double runUntil(double most, BooleanSupplier done) {
    double start = sim.clock().now();
    while (!done.getAsBoolean()) {
      if (sim.clock().now() - start > most) {
        throw new AssertionError("not within " + most + " s; calls: " + sim.referee().calls());
      }
      run(Simulator.FRAME);
    }
    return sim.clock().now() - start;
  }

  /** Runs until the teams have heard what follows from a call that has just been made. */
  void awaitWhistle() {
    long counter = message().counter();
    runUntil(0.7, () -> message().counter() != counter);
  }

  void runUntilCall(double most) {
    int before = sim.referee().calls().size();
    runUntil(most, () -> sim.referee().calls().size() > before);
  }

  /** Returns the calls so far, each as "kind team". */
  List<String> calls() {
    return sim.referee().calls().stream().map(Drill::show).toList();
  }

  RefereeMessage message() {
    return sim.referee().message();
  }

  private static String show(Call call) {
    return call.kind().word() + call.team().map(team -> " " + team).orElse("");
  }
}
