package org.pitchwork.system.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.Match;
import org.pitchwork.recording.Recorder;
import org.pitchwork.recording.SingleFile;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.behaviour.TreeDebugger.Trigger;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.system.Await;
import org.pitchwork.system.Product;
import org.pitchwork.system.Stack;
import org.pitchwork.system.workbench.Logs;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.ui.session.Mode;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.SetupFile;
import org.pitchwork.ui.tree.model.debug.BreakpointFile;
import org.pitchwork.ui.tree.model.debug.Debugger;
import org.pitchwork.ui.tree.model.debug.Deployment;
import org.pitchwork.ui.tree.model.debug.Firing;
import org.pitchwork.ui.tree.model.debug.Inspector;
import org.pitchwork.ui.tree.model.debug.Live;
import org.pitchwork.ui.tree.model.debug.Past;
import org.pitchwork.ui.tree.model.diagram.Item;
import org.pitchwork.ui.tree.model.edit.Editor;
import org.pitchwork.ui.tree.model.edit.Edits;
import org.pitchwork.ui.tree.model.files.Nodes;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.Spot;

/** The editor's model on a real session, without a window. */
class DebuggingTest {
  private static final String TREE =
      """
      <root BTCPP_format="4" main_tree_to_execute="Main">
        <BehaviorTree ID="Main">
          <Parallel>
            <Script name="count" code="ticks := 0"/>
            <SubTree ID="Outer" name="left" robot="1" spot="-2;2"/>
            <SubTree ID="Outer" name="right" robot="2" spot="-2;-2"/>
          </Parallel>
        </BehaviorTree>
        <BehaviorTree ID="Outer"><SubTree ID="Middle" _autoremap="true"/></BehaviorTree>
        <BehaviorTree ID="Middle"><SubTree ID="Inner" _autoremap="true"/></BehaviorTree>
        <BehaviorTree ID="Inner">
          <ReactiveSequence>
            <Script name="tick" code="@ticks += 1"/>
            <Fallback>
              <Sequence name="spare"><MoveTo name="absent" robot="15"/></Sequence>
              <Sequence><Sleep msec="300"/><MoveTo speed="0.2" _skipIf="@ticks > 100"/></Sequence>
            </Fallback>
          </ReactiveSequence>
        </BehaviorTree>
      </root>
      """;

  private final Plugins plugins = Stack.plugins();
  private final Editor editor =
      new Editor(() -> plugins.all(NodeLibrary.class), (text, title) -> 50);
  private final Edits edits = new Edits(editor);
  @TempDir Path folder;
  private Session session;
  private Debugger debugger;
  private Deployment deployment;

  @BeforeEach
  void open() throws IOException {
    Files.writeString(folder.resolve("main.xml"), TREE);
    Path setup =
        Files.writeString(folder.resolve("team.toml"), "tree = 'main.xml'\nrules = 'none'\n");
    session = new Session(new SetupFile(setup, plugins), plugins, folder.resolve("recordings"));
    debugger = new Debugger(session, editor);
    deployment = new Deployment(session, editor, debugger);
    editor.show(deployment.teamFile());
    session.cursor().setSpeed(4);
  }

  @AfterEach
  void close() {
    session.close();
  }

  @Test
  void runningLeavesDeepInSubtreesAreListedByRobotAndOneStepAway() {
    simulate();
    List<Live.Leaf> leaves = debugger.live().runningLeaves();
    assertThat(leaves)
        .extracting(leaf -> leaf.robot() + " " + leaf.path() + " " + leaf.name())
        .containsExactly("1 left › Middle › Inner Sleep", "2 right › Middle › Inner Sleep");
    editor.reveal(leaves.get(1).spot().orElseThrow());
    Spot selected = editor.selection().get(0).spot();
    assertThat(debugger.live().robots(selected)).isEqualTo("2");
    assertThat(debugger.live().robots(new Spot(List.of(), selected.node()))).isEqualTo("1 2");
    debugger.setRobot(1);
    assertThat(debugger.live().status(selected)).isEqualTo(Status.IDLE);
    assertThat(debugger.live().runningLeaves()).hasSize(1);
  }

  @Test
  void itSaysWhyANodeFailedAndWhyAnotherStillRuns() {
    simulate();
    session.cursor().play();
    await(() -> debugger.live().whyStillRunning(spot("MoveTo")).isPresent());
    assertThat(debugger.live().whyStillRunning(spot("MoveTo")).orElseThrow())
        .contains("_skipIf", "use _while");
    assertThat(new Past(session, debugger).lastSetback(spot("spare")).orElseThrow())
        .contains("as absent failed: the robot is not on the field");
  }

