package org.pitchwork.ui.tree.model.debug;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.behaviour.TreeDebugger;
import org.pitchwork.runtime.behaviour.TreeDebugger.Hit;
import org.pitchwork.runtime.behaviour.TreeDebugger.Mark;
import org.pitchwork.runtime.behaviour.TreeDebugger.Trigger;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.TreeReport;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.engine.TreeNode;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.ui.session.Backstage;
import org.pitchwork.ui.session.Mode;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.Snapshot;
import org.pitchwork.ui.session.Words;
import org.pitchwork.ui.tree.model.edit.Editor;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.Revision;
import org.pitchwork.ui.tree.model.files.Workspace;

/** The watched team's tree as the editor sees it, and the marks on it. For the editor's thread. */
public final class Debugger {
  private static final int MOST_MAPS = 32;

  final BlackboardLog blackboards = new BlackboardLog();

  private final Session session;
  private final Editor editor;
  private final Map<NodeRef, Mark> marks = new LinkedHashMap<>();
  private final IdentityHashMap<List<TreeReport.Node>, NodeMap> maps = new IdentityHashMap<>();

  /** The marks of an earlier start that the user has not touched since. */
  private final Set<NodeRef> inherited = new HashSet<>();

  private final Queue<Hit> hits = new ArrayBlockingQueue<>(1);
  private volatile Consumer<Backstage> arming = backstage -> {};
  private List<Revision> mappedFor = List.of();
  private List<Object> armedFor = List.of();
  private int robot = TreeDebugger.ANY_ROBOT;

  public Debugger(Session session, Editor editor) {
    this.session = session;
    this.editor = editor;
    session.beforeEachRun(backstage -> arming.accept(backstage));
    session.afterEachCycle(this::logBlackboards);
  }

  /** Returns the robot whose statuses are shown and for which marks hold; -1 for all. */
  public int robot() {
    return robot;
  }

  public void setRobot(int id) {
    robot = id;
    arm();
  }

  /** Returns the cycle at the time cursor. */
  public Live live() {
    return at(session.cursor().shown());
  }

  /** Tells whether the tree at the cursor came from files that have changed or gone since. */
  public boolean isOutOfStep() {
    return !live().map().isComplete();
  }

  public Mark mark(NodeRef node) {
    return marks.getOrDefault(node, Mark.NONE);
  }

  /** Returns the nodes that have a breakpoint or a forced result. */
  public List<NodeRef> marked() {
    return marks.keySet().stream().filter(node -> node.element().isPresent()).toList();
  }

  public void breakAt(NodeRef node, Trigger trigger) {
    put(node, trigger, mark(node).forced());
  }

  /** Replaces a node's ticks by a result, until IDLE is given. */
  public void force(NodeRef node, Status result) {
    put(node, mark(node).trigger(), result);
  }

  /**
   * Sets a breakpoint of an earlier start. It holds only in simulations until it is set anew, since
   * a forgotten one would disarm a team in the middle of a match.
   */
  void inherit(NodeRef node, Trigger trigger) {
    marks.put(node, new Mark(trigger, Status.IDLE, TreeDebugger.ANY_ROBOT));
    inherited.add(node);
  }

  /**
   * Tells whether a node's breakpoint is from an earlier start, and so holds only in simulations.
   */
  public boolean isInherited(NodeRef node) {
    return inherited.contains(node);
  }

  public void clearMarks() {
    marks.clear();
    inherited.clear();
    arm();
  }

  /**
   * Keeps the teams' marks up to date, and shows the node of a breakpoint that was hit. Call it a
   * few times a second.
   *
   * @return words about that breakpoint
   */
  public Optional<String> refresh() {
    arm();
    boolean real = session.mode() == Mode.LIVE;
    Optional<Hit> reached =
        Optional.ofNullable(hits.peek())
            .filter(known -> !real || session.cursor().lastTime() >= known.time());
    if (reached.isEmpty()) {
      return Optional.empty();
    }
    hits.clear();
    Hit at = reached.get();
    if (real) {
      session.cursor().seek(at.time());
    }
    map(at.nodes()).spot(at.index()).ifPresent(editor::reveal);
    String words =
        "Breakpoint at the "
            + Words.lower(at.trigger())
            + " of "
            + at.nodes().get(at.index()).name()
            + (real ? "; the robots are disarmed" : "");
    session.journal().note("tree", words);
    return Optional.of(words);
  }

