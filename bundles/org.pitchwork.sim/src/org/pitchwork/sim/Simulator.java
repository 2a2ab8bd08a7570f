package org.pitchwork.sim;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.stage.Source;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.camera.Cameras;
import org.pitchwork.sim.link.Broadcast;
import org.pitchwork.sim.link.SimRadio;
import org.pitchwork.sim.physics.Chassis;
import org.pitchwork.sim.physics.Physics;
import org.pitchwork.sim.physics.Truth;
import org.pitchwork.sim.physics.Wall;
import org.pitchwork.sim.referee.Bulletin;
import org.pitchwork.sim.referee.Referee;
import org.pitchwork.sim.referee.Sight;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.Draw;
import org.pitchwork.sim.settings.SimSettings;

/**
 * A field with robots, a ball, cameras, radios and a referee. Time passes only in {@link #advance},
 * so a seed and the same calls repeat a run exactly. Use it and its links from one thread; only its
 * clock may be read from others.
 *
 * <p>It starts halted, with no robots and the ball on the centre spot. Blue's goal is at -x until
 * half time.
 */
public final class Simulator {
  /** The seconds from one camera frame to the next. */
  public static final double FRAME = 1.0 / Cameras.FRAMES_A_SECOND;

  /** Control cycles of 50, 60, 75 and 100 Hz all fall on whole ticks. */
  private static final int TICKS_A_SECOND = 300;

  private static final int TICKS_A_FRAME = TICKS_A_SECOND / Cameras.FRAMES_A_SECOND;

  private final Division division;
  private final Settings settings;
  private final long seed;
  private final Physics physics;
  private final Cameras cameras;
  private final Referee referee;
  private final SimRadio blueRadio;
  private final SimRadio yellowRadio;
  private final Broadcast<VisionPacket> pictures;
  private final Broadcast<RefereeMessage> whistle;
  private final Broadcast<Bulletin> bulletins;
  private long ticks;
  private double owedTicks;
  private volatile double now;

  /** Makes a simulator; see {@link SimSettings} for the settings. */
  public Simulator(Division division, Settings given, long seed) {
    this.division = division;
    this.settings = Draw.from(given, seed);
    this.seed = seed;
    var random = new SplittableRandom(seed);
    physics =
        new Physics(
            Wall.around(division.field()),
            Chassis.SSL,
            settings,
            this::kickerFactor,
            random.split());
    cameras = new Cameras(division.field(), Chassis.SSL, settings, random.split());
    blueRadio = new SimRadio(TeamColor.BLUE, clock(), settings, random.split());
    yellowRadio = new SimRadio(TeamColor.YELLOW, clock(), settings, random.split());
    pictures = new Broadcast<>(clock(), SimSettings.fault(settings, SimSettings.VISION_DELAY));
    whistle = new Broadcast<>(clock(), 0);
    bulletins = new Broadcast<>(clock(), 0);
    referee = new Referee(division, division.field(), settings, physics, Sight.EXACT, clock());
  }

  /** Returns the seconds that a command's delay really takes, since robots obey only on a tick. */
  public static double onTick(double delay) {
    return Math.ceil(delay * TICKS_A_SECOND - 1e-6) / TICKS_A_SECOND;
  }

  /** Returns the clock of simulated time, which starts at 0. */
  public Clock clock() {
    return () -> now;
  }

  public Division division() {
    return division;
  }

  /** Returns the settings in force, with whatever the seed drew. */
  public Settings settings() {
    return settings;
  }

  /** Returns the factor by which the kicks of the robots with this id differ from the gains. */
  public double kickerFactor(int id) {
    return Draw.kickerFactor(settings, seed, id);
  }

  public Field field() {
    return division.field();
  }

  /** Returns a new listener to the cameras. */
  public VisionSource openVision() {
    return new VisionListener(pictures);
  }

  /** Returns a new listener to the referee. */
  public RefereeSource openReferee() {
    return new RefereeListener(whistle);
  }

  /** Returns a new listener to all that the referee's packets hold. */
  public Source<Bulletin> openBulletins() {
    return new Broadcast.Listener<>(bulletins);
  }

  public RadioTransport radio(TeamColor team) {
    return team == TeamColor.BLUE ? blueRadio : yellowRadio;
  }

  /** Returns the referee, to start a match, give commands by hand and read the calls. */
  public Referee referee() {
    return referee;
  }

  /** Puts a robot on the field, or moves it there. */
  public void place(Robot robot) {
    physics.place(robot);
  }

  /** Puts the ball somewhere, as in {@code place(Ball.restingAt(spot).kicked(velocity, 0))}. */
  public void place(Ball ball) {
    physics.place(ball);
    referee.ballWasPut(ball);
  }

  /** Draws the ball to a spot and holds it there, until the spot is empty or the ball is placed. */
  public void pullBall(Optional<Vec2> spot) {
    physics.pullBall(spot);
  }

  /** Does the same to a robot, whatever its commands. */
  public void pullRobot(TeamColor team, int id, Optional<Pose> pose) {
    physics.pullRobot(team, id, pose);
  }

  public void remove(TeamColor team, int id) {
    physics.remove(team, id);
  }

  /** Returns what is really on the field now. */
  public Truth truth() {
    return physics.peek(now);
  }

  /** Shows a watcher the truth of every frame from now on, after the referee has seen it. */
  public void watch(Consumer<Truth> watcher) {
    referee.watch(watcher);
  }

  /** Lets time pass, to the nearest tick; what is left over counts towards the next call. */
  public void advance(double seconds) {
    for (owedTicks += seconds * TICKS_A_SECOND; owedTicks >= 0.5; owedTicks--) {
      blueRadio.deliver(physics);
      yellowRadio.deliver(physics);
      physics.step(1.0 / TICKS_A_SECOND);
      ticks++;
      now = (double) ticks / TICKS_A_SECOND;
      if (ticks % TICKS_A_FRAME == 0) {
        finishFrame();
      }
    }
  }

  private void finishFrame() {
    Truth truth = physics.takeFrame(now);
    cameras.capture(truth).forEach(pictures::send);
    referee.judge(truth);
    for (Bulletin bulletin : referee.announce()) {
      whistle.send(bulletin.message());
      bulletins.send(bulletin);
    }
  }

  private static final class VisionListener extends Broadcast.Listener<VisionPacket>
      implements VisionSource {
    VisionListener(Broadcast<VisionPacket> broadcast) {
      super(broadcast);
    }
  }

  private static final class RefereeListener extends Broadcast.Listener<RefereeMessage>
      implements RefereeSource {
    RefereeListener(Broadcast<RefereeMessage> broadcast) {
      super(broadcast);
    }
  }
}
