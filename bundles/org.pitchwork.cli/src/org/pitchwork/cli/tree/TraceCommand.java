package org.pitchwork.cli.tree;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.pitchwork.cli.Json;
import org.pitchwork.cli.JsonLines;
import org.pitchwork.core.input.Fault;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.tree.engine.Tree;
import org.pitchwork.tree.script.Values;
import org.pitchwork.tree.xml.TreeLoader;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.tree.xml.trace.StandIns;
import org.pitchwork.tree.xml.trace.Trace;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "trace",
    description =
        "Tick a tree without robots and print what each tick did. Leaves that cannot run here are"
            + " replaced by probes.",
    footer = {
      "%nExamples:",
      "  pitchwork tree trace examples/move-selector/move.xml --plan Sleep=R",
      "  pitchwork tree trace navigate.xml --palette nav2_tree_nodes.xml --plan FollowPath=RRF",
      "  pitchwork tree trace cases.jsonl"
    })
final class TraceCommand extends TreeSubcommand {
  private static final int MOST_STEPS = 1_000_000;
  private static final int MOST_ERRORS = 100;

  private record Case(Object id, String xml, int steps) {}

  @Parameters(
      paramLabel = "FILE",
      description =
          "A tree (.xml or .btproj), or a case on each line: {\"id\",\"xml\",\"steps\"}, answered"
              + " by {\"id\",\"trace\"}.")
  private String file = "";

  @Option(names = "--steps", paramLabel = "N", description = "How many ticks (default: 12).")
  private int steps = 12;

  @Option(
      names = "--period",
      paramLabel = "S",
      description = "Simulated seconds between ticks (default: 0.1).")
  private double period = 0.1;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the random nodes (default: 1).")
  private long seed = 1;

  @Option(
      names = "--tree",
      paramLabel = "ID",
      description = "The tree to run, instead of the main one.")
  private String treeId = "";

  @Option(
      names = "--plan",
      paramLabel = "LEAF=PLAN",
      description =
          "The results of the leaves with a name or type: a letter R, S or F for each tick.")
  private Map<String, String> plans = new LinkedHashMap<>();

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Write an entry before the first tick.")
  private Map<String, String> entries = new LinkedHashMap<>();

  @Option(
      names = "--palette",
      paramLabel = "FILE",
      description = "A TreeNodesModel file that declares nodes which are not installed.")
  private List<String> palettes = new ArrayList<>();

  @Override
  public Integer call() {
    checkSteps("--steps", steps);
    if (!(period >= 0 && Double.isFinite(period))) {
      throw new InputException("--period must be 0 seconds or more, not " + period);
    }
    return file.toLowerCase(Locale.ROOT).matches(".*\\.(xml|btproj)") ? traceTree() : traceCases();
  }

  private int traceTree() {
    TreeSource source = tree().locate(file);
    var standIns = new StandIns(plans);
    var loader =
        new TreeLoader(
            standIns.libraries(
                tree().libraries(), tree().loader().open(source), palette(palettes)));
    var errors = new LinkedHashSet<String>();
    try (Trace trace = start(loader, source, errors)) {
      for (String leaf : plans.keySet()) {
        if (!standIns.leaves().contains(leaf)) {
          throw new InputException(
              "--plan: the tree has no leaf '"
                  + leaf
                  + "'"
                  + NearMatch.hint(leaf, standIns.leaves()));
        }
      }
      note(
          "These are not the installed nodes of their names, so stand-ins run: ",
          standIns.namesakes());
      note("These have no code here, so they run as a Sequence: ", standIns.codeless());
      note("These always succeed, unless given a --plan: ", standIns.unplanned());
      note("These need robots, so they run as a Sequence: ", standIns.sequences());
      for (int step = 0; step < steps; step++) {
        out().println(trace.step());
      }
    }
    out().flush();
    errors.forEach(err()::println);
    return errors.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private void note(String heading, Set<String> types) {
    if (!types.isEmpty()) {
      err().println(heading + String.join(", ", types));
      err().flush();
    }
  }

  private int traceCases() {
    if (!plans.isEmpty() || !palettes.isEmpty()) {
      throw new InputException(
          (plans.isEmpty() ? "--palette" : "--plan")
              + " goes with a tree file; a case gives each Probe its plan");
    }
    List<Case> cases = JsonLines.read(TextFile.read(Path.of(file)), this::toCase);
    if (cases.stream().mapToLong(Case::steps).sum() > MOST_STEPS) {
      throw new InputException(
          file, 0, "together the cases have more than the limit of " + MOST_STEPS + " steps");
    }
    TreeLoader loader = tree().loader();
    var faults = new ArrayList<Fault>();
    for (Case each : cases) {
      var errors = new LinkedHashSet<String>();
      List<String> lines = List.of();
      try (Trace trace =
          start(loader, new TreeSource.InMemory(file + " case " + each.id(), each.xml()), errors)) {
        lines = trace.steps(each.steps());
      } catch (InputException e) {
        List<Fault> placed = e.at(file + " case " + each.id(), 0).faults();
        faults.addAll(faults.size() < MOST_ERRORS ? placed : List.of());
        placed.forEach(fault -> errors.add(fault.toString()));
      }
      Json.println(
          out(),
          errors.isEmpty()
              ? Json.object("id", each.id(), "trace", lines)
              : Json.object("id", each.id(), "trace", lines, "errors", errors));
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return ExitCode.OK;
  }

  private Trace start(TreeLoader loader, TreeSource source, Set<String> errors) {
    var trace =
        new Trace(
            host ->
                treeId.isEmpty() ? loader.load(source, host) : loader.load(source, treeId, host),
            period,
            seed,
            error -> {
              if (errors.size() < MOST_ERRORS) {
                errors.add(error.toString());
              }
            });
    entries.forEach((key, text) -> set(trace.tree(), key, text));
    return trace;
  }

  private static void set(Tree tree, String key, String text) {
    var known = tree.blackboard().entries();
    if (!known.containsKey(key)) {
      throw new InputException(
          "--set: the tree uses no entry '" + key + "'" + NearMatch.hint(key, known.keySet()));
    }
    Object value = Values.number(text);
    if (value == null) {
      value = Values.truth(text);
    }
    try {
      tree.blackboard().entry(key).assign(value == null ? text : value);
    } catch (InputException e) {
      throw e.at("--set " + key, 0);
    }
  }

  private Case toCase(JsonNode json) {
    JsonLines.requireFirstFormat(json, "cases");
    JsonNode id = json.path("id");
    JsonNode count = json.path("steps");
    if (!(id.isTextual() || id.isNumber())
        || !json.path("xml").isTextual()
        || !(count.isMissingNode()
            || (count.canConvertToExactIntegral() && count.canConvertToInt()))) {
      throw new InputException(
          "a case needs an \"id\", its \"xml\" as text, and a whole number of \"steps\"");
    }
    return new Case(
        id.isNumber() ? id.numberValue() : id.asText(),
        json.path("xml").asText(),
        checkSteps("\"steps\"", count.asInt(steps)));
  }

  private static int checkSteps(String what, int count) {
    if (count < 0 || count > MOST_STEPS) {
      throw new InputException(what + " must be from 0 to " + MOST_STEPS + ", not " + count);
    }
    return count;
  }
}
