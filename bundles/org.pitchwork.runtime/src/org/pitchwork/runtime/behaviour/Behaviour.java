package org.pitchwork.runtime.behaviour;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.behaviour.Progress;
import org.pitchwork.api.behaviour.Team;
import org.pitchwork.api.referee.TeamRequest;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.World;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.runtime.report.StageReport;
import org.pitchwork.runtime.report.TreeReport;
import org.pitchwork.runtime.rules.GameRules;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.runtime.stage.Host;
import org.pitchwork.runtime.stage.StageFailure;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.engine.NodeError;
import org.pitchwork.tree.engine.Tree;
import org.pitchwork.tree.engine.TreeHost;
import org.pitchwork.tree.xml.TreeLoader;

/** Keeps the setup's tree loaded, and ticks it once a cycle. Control thread only. */
public final class Behaviour implements AutoCloseable {
  /** Seconds for which a node's error stays in the status, so that a single one is seen. */
  private static final double ERROR_SHOWN = 2;

  /** All that a tree is made from, apart from the node libraries. */
  private record Recipe(String file, Map<String, Settings> nodes, RobotSpec robot) {
    static Recipe of(Setup setup) {
      return new Recipe(setup.top().get(SetupKeys.TREE), setup.nodes(), setup.robot());
    }
  }

  private record Loaded(Recipe recipe, Tree tree, TeamService team) {}

  private final Host host;
  private @Nullable Loaded loaded;
  private Status loading = Status.OK;
  private Status nodeError = Status.OK;
  private double nodeErrorAt = Double.NEGATIVE_INFINITY;
  private long nanos;
  private volatile boolean watched;
  private @Nullable StatusWatch watch;
  private @Nullable Setup wanted;
  private final TreeDebugger debugger;

  public Behaviour(Host host) {
    this.host = host;
    debugger = new TreeDebugger(this, host.clock());
  }

  public TreeDebugger debugger() {
    return debugger;
  }

  /**
   * Loads the tree in place of any other, or throws an {@link InputException} and keeps that one.
   */
  public void open(Setup setup) {
    wanted = setup;
    Recipe recipe = Recipe.of(setup);
    var team = new TeamService(host.board(), setup.robot());
    TreeHost treeHost =
        new TreeHost(host.clock(), host.random("tree"), this::noteError)
            .withSettings(library -> setup.nodeSettings(library.id()))
            .withService(Team.class, team);
    var loader = new TreeLoader(libraries());
    Tree tree = loader.load(loader.locate(recipe.file(), Path.of("")), treeHost);
    close();
    loaded = new Loaded(recipe, tree, team);
    loading =
        tree.warnings().isEmpty() ? Status.OK : Status.warning(tree.warnings().get(0).toString());
  }

  /** Takes up a changed setup or node library, between two cycles. */
  public void follow(Setup setup) {
    if (loaded != null && !libraries().containsAll(loaded.tree().libraries())) {
      close();
    }
    wanted = setup;
    if (loaded == null || !loaded.recipe().equals(Recipe.of(setup))) {
      reload();
    }
  }

  /** Reads the tree's files again, and returns whether the new tree has taken over. */
  boolean reload() {
    try {
      open(Objects.requireNonNull(wanted));
      return true;
    } catch (RuntimeException | Error e) {
      // A node library's own fault must not end the cycle either.
      String cause = e instanceof InputException ? e.getMessage() : StageFailure.describe(e);
      loading =
          loaded == null
              ? Status.error("the tree cannot run: " + cause)
              : Status.warning("the old tree keeps running: " + cause);
      return false;
    }
  }

  Optional<StatusWatch> statusWatch() {
    return Optional.ofNullable(watch);
  }

  /** Ticks the tree once, and returns what it wants of each robot. */
  public SortedMap<Integer, Intent> decide(
      World world, IntFunction<Progress> progress, GameRules rules) {
    if (loaded == null) {
      throw new StageFailure(loading.reason());
    }
    if (watched != (watch != null)) {
      watch = watched ? new StatusWatch(loaded.tree(), debugger) : null;
      loaded.tree().observe(watch);
    }
    long start = System.nanoTime();
    loaded.team().begin(world, progress, rules);
    loaded.tree().tick();
    nanos = System.nanoTime() - start;
    return loaded.team().intents();
  }

  /** Returns what the last tick asked of the game controller. */
  public List<TeamRequest> requests() {
    return loaded == null ? List.of() : loaded.team().requests();
  }

  /** Chooses whether statuses are followed from the next tick on. Any thread. */
  public void watch(boolean statuses) {
    watched = statuses;
  }

  /** Returns the statuses of the cycle that has just run; call it once a cycle. */
  public TreeReport statuses() {
    return watch == null ? TreeReport.NONE : watch.endCycle();
  }

  /** Reports on the cycle that has just run. */
  public StageReport endCycle() {
    Status status = host.clock().now() - nodeErrorAt < ERROR_SHOWN ? nodeError : loading;
    var report =
        new StageReport("tree", loaded == null ? "" : loaded.recipe().file(), status, nanos);
    nanos = 0;
    return report;
  }

  @Override
  public void close() {
    if (loaded != null) {
      loaded.tree().close();
      loaded = null;
      watch = null;
    }
  }

  private List<NodeLibrary> libraries() {
    return host.plugins().all(NodeLibrary.class);
  }

  private void noteError(NodeError error) {
    nodeError = Status.warning(error.toString());
    nodeErrorAt = host.clock().now();
  }
}