  Live at(Snapshot snapshot) {
    TreeReport report =
        snapshot.report(session.watch().team()).map(CycleReport::tree).orElse(TreeReport.NONE);
    return new Live(map(report.nodes()), report, robot);
  }

  /** Sends the marks to the watched team, if anything that they depend on has changed. */
  void arm() {
    List<Revision> saved =
        editor.workspace().files().stream().map(file -> file.saved().get(0)).toList();
    if (!saved.equals(mappedFor)) {
      mappedFor = saved;
      maps.clear();
    }
    var chosen = new HashMap<NodeRef, Mark>();
    marks.keySet().removeIf(node -> !editor.workspace().files().contains(node.file()));
    marked()
        .forEach(
            node -> chosen.put(node, new Mark(mark(node).trigger(), mark(node).forced(), robot)));
    var forRealRobots = new HashMap<>(chosen);
    forRealRobots.keySet().removeAll(inherited);
    List<Object> state = List.of(saved, chosen, forRealRobots, session.watch().team());
    if (state.equals(armedFor)) {
      return;
    }
    armedFor = state;
    Function<List<TreeReport.Node>, NodeMap> mapper = NodeMap.against(editor.workspace());
    arming =
        backstage -> {
          TeamColor watched = session.watch().team();
          Map<NodeRef, Mark> inForce = backstage.isSimulated() ? chosen : forRealRobots;
          backstage
              .teams()
              .forEach(
                  (color, team) ->
                      team.debugger()
                          .mark(
                              nodes ->
                                  color != watched || inForce.isEmpty()
                                      ? Map.of()
                                      : byIndex(inForce, mapper.apply(nodes)),
                              this::stop));
        };
    session.onControlThread(arming);
  }

  /** Runs on the control thread, in the tick, so that the robots get no further command. */
  private void stop(Hit reached) {
    session.hold();
    // Real robots tick on; the first hit is the one to show.
    hits.offer(reached);
  }

  private void logBlackboards(Backstage backstage, Snapshot snapshot) {
    TeamColor watched = session.watch().team();
    Optional<TreeNode> root =
        snapshot
            .report(watched)
            .map(report -> report.tree().nodes())
            .flatMap(
                nodes -> backstage.team(watched).flatMap(team -> team.debugger().node(nodes, 0)));
    blackboards.follow(root, snapshot.time());
  }

  private void put(NodeRef node, Trigger trigger, Status forced) {
    marks.put(node, new Mark(trigger, forced, TreeDebugger.ANY_ROBOT));
    marks.remove(node, Mark.NONE);
    inherited.remove(node);
    arm();
  }

  private NodeMap map(List<TreeReport.Node> nodes) {
    NodeMap map = maps.get(nodes);
    if (map == null) {
      nodes.stream().map(TreeReport.Node::source).distinct().forEach(this::openQuietly);
      map = NodeMap.against(editor.workspace()).apply(nodes);
      if (maps.size() == MOST_MAPS) {
        maps.clear();
      }
      maps.put(nodes, map);
    }
    return map;
  }

  /** Opens the file that a recording or an earlier start names, if it can be read. */
  Optional<OpenFile> openQuietly(String source) {
    Workspace workspace = editor.workspace();
    try {
      return Workspace.lookUp(workspace.byName(), source)
          .or(
              () ->
                  Optional.of(editor.projects().loader().locate(source, Path.of("")))
                      // It may be anything, such as a pipe that would never end.
                      .filter(
                          file ->
                              !(file instanceof TreeSource.OnDisk onDisk)
                                  || Files.isRegularFile(onDisk.path()))
                      .map(workspace::open));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static Map<Integer, Mark> byIndex(Map<NodeRef, Mark> marks, NodeMap map) {
    var byIndex = new HashMap<Integer, Mark>();
    marks.forEach((node, mark) -> map.instances(node).forEach(index -> byIndex.put(index, mark)));
    return byIndex;
  }
}