  @Test
  void aBreakpointPausesAtItsCycleAndAStepIsOneTick() {
    debugger.setRobot(2);
    debugger.breakAt(spot("MoveTo").node(), Trigger.START);
    simulate();
    session.cursor().play();
    await(() -> debugger.refresh().isPresent());
    settle();
    assertThat(session.cursor().isPlaying()).isFalse();
    assertThat(editor.focus().orElseThrow().trail().get(0).label()).isEqualTo("right");
    Spot hit = editor.selection().get(0).spot();
    double time = session.cursor().time();
    assertThat(new Past(session, debugger).spans(List.of(hit), 0, time).get(0))
        .containsExactly(new Past.Span(time, time, Status.RUNNING));

    int ticks = Integer.parseInt(entry(hit, "@ticks"));
    assertThat(entry(hit, "spot")).isEqualTo("-2;-2");
    session.cursor().step(true);
    await(() -> session.cursor().time() > time);
    // Each of the two robots counts once.
    assertThat(entry(hit, "@ticks")).isEqualTo(String.valueOf(ticks + 2));
    new Inspector(session, debugger).write(hit, "@ticks", "5");
    assertThat(entry(hit, "@ticks")).isEqualTo("5");
  }

  @Test
  void theBlackboardFollowsTheTimeCursorBack() {
    simulate();
    Spot spot = spot("tick");
    double then = session.cursor().time();
    int ticks = Integer.parseInt(entry(spot, "@ticks"));
    step();
    step();

    session.cursor().seek(then);
    assertThat(entry(spot, "@ticks")).isEqualTo(String.valueOf(ticks));
    assertThatThrownBy(() -> new Inspector(session, debugger).write(spot, "@ticks", "5"))
        .hasMessageContaining("the past");
    session.cursor().step(true);
    assertThat(entry(spot, "@ticks")).isEqualTo(String.valueOf(ticks + 2));
    session.cursor().follow();
    assertThat(entry(spot, "@ticks")).isEqualTo(String.valueOf(ticks + 4));
  }

  @Test
  void aForcedResultHoldsForTheChosenRobotOnly() {
    debugger.setRobot(1);
    debugger.force(spot("Sleep").node(), Status.SUCCESS);
    simulate();
    debugger.setRobot(-1);
    assertThat(debugger.live().runningLeaves())
        .extracting(Live.Leaf::name)
        .containsExactly("MoveTo", "Sleep");
  }

  @Test
  void aSaveTakesOverBetweenCyclesAndAFaultyOneLeavesTheOldTreeWithItsStatuses() {
    simulate();
    editor.reveal(spot("tick"));
    edits.paste("<Inverter name='new'/>", edits.slot());
    assertThat(debugger.live().status(spot("Sleep"))).isEqualTo(Status.RUNNING);
    deployment.save();
    step();
    assertThat(session.shownReport().orElseThrow().stages())
        .anyMatch(stage -> stage.status().reason().startsWith("the old tree keeps running"));
    assertThat(debugger.live().status(spot("Sleep"))).isEqualTo(Status.RUNNING);
    assertThat(debugger.isOutOfStep()).isFalse();

    edits.paste("<Sleep name='pause' msec='9000'/>", edits.slot());
    deployment.save();
    step();
    assertThat(debugger.live().runningLeaves())
        .extracting(Live.Leaf::name)
        .containsExactly("pause", "pause");
    assertThat(session.shownReport().orElseThrow().braking()).isEmpty();
  }

  @Test
  void aSelectorsRulesFireOnItsLiveInputs() throws IOException {
    Files.copy(Product.ROOT.resolve("examples/move-selector/move.fcl"), folder.resolve("move.fcl"));
    editor.reveal(spot("count"));
    edits.paste(
        "<FuzzySelector rules='move.fcl' ball_distance='5' ball_speed='6'>"
            + "<Sleep msec='9000'/>".repeat(3)
            + "</FuzzySelector>",
        edits.slot());
    deployment.save();
    simulate();
    Item selector = editor.selection().get(0);
    OpenFile rules = editor.projects().ruleBase(selector.file(), selector.element()).orElseThrow();
    var firing = new Firing(session, editor, debugger);
    await(
        () -> {
          firing.follow(rules, Optional.empty());
          return firing.isLive();
        });
    assertThat(
            IntStream.range(0, firing.rules().size())
                .filter(i -> firing.degree(i) > 0)
                .mapToObj(i -> firing.rules().get(i).text()))
        .singleElement()
        .asString()
        .contains("IS far", "IS high");
  }

