package org.pitchwork.ui.tree.model.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.InputException;
import org.pitchwork.fuzzy.Inference;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.report.TreeReport;
import org.pitchwork.tree.engine.Entry;
import org.pitchwork.tree.engine.TreeNode;
import org.pitchwork.tree.fuzzy.FuzzySelector;
import org.pitchwork.tree.script.Values;
import org.pitchwork.ui.session.Mode;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.TimeCursor;
import org.pitchwork.ui.session.Words;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.model.files.Nodes;
import org.pitchwork.ui.tree.model.files.Spot;

/** Looks into one running node from the editor's thread, by asking between two cycles. */
public final class Inspector {
  private static final int LONGEST = 200;

  /** One entry of a blackboard; the value is empty while it has not been written. */
  public record Row(String key, String value, String type) {}

  /**
   * What a node sees.
   *
   * @param blackboard at the time cursor; nothing if that is further back than values were kept
   * @param fuzzyInputs of a fuzzy selector, what its rules last ran on
   */
  public record Insides(Optional<List<Row>> blackboard, List<Double> fuzzyInputs) {}

  /** A node, and the time cursor unless that is at the newest cycle. */
  private record Target(List<TreeReport.Node> nodes, int index, OptionalDouble past) {}

  private final Session session;
  private final Debugger debugger;
  private volatile Optional<Insides> seen = Optional.empty();
  private List<Object> askedFor = List.of();

  public Inspector(Session session, Debugger debugger) {
    this.session = session;
    this.debugger = debugger;
  }

  /** Asks about the liveliest use of a node, and returns the last answer that has come. */
  public Optional<Insides> look(Spot spot) {
    Optional<Target> target = target(spot);
    List<Object> question =
        List.of(
            target.map(Target::index), System.identityHashCode(session.shownReport().orElse(null)));
    if (target.isEmpty()) {
      seen = Optional.empty();
      askedFor = List.of();
    } else if (!question.equals(askedFor)) {
      askedFor = question;
      visit(target.get(), node -> seen = Optional.of(insides(node, target.get().past())));
    }
    return seen;
  }

  /**
   * Writes an entry of the blackboard that a node sees. A value that it refuses goes to the log.
   */
  public void write(Spot spot, String key, String text) {
    if (isInThePast()) {
      throw new InputException("the past cannot be changed; return the time cursor to Now");
    }
    target(spot)
        .ifPresent(
            target ->
                visit(
                    target,
                    node -> {
                      Entry entry = node.blackboard().entry(key);
                      Number number = entry.isSet() ? null : Values.number(text);
                      entry.assign(number == null ? text : number);
                      seen = Optional.of(insides(node, OptionalDouble.empty()));
                    }));
  }

  private boolean isInThePast() {
    TimeCursor cursor = session.cursor();
    return !cursor.isFollowing() && cursor.shown().time() < cursor.lastTime();
  }

  private Optional<Target> target(Spot spot) {
    if (session.mode() == Mode.REPLAY) {
      return Optional.empty();
    }
    Live live = debugger.live();
    OptionalDouble past =
        isInThePast() ? OptionalDouble.of(session.cursor().shown().time()) : OptionalDouble.empty();
    // A tree's blackboard is its root node's.
    NodeRef node =
        spot.node()
            .element()
            .filter(Nodes::isTree)
            .flatMap(tree -> tree.children().stream().findFirst())
            .map(spot.node().file()::ref)
            .orElse(spot.node());
    List<Integer> instances = live.map().instances(new Spot(spot.calls(), node));
    return live.nearestToLife(instances).map(index -> new Target(live.map().nodes(), index, past));
  }

  private void visit(Target target, Consumer<TreeNode> visitor) {
    TeamColor color = session.watch().team();
    session.onControlThread(
        backstage ->
            backstage
                .team(color)
                .flatMap(team -> team.debugger().node(target.nodes(), target.index()))
                .ifPresentOrElse(
                    visitor, () -> seen = Optional.of(new Insides(Optional.empty(), List.of()))));
  }

  private Insides insides(TreeNode node, OptionalDouble past) {
    Optional<Function<Entry, @Nullable Object>> values =
        past.isPresent() ? debugger.blackboards.at(past.getAsDouble()) : Optional.of(Entry::value);
    List<Double> inputs = List.of();
    if (node.behaviour() instanceof FuzzySelector selector) {
      Inference inference = selector.inference();
      inputs =
          IntStream.range(0, inference.ruleBase().inputs().size())
              .mapToObj(inference::input)
              .toList();
    }
    return new Insides(values.map(known -> rows(node, known)), inputs);
  }

  private static List<Row> rows(TreeNode node, Function<Entry, @Nullable Object> values) {
    var rows = new ArrayList<Row>();
    node.blackboard().entries().forEach((key, entry) -> rows.add(row(key, values.apply(entry))));
    TreeNode root = node;
    while (root.parent().isPresent()) {
      root = root.parent().get();
    }
    if (!root.blackboard().equals(node.blackboard())) {
      root.blackboard()
          .entries()
          .forEach((key, entry) -> rows.add(row("@" + key, values.apply(entry))));
    }
    return List.copyOf(rows);
  }

  private static Row row(String key, @Nullable Object value) {
    if (value == null) {
      return new Row(key, "", "not written");
    }
    String text =
        value instanceof Double number
            ? Words.fixed(number, 3)
            : value instanceof Vec2 point
                ? Words.fixed(point.x(), 3) + ";" + Words.fixed(point.y(), 3)
                : Values.text(value);
    return new Row(
        key,
        text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text,
        value.getClass().getSimpleName());
  }
}
