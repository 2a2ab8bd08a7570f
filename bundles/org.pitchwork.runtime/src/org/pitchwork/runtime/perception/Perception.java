package org.pitchwork.runtime.perception;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.tracking.WorldTracker;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.api.world.World;
import org.pitchwork.runtime.kicking.Kickers;
import org.pitchwork.runtime.report.Inputs;
import org.pitchwork.runtime.report.StageReport;
import org.pitchwork.runtime.roster.Roster;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.runtime.stage.Mount;

/** Turns each cycle's inputs into the world that the tree sees. */
public final class Perception {
  /** In seconds; a game controller sends forty times a second. */
  private static final double REFEREE_SILENCE = 2;

  private static final Comparator<Robot> BY_ID = Comparator.comparingInt(Robot::id);

  private final Mount<WorldTracker> tracker;
  private final Roster roster;
  private final Kickers kickers;
  private final GameFollower game = new GameFollower();
  private final GoalList goals = new GoalList();
  private Optional<Field> field = Optional.empty();
  private TeamAxes axes = new TeamAxes(false);
  private double newestCapture = Double.NaN;
  private double newestFrameAt = Double.NEGATIVE_INFINITY;

  public Perception(Mount<WorldTracker> tracker, Roster roster, Kickers kickers) {
    this.kickers = kickers;
    this.tracker = tracker;
    this.roster = roster;
  }

  /** Returns the world, or nothing before the first camera frame. */
  public Optional<World> update(Inputs inputs, Setup setup, double now) {
    // The referee first: a tracker that throws must not lose a HALT, nor an order.
    roster.hear(inputs, now);
    for (Received<RefereeMessage> message : inputs.referee()) {
      game.hear(message.message(), setup.team(), now);
    }
    for (Received<VisionPacket> packet : inputs.vision()) {
      packet.message().site().ifPresent(site -> site.orders().forEach(it -> goals.obey(it, now)));
    }
    for (Received<VisionPacket> packet : inputs.vision()) {
      packet.message().geometry().ifPresent(geometry -> field = Optional.of(geometry.field()));
      tracker.run(stage -> stage.observe(packet));
    }
    inputs.feedback().forEach(feedback -> tracker.run(stage -> stage.heard(feedback)));
    Optional<Estimate> latest = tracker.call(WorldTracker::latest);
    if (latest.isPresent() && latest.get().time() != newestCapture) {
      newestCapture = latest.get().time();
      newestFrameAt = now;
    }
    game.watch(latest, field(setup), now);
    axes = new TeamAxes(defendsPositiveX(setup));
    Optional<Estimate> predicted = tracker.call(stage -> stage.predict(now));
    Optional<World> ahead = predicted.map(estimate -> world(estimate, setup, now));
    if (ahead.isPresent() && !Finite.holds(ahead.get())) {
      throw tracker.fail("returned a position or speed that is not a number");
    }
    // What the robots do is judged by what was seen: a prediction assumes that they obey.
    Optional<World> seen =
        latest
            .filter(unused -> newestFrameAt == now)
            .map(estimate -> world(estimate, setup, now))
            .filter(Finite::holds);
    seen.ifPresent(world -> roster.watch(world, axes.mirrored(), setup));
    predicted.ifPresent(estimate -> kickers.begin(estimate.time(), setup));
    seen.ifPresent(world -> kickers.watch(world, newestCapture, inputs.vision(), axes::of, setup));
    return ahead.map(world -> roster.mark(world, setup));
  }

  /** Tells whether camera frames are coming. */
  public boolean sees(Setup setup, double now) {
    return visionAge(now) <= setup.safety().get(SetupKeys.VISION_TIMEOUT);
  }

  /**
   * Returns the seconds since a frame with a new capture time; a frozen camera counts as silent.
   */
  public double visionAge(double now) {
    return now - newestFrameAt;
  }

  public boolean mirrored() {
    return axes.mirrored();
  }

  /** Says what the world lacks. */
  public StageReport endCycle(Setup setup, double now) {
    Status status = Status.OK;
    if (game.silence(now) > REFEREE_SILENCE) {
      status = Status.warning("the referee is silent, so a HALT would be missed");
    } else if (field.isEmpty() && !Double.isNaN(newestCapture)) {
      status =
          Status.warning(
              "vision has sent no geometry; assuming the field of Division "
                  + setup.top().get(SetupKeys.DIVISION));
    }
    return new StageReport("world", "", status, 0);
  }

  private Field field(Setup setup) {
    return field.orElse(
        setup.top().get(SetupKeys.DIVISION).equals("A") ? Field.DIVISION_A : Field.DIVISION_B);
  }

  private boolean defendsPositiveX(Setup setup) {
    String goal = setup.top().get(SetupKeys.GOAL);
    return goal.equals("referee")
        ? game.positiveHalf().equals(Optional.of(setup.team()))
        : goal.equals("positive-x");
  }

  private World world(Estimate estimate, Setup setup, double now) {
    TeamColor us = setup.team();

    return new World(
        now,
        field(setup),
        estimate.ball().map(axes::of),
        robots(estimate, us),
        robots(estimate, us.opponent()),
        game.state(us, axes, field(setup)),
        tracker.call(stage -> stage.obstacles().stream().map(axes::of).toList()),
        goals.in(axes));
  }

  private List<Robot> robots(Estimate estimate, TeamColor team) {
    var robots = new ArrayList<Robot>(estimate.robots().size());
    for (Robot robot : estimate.robots()) {
      if (robot.team() == team) {
        robots.add(axes.of(robot));
      }
    }
    robots.sort(BY_ID);
    return robots;
  }
}
