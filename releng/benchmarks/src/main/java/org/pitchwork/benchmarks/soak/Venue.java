package org.pitchwork.benchmarks.soak;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.recording.Recorder;
import org.pitchwork.recording.Shelf;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.sim.Lineup;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.ssl.codec.RefereeCodec;
import org.pitchwork.ssl.codec.VisionCodec;
import org.pitchwork.testkit.classpath.ClasspathPlugins;
import org.pitchwork.tree.NodeLibrary;

/** One recorded team, a simulator with standing opponents, and all that lies between them. */
final class Venue {
  static final TeamColor US = TeamColor.BLUE;
  static final String TREE =
      "<root BTCPP_format='4' main_tree_to_execute='Game'><include path='soccer:game.xml'/></root>";
  static final long RECORDING_BUDGET = 100_000_000;

  private static final int OUR_ROBOTS = 4;
  private static final int THEIR_ROBOTS = 2;

  /** Cycles that may wait for the recorder, which is made for real time and not for this pace. */
  private static final int MOST_UNRECORDED = 550;

  final Simulator simulator;
  final Cable<VisionPacket> cameras;
  final Cable<RefereeMessage> whistle;
  final Air air;
  final TeamLoop team;
  final Path treeFile;

  /** Every plugin, whether or not its bundle is started. */
  final Plugins installed;

  private final List<Bundle> bundles = new ArrayList<>();
  private final List<String> recorderNews = new CopyOnWriteArrayList<>();
  private final Recorder recorder;
  private long cycles;

  Venue(Path folder, long seed, Dice dice) throws IOException {
    simulator = new Simulator(Division.B, Settings.defaults(), seed);
    Lineup.of(Division.B, US, US.opponent()).stream().limit(OUR_ROBOTS).forEach(simulator::place);
    Lineup.of(Division.B, US.opponent(), US.opponent()).stream()
        .limit(THEIR_ROBOTS)
        .forEach(simulator::place);
    cameras = new Cable<>(simulator.openVision(), VisionCodec::encode, VisionCodec::decode, dice);
    whistle =
        new Cable<>(simulator.openReferee(), RefereeCodec::encode, RefereeCodec::decode, dice);
    air = new Air(simulator.radio(US), dice);
    var all = new ArrayList<Plugin>(ClasspathPlugins.load());
    all.addAll(Links.called(Links.USUAL, cameras, whistle, air));
    all.addAll(Links.called(Links.SPARE, cameras, whistle, air));
    installed = Plugins.of(all);
    Plugins started = startBundles();
    treeFile = Files.writeString(folder.resolve("team.xml"), TREE);
    Setup setup = Setup.DEFAULT.with(SetupKeys.TREE, treeFile.toString());
    for (Slot<?> link : List.of(Slot.VISION, Slot.REFEREE, Slot.RADIO)) {
      setup = setup.withLink(link, Links.USUAL, installed);
    }
    team = TeamLoop.builder(setup, started).clock(simulator.clock()).seed(seed).build();
    var shelf = new Shelf(folder, RECORDING_BUDGET, LocalDateTime.of(2000, 1, 1, 0, 0), US);
    recorder = new Recorder(team, started, shelf, recorderNews::add);
  }

  double now() {
    return simulator.clock().now();
  }

  long cycles() {
    return cycles;
  }

  List<Robot> ourRobots() {
    return simulator.truth().robots(US);
  }

  Bundle bundle(Class<?> service, String id) {
    return bundles.stream().filter(it -> it.offers(service, id)).findFirst().orElseThrow();
  }

  /** Lets one frame pass for all but the team. */
  void advance() {
    air.repeat();
    simulator.advance(Simulator.FRAME);
    cameras.carry(now());
    whistle.carry(now());
  }

  CycleReport cycle() {
    awaitRecorder(MOST_UNRECORDED);
    CycleReport report = team.cycle();
    recorder.accept(report);
    cycles++;
    return report;
  }

  /** Waits until no more than so many cycles are unwritten. */
  void awaitRecorder(int unwritten) {
    while (cycles - recorder.recorded() > unwritten) {
      if (!recorderNews.isEmpty()) {
        throw new Breach(recorderNews.get(0));
      }
      LockSupport.parkNanos(2_000_000);
    }
  }

  void close() {
    team.close();
    recorder.close();
  }

  private Plugins startBundles() {
    var registry = new Plugins();
    var services = new ArrayList<Class<? extends Plugin>>(List.of(NodeLibrary.class));
    Slot.ALL.forEach(slot -> services.add(slot.service()));
    for (Class<? extends Plugin> service : services) {
      installed.all(service).forEach(it -> bundles.add(new Bundle(registry, service, it)));
    }
    return registry;
  }
}
