package org.pitchwork.ui.tree.model.debug;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pitchwork.fuzzy.FuzzyVariable;
import org.pitchwork.fuzzy.Inference;
import org.pitchwork.fuzzy.Rule;
import org.pitchwork.fuzzy.RuleBase;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.NamedValue;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.Words;
import org.pitchwork.ui.tree.model.edit.Editor;
import org.pitchwork.ui.tree.model.files.Nodes;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.Projects;
import org.pitchwork.ui.tree.model.files.Spot;

/**
 * Runs a rule base as it is being edited, on the live inputs of a selector that uses it, on the
 * values that a stage publishes under its inputs' names, or else on inputs that the user tries.
 */
public final class Firing {
  private final Session session;
  private final Editor editor;
  private final Debugger debugger;
  private final Inspector inspector;
  private Optional<Inference> inference = Optional.empty();
  private double[] inputs = {};
  private List<Double> followed = List.of();
  private boolean live;

  public Firing(Session session, Editor editor, Debugger debugger) {
    this.session = session;
    this.editor = editor;
    this.debugger = debugger;
    inspector = new Inspector(session, debugger);
  }

  /** Takes up a file's rules and any new live inputs. */
  public void follow(OpenFile file, Optional<Spot> selector) {
    Optional<RuleBase> rules = file.revision().rules();
    if (!rules.equals(inference.map(Inference::ruleBase))) {
      inference = rules.map(RuleBase::newInference);
      List<FuzzyVariable> wanted = rules.map(RuleBase::inputs).orElse(List.of());
      if (wanted.size() != inputs.length) {
        inputs = wanted.stream().mapToDouble(input -> (input.min() + input.max()) / 2).toArray();
      }
    }
    List<Double> now =
        selector
            .or(() -> firstUser(file))
            .flatMap(inspector::look)
            .map(Inspector.Insides::fuzzyInputs)
            .orElseGet(this::published);
    boolean usable = now.size() == inputs.length && now.stream().noneMatch(value -> value.isNaN());
    if (usable && !now.equals(followed)) {
      inputs = now.stream().mapToDouble(Double::doubleValue).toArray();
    }
    live = usable && (live || !now.equals(followed));
    followed = now;
    inference.ifPresent(known -> known.evaluate(inputs));
  }

  /** Sets an input until the live ones change. An output's index is passed over. */
  public void tryInput(int variable, double value) {
    if (variable < inputs.length) {
      inputs[variable] = value;
      live = false;
      inference.ifPresent(known -> known.evaluate(inputs));
    }
  }

  public boolean isLive() {
    return live;
  }

  /** Returns the inputs, then the outputs. */
  public List<FuzzyVariable> variables() {
    return inference.map(Inference::ruleBase).stream()
        .flatMap(rules -> Stream.concat(rules.inputs().stream(), rules.outputs().stream()))
        .toList();
  }

  public double value(int variable) {
    return variable < inputs.length
        ? inputs[variable]
        : inference.orElseThrow().output(variable - inputs.length);
  }

  public List<Rule> rules() {
    return inference.map(known -> known.ruleBase().rules()).orElse(List.of());
  }

  /** Returns how strongly a rule fires at most, from 0 to 1. */
  public double degree(int rule) {
    return inference.orElseThrow().upperFiring(rule);
  }

  /** Returns that in words, as an interval for type-2 terms; empty if the rule does not fire. */
  public String strength(int rule) {
    double lower = inference.orElseThrow().lowerFiring(rule);
    return degree(rule) == 0
        ? ""
        : (lower < degree(rule) ? Words.fixed(lower, 2) + "–" : "") + Words.fixed(degree(rule), 2);
  }

  private Optional<Spot> firstUser(OpenFile ruleBase) {
    Projects projects = editor.projects();
    return projects.of(ruleBase).files().stream()
        .flatMap(
            file ->
                Nodes.all(file.document())
                    .filter(node -> projects.ruleBase(file, node).equals(Optional.of(ruleBase)))
                    .map(file::ref))
        .findFirst()
        .map(node -> new Spot(List.of(), node));
  }

  /** The values of a stage that each robot has for itself end in the robot's id. */
  private List<Double> published() {
    String robot = "(/" + (debugger.robot() < 0 ? "\\d+" : debugger.robot()) + ")?";
    List<NamedValue> values = session.shownReport().map(CycleReport::values).orElse(List.of());
    return variables().stream()
        .limit(inputs.length)
        .flatMap(
            input ->
                values.stream()
                    .filter(
                        value ->
                            value.name().matches("(.*/)?" + Pattern.quote(input.name()) + robot))
                    .limit(1))
        .map(NamedValue::value)
        .toList();
  }
}
