package org.pitchwork.runtime;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.stage.Source;
import org.pitchwork.api.vision.GoalOrder;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.runtime.behaviour.Behaviour;
import org.pitchwork.runtime.behaviour.TreeDebugger;
import org.pitchwork.runtime.kicking.Kickers;
import org.pitchwork.runtime.kicking.Strike;
import org.pitchwork.runtime.motion.Commander;
import org.pitchwork.runtime.perception.Perception;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.Inputs;
import org.pitchwork.runtime.report.Order;
import org.pitchwork.runtime.report.StageReport;
import org.pitchwork.runtime.roster.Roster;
import org.pitchwork.runtime.rules.GameRules;
import org.pitchwork.runtime.safety.Interlock;
import org.pitchwork.runtime.safety.RadioFallback;
import org.pitchwork.runtime.safety.Safety;
import org.pitchwork.runtime.safety.Transmitter;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.stage.Host;
import org.pitchwork.runtime.stage.Mounts;
import org.pitchwork.runtime.stage.StageFailure;

/**
 * One team's control cycle. It has no thread of its own: its owner calls {@link #cycle} from one
 * thread, by the wall clock or by a simulator's.
 */
public final class TeamLoop implements AutoCloseable {
  private final Host host;
  private final Mounts mounts;
  private final Roster roster = new Roster();
  private final Kickers kickers;
  private final Perception perception;
  private final Behaviour behaviour;
  private final GameRules rules = new GameRules();
  private final Commander commander;
  private final Interlock interlock = new Interlock();
  private final Safety safety = new Safety(interlock);
  private final Transmitter transmitter;
  private final Map<Integer, Intent> byHand = new TreeMap<>();
  private final Inbox inbox = new Inbox();
  private final Requests requests;
  private volatile Setup wanted;
  private Setup setup;
  private int pluginRevision;

  /** The setup whose radio takes over once the robots stand. */
  private Optional<Setup> nextRadio = Optional.empty();

  TeamLoop(Host host, Mounts mounts, Behaviour behaviour, Setup setup) {
    this.host = host;
    this.mounts = mounts;
    this.behaviour = behaviour;
    this.setup = setup;
    this.wanted = setup;
    this.pluginRevision = host.plugins().revision();
    this.kickers = new Kickers(host.board());
    this.perception = new Perception(mounts.tracker(), roster, kickers);
    this.requests = new Requests(mounts.referee());
    this.commander = new Commander(mounts, rules, kickers, host.board());
    behaviour.open(setup);
    mounts.open(setup);
    this.transmitter = new Transmitter(mounts.radio(), interlock);
  }

  public static TeamBuilder builder(Setup setup, Plugins plugins) {
    return new TeamBuilder(setup, plugins);
  }

  /** Returns the newest setup. Any thread. */
  public Setup setup() {
    return wanted;
  }

  /**
   * Changes the setup before the next cycle; only the stages that it touches are made anew. Any
   * thread.
   */
  public void apply(Setup changed) {
    wanted = changed;
  }

  /** Returns the setup that the last cycle ran on. Control thread only. */
  public Setup setupInForce() {
    return setup;
  }

  public long seed() {
    return host.seed();
  }

  /** Returns the emergency stop and the arming switches. Any thread. */
  public Interlock interlock() {
    return interlock;
  }

  /** Puts an intent in place of the tree's for one robot; the rules hold. Between cycles only. */
  public void takeOver(int robotId, Intent intent) {
    byHand.put(robotId, intent);
    commander.setAbrupt(robotId, false);
  }

  /** Does the same, but commands the intent's velocity with no ramp and no avoidance. */
  public void takeOverAbruptly(int robotId, Intent intent) {
    byHand.put(robotId, intent);
    commander.setAbrupt(robotId, true);
  }

  /** Ends {@link #takeOver}. Between cycles only. */
  public void handBack(int robotId) {
    byHand.remove(robotId);
    commander.setAbrupt(robotId, false);
  }

  /** Returns the kicks of ours that the last cycle measured. Between cycles only. */
  public List<Strike> strikes() {
    return kickers.strikes();
  }

  /** Gives or cancels goals. The order is one of the next cycle's inputs. Any thread. */
  public void order(GoalOrder order) {
    inbox.add(order);
  }

  /** Benches a robot, or asks the game controller, with the next cycle's inputs. Any thread. */
  public void tell(Order order) {
    inbox.add(order);
  }

  /** Tells whether the advantage choice is to play on. Any thread. */
  public boolean playsOn() {
    return requests.playsOn();
  }

  /** Chooses, by name, the layers that reports carry. Any thread. */
  public void watchLayers(Predicate<String> byName) {
    host.board().watchLayers(byName);
  }

  /** Chooses whether reports carry the named values. Any thread. */
  public void watchValues(boolean watched) {
    host.board().watchValues(watched);
  }

  /** Chooses whether reports carry the statuses of the tree's nodes. Any thread. */
  public void watchTree(boolean watched) {
    behaviour.watch(watched);
  }

  /** Returns the breakpoints and the insides of the tree. Between cycles only. */
  public TreeDebugger debugger() {
    return behaviour.debugger();
  }

  /** Returns the layers that stages have offered so far. Any thread. */
  public List<String> layerNames() {
    return host.board().layerNames();
  }

  /** Runs one cycle. No fault of a plugin escapes: it brakes the robots and is in the report. */
  public CycleReport cycle() {
    try {
      return cycleAt(host.clock().hold(), Optional.empty());
    } finally {
      host.clock().release();
    }
  }

  /**
   * Runs one cycle of a replay. It brakes wherever the recorded one did, since the cause may have
   * come from outside.
   */
  public CycleReport repeat(CycleReport recorded) {
    return cycleAt(host.clock().now(), Optional.of(recorded));
  }

