package org.pitchwork.runtime.motion;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.behaviour.Progress;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.runtime.kicking.Kickers;
import org.pitchwork.runtime.rules.Enforcer;
import org.pitchwork.runtime.rules.GameRules;
import org.pitchwork.runtime.rules.Permit;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.stage.Board;
import org.pitchwork.runtime.stage.Mounts;

/** Takes each robot's intent through rules, navigation and kinematics to its command. */
public final class Commander {
  private final Mounts mounts;
  private final GameRules rules;
  private final Kickers kickers;
  private final List<Pilot> pilots;
  private final Layer paths;
  private final Layer keepOuts;
  private final boolean[] abrupt = new boolean[Robot.ID_COUNT];
  private final Twist[] lastCommands = new Twist[Robot.ID_COUNT];
  private final double[] lastCommandTimes = new double[Robot.ID_COUNT];

  public Commander(Mounts mounts, GameRules rules, Kickers kickers, Board board) {
    paths = board.layer("motion/path", false);
    keepOuts = board.layer("motion/keep-outs", false);
    this.rules = rules;
    this.kickers = kickers;
    this.mounts = mounts;
    var traffic = new Traffic();
    this.pilots = Stream.generate(() -> new Pilot(mounts, traffic)).limit(Robot.ID_COUNT).toList();
    Arrays.fill(lastCommands, Twist.ZERO);
  }

  public Progress progress(int robotId) {
    return pilots.get(robotId).progress();
  }

  /** Chooses whether a robot skips navigation, as a step response must. The rules still hold. */
  public void setAbrupt(int robotId, boolean skips) {
    abrupt[robotId] = skips;
  }

  public RobotCommand command(World world, Robot robot, Intent intent, Setup setup) {
    int id = robot.id();
    Permit permit = rules.permit(world, robot, setup);
    // After a gap, safety has stopped the robot meanwhile.
    Twist last =
        world.time() - lastCommandTimes[id] < 5 * setup.period() ? lastCommands[id] : Twist.ZERO;
    Twist wanted =
        abrupt[id]
            ? intent.velocity()
            : pilots
                .get(id)
                .steer(world, robot, permit.confine(intent, robot), permit, last, setup);
    draw(pilots.get(id), permit);
    Twist allowed =
        Enforcer.enforce(
            wanted, robot.position(), setup.robot().radius(), setup.robot().limits(), permit);
    // The robot turns while the command holds, so it is aimed for the middle of that time.
    Rotation heading =
        Rotation.of(robot.pose().heading().radians() + allowed.angular() * setup.period() / 2);
    Twist velocity = mounts.drive().call(drive -> drive.limit(allowed.toBody(heading)));
    WheelSpeeds wheels = mounts.drive().call(drive -> drive.toWheels(velocity));
    if (!velocity.isFinite() || !wheels.speeds().stream().allMatch(Double::isFinite)) {
      throw mounts.drive().fail("returned a speed that is not a number");
    }
    lastCommands[id] = velocity.toField(heading);
    lastCommandTimes[id] = world.time();
    Optional<Kick> kick =
        intent
            .kick()
            .flatMap(wish -> kickers.command(robot, wish, permit.kickSpeed(), setup.robot()));
    double dribble =
        permit.kickSpeed() > 0 && intent.dribble() > 0 ? Math.min(1, intent.dribble()) : 0;
    return new RobotCommand(id, velocity, wheels, kick, dribble);
  }

  private void draw(Pilot pilot, Permit permit) {
    if (paths.wanted()) {
      pilot.path().ifPresent(path -> paths.line(path.points(), Color.CYAN.withOpacity(0.6)));
    }
    if (keepOuts.wanted()) {
      permit.keepOuts().forEach(shape -> keepOuts.outline(shape, Color.RED));
    }
  }
}
