package org.pitchwork.match.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.tracking.WorldTracker;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.recording.survey.QuietContext;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Choice;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.physics.Contact;
import org.pitchwork.sim.physics.Touch;
import org.pitchwork.sim.physics.Truth;
import org.pitchwork.sim.referee.Sight;

/** Turns vision into frames for the referee, with the touches and contacts that it implies. */
public final class Witness implements AutoCloseable {
  /** Seconds; frames that were taken closer together than this are one instant. */
  private static final double INSTANT = 0.011;

  /** Seconds unseen after which a robot is taken to be off the field. */
  private static final double GONE = 0.4;

  /** Metres between the centres of two robots that are in contact. */
  private static final double CONTACT = 2 * RobotSpec.SSL.radius() + 0.006;

  /** Metres that no ball covers unforeseen between two frames; a hand has moved it. */
  private static final double JUMP = 0.6;

  /** Seconds after a jump in which the tracker's velocities mean nothing. */
  private static final double CONFUSED = 0.3;

  private final WorldTracker tracker;
  private final Hindsight view = new Hindsight();
  private final Touches touches = new Touches();
  private final Consumer<Truth> referee;
  private double arrival;
  private double instant = Double.NaN;
  private double confusedUntil = Double.NEGATIVE_INFINITY;
  private List<Robot> robots = List.of();

  /** Makes a witness with the default tracker, which hands each frame to {@code referee}. */
  public Witness(Plugins plugins, Consumer<Truth> referee) {
    this.referee = referee;
    Choice choice = Setup.DEFAULT.choice(Slot.TRACKER);
    var context =
        new QuietContext(
            Setup.DEFAULT, choice.settings(), () -> arrival, new SplittableRandom(1), status -> {});
    tracker = plugins.require(Slot.TRACKER, choice.id()).create(context);
  }

  /** Returns how well a referee sees through a witness, live or after the fact. */
  public static Sight sight(boolean live) {
    return new Sight(0.015, 0.15, 0.3, live ? Hindsight.AHEAD : 0);
  }

  /** Takes a packet that arrived at a time of the match's clock, which never goes back. */
  public void see(double time, VisionPacket packet) {
    double captured = packet.frame().map(CameraFrame::capturedAt).orElse(instant);
    if (!(Math.abs(captured - instant) < INSTANT) && packet.frame().isPresent()) {
      instant = captured;
      tracker.latest().ifPresent(this::keep);
      testify(false);
    }
    arrival = time;
    tracker.observe(new Received<>(time, packet));
  }

  /** Hands over the frames that were waiting for later ones. */
  public void end() {
    testify(true);
  }

  /** Returns the robots in the newest frame, which the referee has yet to see. */
  public List<Robot> robots() {
    return robots;
  }

  @Override
  public void close() {
    tracker.close();
  }

  private void keep(Estimate estimate) {
    robots = estimate.robots().stream().filter(robot -> robot.unseenFor() < GONE).toList();
    Ball none = Ball.restingAt(Vec2.ZERO);
    Ball ball =
        estimate
            .ball()
            .orElse(
                new Ball(Vec2.ZERO, Vec2.ZERO, 0, 0, 0, none.model(), Double.POSITIVE_INFINITY));
    view.add(new Glimpse(arrival, estimate.time(), ball, robots));
  }

  private void testify(boolean ending) {
    while (view.advance(ending)) {
      Glimpse now = view.at(0);
      Ball ball = view.ball();
      Ball before = view.at(-1).ball();
      if (ball.position().distanceTo(before.position()) > JUMP
          && before.unseenFor() < INSTANT * 10
          && !before.isFlying()) {
        confusedUntil = now.time() + CONFUSED;
      }
      List<Touch> touched = now.time() < confusedUntil ? List.of() : touches.in(view);
      for (Touch touch : touched) {
        ball = ball.kicked(touch.leaving(), touch.climb());
      }
      referee.accept(new Truth(now.time(), ball, now.robots(), touched, contacts(now)));
    }
  }

  private List<Contact> contacts(Glimpse now) {
    var contacts = new ArrayList<Contact>(0);
    for (Robot blue : now.robots()) {
      for (Robot yellow : now.robots()) {
        if (blue.team() == TeamColor.BLUE
            && yellow.team() == TeamColor.YELLOW
            && blue.position().distanceTo(yellow.position()) < CONTACT) {
          contacts.add(new Contact(view.at(-1).find(blue), view.at(-1).find(yellow)));
        }
      }
    }
    return contacts;
  }
}
