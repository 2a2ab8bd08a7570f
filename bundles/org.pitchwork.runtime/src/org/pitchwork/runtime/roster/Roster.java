package org.pitchwork.runtime.roster;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.runtime.report.Inputs;
import org.pitchwork.runtime.report.Order;
import org.pitchwork.runtime.report.StageReport;
import org.pitchwork.runtime.safety.Safety;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;

/** Knows what each of our robots is fit for, and says so. Control thread only. */
public final class Roster {
  /** Seconds out of sight after which an id may belong to another robot, or a mended one. */
  private static final double REPLACED = 3;

  private final Health[] health = new Health[Robot.ID_COUNT];
  private final double[] seenAt = new double[Robot.ID_COUNT];
  private final boolean[] benched = new boolean[Robot.ID_COUNT];
  private final Parking parking = new Parking();
  private final Trials trials = new Trials();
  private @Nullable World seen;
  private boolean mirrored;
  private double anyReplyAt = Double.NEGATIVE_INFINITY;
  private Status status = Status.OK;

  public Roster() {
    Arrays.setAll(health, id -> new Health());
  }

  /** Takes the operator's orders and the robots' reports. */
  public void hear(Inputs inputs, double now) {
    for (Order order : inputs.orders()) {
      if (order instanceof Order.Bench bench) {
        obey(bench);
      }
    }
    for (Received<RobotFeedback> reply : inputs.feedback()) {
      int id = reply.message().id();
      if (id >= 0 && id < Robot.ID_COUNT) {
        health[id].hear(reply.message(), now);
        anyReplyAt = now;
      }
    }
  }

  /** Notes what has gone out to the robots. */
  public void commanded(List<RobotCommand> commands, double now) {
    commands.forEach(command -> health[command.id()].commanded(command, now));
  }

  /** Takes the world of a new camera frame, with nothing predicted. */
  public void watch(World world, boolean nowMirrored, Setup setup) {
    seen = world;
    for (Robot robot : world.ours()) {
      int id = robot.id();
      if (world.time() - seenAt[id] > REPLACED) {
        health[id] = new Health();
      }
      seenAt[id] = world.time();
      health[id].watch(world, robot, setup.robot(), anyReplyAt);
    }
    if (mirrored != nowMirrored || !setup.hasRules()) {
      parking.forget();
    }
    mirrored = nowMirrored;
    if (setup.hasRules()) {
      parking.watch(
          world,
          setup.robot().radius(),
          id -> faultsOf(id, world.time()).stream().noneMatch(Handicap::barsFromPlay));
    }
  }

  /** Returns a predicted world with our handicaps, and a robot that does not obey where it is. */
  public World mark(World world, Setup setup) {
    var handicaps = new TreeMap<Integer, Set<Handicap>>();
    for (Robot robot : world.ours()) {
      Set<Handicap> some = faultsOf(robot.id(), world.time());
      if (parking.holds(robot.id())) {
        some.add(Handicap.PARKED);
      }
      if (robot.unseenFor() > setup.safety().get(SetupKeys.ROBOT_TIMEOUT)) {
        some.add(Handicap.UNSEEN);
      }
      handicaps.put(robot.id(), some);
    }
    World marked = with(world, world.ours(), handicaps);
    status = Complaints.of(marked, id -> health[id].isMute());
    return marked.handicaps().isEmpty()
        ? marked
        : with(
            marked, marked.ours().stream().map(robot -> asSeen(robot, marked)).toList(), handicaps);
  }

  /** Adds a short trial run for each robot that has not been obeying and is told nothing else. */
  public void addTrials(World world, Map<Integer, Intent> intents) {
    for (Robot robot : world.ours()) {
      int id = robot.id();
      if (world.has(id, Handicap.NO_DRIVE)
          && !world.plays(id)
          && Safety.mayDrive(world, robot)
          && !world.has(id, Handicap.PARKED)) {
        intents.putIfAbsent(id, trials.of(robot, world.time()));
      }
    }
  }

  /** Says which robots the operator should look at. */
  public StageReport endCycle() {
    return new StageReport("robots", "", status, 0);
  }

  private void obey(Order.Bench order) {
    benched[order.robot()] = order.benched();
    if (!order.benched()) {
      health[order.robot()] = new Health();
      parking.release(order.robot());
    }
  }

  private Set<Handicap> faultsOf(int id, double now) {
    Set<Handicap> faults = EnumSet.noneOf(Handicap.class);
    health[id].addTo(faults, now);
    if (benched[id]) {
      faults.add(Handicap.BENCHED);
    }
    return faults;
  }

  private Robot asSeen(Robot robot, World world) {
    boolean astray = world.has(robot.id(), Handicap.NO_DRIVE) && !world.plays(robot.id());
    return astray && seen != null ? seen.our(robot.id()).orElse(robot) : robot;
  }

  private static World with(World world, List<Robot> ours, Map<Integer, Set<Handicap>> handicaps) {
    return new World(
        world.time(),
        world.field(),
        world.ball(),
        ours,
        world.theirs(),
        world.game(),
        world.obstacles(),
        world.goals(),
        handicaps);
  }
}