  private CycleReport cycleAt(double now, Optional<CycleReport> recorded) {
    long start = System.nanoTime();
    host.board().wipe();
    takeUpChanges(now);
    Inputs inputs =
        poll(now, recorded.map(it -> it.inputs().orders()).orElseGet(inbox::takeOrders));
    Optional<World> world = Optional.empty();
    SortedMap<Integer, Intent> intents = Collections.emptySortedMap();
    Map<Integer, RobotCommand> driven = Map.of();
    boolean ticked = false;
    try {
      world = perceive(inputs, now);
      if (world.isPresent()
          && braking(now).isEmpty()
          && recorded.map(CycleReport::ticked).orElse(true)) {
        ticked = true;
        rules.watch(world.get(), setup);
        intents = decide(world.get());
        driven = drive(world.get(), intents);
      }
      requests.send(world.filter(unused -> perception.sees(setup, now)), now);
    } catch (StageFailure e) {
      safety.fault(String.valueOf(e.getMessage()), now);
    }
    Optional<String> braking = braking(now).or(() -> recorded.flatMap(CycleReport::braking));
    List<RobotCommand> commands = send(braking.isEmpty() ? driven : Map.of(), now);
    List<StageReport> stages = mounts.endCycle();
    stages.add(perception.endCycle(setup, now));
    stages.add(roster.endCycle());
    stages.add(requests.endCycle(now));
    stages.add(behaviour.endCycle());
    return new CycleReport(
        now,
        inputs,
        world,
        perception.mirrored(),
        ticked,
        intents,
        commands,
        braking,
        List.copyOf(stages),
        host.board().layers(),
        host.board().values(),
        behaviour.statuses(),
        System.nanoTime() - start);
  }

  /**
   * Sends every robot a stop in place of a cycle, and returns whether they all stand. Before
   * closing a team with real robots, repeat this at the cycle's rate until they do.
   */
  public boolean brake() {
    double now = host.clock().now();
    send(Map.of(), now);
    try {
      perceive(poll(now, List.of()), now);
    } catch (RuntimeException e) {
      // Without vision, the time since the last command decides.
    }
    return safety.standing(now);
  }

  /** Tells that vision has come to its end, as a log does. */
  public boolean finished() {
    try {
      return mounts.vision().call(Source::finished);
    } catch (StageFailure e) {
      return false;
    }
  }

  /** Sends a last stop and releases every stage. */
  @Override
  public void close() {
    transmitter.close();
    behaviour.close();
    mounts.close();
  }

  /** Stops the robots while the control thread is stuck, and voids the cycle that is under way. */
  void stopFromOutside(String reason) {
    safety.alarm(reason);
    transmitter.stopFromOutside();
  }

  Transmitter transmitter() {
    return transmitter;
  }

  private void takeUpChanges(double now) {
    Setup changed = wanted;
    int revision = host.plugins().revision();
    if (revision != pluginRevision || !changed.equals(setup)) {
      setup = changed;
      pluginRevision = revision;
      behaviour.follow(setup);
      if (mounts.follow(setup)) {
        safety.fault("a plugin in use was removed", now);
      }
      nextRadio =
          Optional.of(RadioFallback.apply(setup, host.plugins())).filter(transmitter::outdated);
    }
    if (nextRadio.isPresent()) {
      safety.fault("changing the radio", now);
      if (safety.standing(now)) {
        transmitter.swap(nextRadio.get());
        nextRadio = Optional.empty();
      }
    }
  }

  private SortedMap<Integer, Intent> decide(World world) {
    var intents = new TreeMap<>(behaviour.decide(world, commander::progress, rules));
    requests.fromTree(behaviour.requests());
    roster.addTrials(world, intents);
    intents.putAll(byHand);
    return Collections.unmodifiableSortedMap(intents);
  }

  private Inputs poll(double now, List<Order> orders) {
    return new Inputs(
        inbox.withGoals(
            orNothing(() -> mounts.vision().call(source -> List.copyOf(source.poll())), now), now),
        orNothing(() -> mounts.referee().call(source -> List.copyOf(source.poll())), now),
        orNothing(transmitter::poll, now),
        orders);
  }

  private Optional<World> perceive(Inputs inputs, double now) {
    safety.watch(inputs, setup.team(), now);
    requests.fromOperator(inputs.orders());
    Optional<World> world = perception.update(inputs, setup, now);
    world.ifPresent(seen -> safety.see(seen, perception.visionAge(now), setup));
    return world;
  }

  private Optional<String> braking(double now) {
    return safety.braking(perception.visionAge(now), setup, now);
  }

  private <M> List<M> orNothing(Supplier<List<M>> poll, double now) {
    try {
      return poll.get();
    } catch (StageFailure e) {
      safety.fault(String.valueOf(e.getMessage()), now);
      return List.of();
    }
  }

  private Map<Integer, RobotCommand> drive(World world, Map<Integer, Intent> intents) {
    var commands = new TreeMap<Integer, RobotCommand>();
    for (Robot robot : world.ours()) {
      if (Safety.mayDrive(world, robot)) {
        commands.put(
            robot.id(),
            commander.command(
                world, robot, intents.getOrDefault(robot.id(), Intent.stand()), setup));
      }
    }
    return commands;
  }

  private List<RobotCommand> send(Map<Integer, RobotCommand> driven, double now) {
    List<RobotCommand> commands = safety.complete(driven, setup, now);
    try {
      transmitter.send(commands);
      roster.commanded(commands, now);
      kickers.commanded(commands);
      mounts.tracker().run(tracker -> tracker.commanded(now, commands));
    } catch (StageFailure e) {
      safety.fault(String.valueOf(e.getMessage()), now);
    }
    return commands;
  }
}