  @Test
  void aControllersRulesFireOnTheValuesThatItPublishes() {
    session.setup().use(Slot.CONTROLLER, "fuzzy");
    debugger.force(spot("Sleep").node(), Status.SUCCESS);
    simulate();
    Path file =
        Product.ROOT.resolve(
            "bundles/org.pitchwork.control.fuzzy/src/org/pitchwork/control/fuzzy/follow.fcl");
    var firing = new Firing(session, editor, debugger);
    firing.follow(editor.open(new TreeSource.OnDisk(file)), Optional.empty());
    assertThat(firing.isLive()).isTrue();
    assertThat(IntStream.range(0, firing.rules().size())).anyMatch(rule -> firing.degree(rule) > 0);
  }

  @Test
  void aBreakpointStopsRealRobotsInTheCycleThatHitsIt() throws IOException {
    try (var radio = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      Files.writeString(
          session.setup().path(),
          Files.readString(session.setup().path())
              + """
              vision = { use = 'log', file = 'goal.log.gz' }
              referee = { use = 'fixed' }
              radio = { use = 'ssl-sim', address = '127.0.0.1:%d' }
              """
                  .formatted(radio.getLocalPort()));
      Logs.withOneGoal(folder);
      session.setup().reload();
      // One from an earlier start, at a node that is reached sooner, must not disarm them.
      debugger.breakAt(spot("tick").node(), Trigger.START);
      var kept = new BreakpointFile(folder.resolve("breakpoints"), debugger);
      kept.job().run();
      debugger.clearMarks();
      kept.restore(session.journal());
      assertThat(debugger.marked()).hasSize(1);
      debugger.breakAt(spot("MoveTo").node(), Trigger.START);
      session.goLive();
      await(() -> debugger.refresh().isPresent());
      CycleReport cycle = session.cursor().refresh().report(TeamColor.BLUE).orElseThrow();
      assertThat(cycle.intents()).isNotEmpty();
      assertThat(cycle.braking()).contains("disarmed");
      assertThat(session.switches().isArmed()).isFalse();
      assertThat(debugger.live().status(spot("MoveTo"))).isEqualTo(Status.RUNNING);
    }
  }

  @Test
  void inAReplayStatusesFollowTheCursorAndHaveATimeline() {
    Path file = folder.resolve("run.rec");
    try (var match = new Match(Division.B, Settings.defaults(), 1)) {
      TeamLoop team =
          match
              .join(TeamColor.BLUE, session.setup().setup(), plugins)
              .lineUp()
              .team(TeamColor.BLUE)
              .orElseThrow();
      try (var recorder =
          new Recorder(team, plugins, SingleFile.create(file, 1 << 30), news -> {})) {
        match.onCycle((color, report) -> recorder.accept(report));
        match.advance(1);
      }
    }
    session.replay(file);
    await(() -> session.mode() == Mode.REPLAY && session.idleBecause().isEmpty());
    session.cursor().seek(0.8);
    await(() -> debugger.live().robots(spot("MoveTo")).equals("1 2"));
    session.cursor().seek(0.2);
    await(() -> debugger.live().status(spot("Sleep")) == Status.RUNNING);
    assertThat(debugger.live().status(spot("MoveTo"))).isEqualTo(Status.IDLE);
    assertThat(new Past(session, debugger).spans(List.of(spot("Sleep")), 0, 0.8).get(0))
        .extracting(Past.Span::status)
        .containsExactly(Status.RUNNING, Status.SUCCESS);
  }

  private Spot spot(String label) {
    OpenFile file = deployment.teamFile();
    return new Spot(
        List.of(),
        file.ref(
            Nodes.all(file.document())
                .filter(node -> Nodes.label(node).equals(label))
                .findFirst()
                .orElseThrow()));
  }

  private String entry(Spot spot, String key) {
    var inspector = new Inspector(session, debugger);
    await(() -> inspector.look(spot).isPresent());
    return inspector.look(spot).orElseThrow().blackboard().orElseThrow().stream()
        .filter(row -> row.key().equals(key))
        .findFirst()
        .orElseThrow()
        .value();
  }

  private void simulate() {
    session.simulate(session.setup()::setup);
    await(() -> session.idleBecause().isEmpty());
    settle();
    step();
  }

  private void step() {
    settle();
    double time = session.cursor().time();
    session.cursor().step(true);
    await(() -> session.cursor().time() > time);
  }

  /** Waits until the control thread has carried out its orders, and its last frame is shown. */
  private void settle() {
    var time = new CompletableFuture<Double>();
    session.onControlThread(backstage -> time.complete(backstage.match().orElseThrow().time()));
    await(() -> time.isDone() && session.cursor().time() >= time.join());
  }

  private void await(BooleanSupplier condition) {
    Await.until(
        () -> {
          session.cursor().refresh();
          return condition.getAsBoolean();
        },
        () -> session.journal().after(0).toString());
  }
}
