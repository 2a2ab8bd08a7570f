package org.pitchwork.cli.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pitchwork.cli.Table;
import org.pitchwork.core.input.InputException;
import org.pitchwork.fuzzy.FuzzyVariable;
import org.pitchwork.fuzzy.Inference;
import org.pitchwork.fuzzy.RuleBase;
import org.pitchwork.fuzzy.Term;
import org.pitchwork.tree.PortType;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(
    name = "fuzzy",
    description =
        "Check an FCL rule base. Given its inputs, print the outputs and the rules that fire.",
    footer = {
      "%nExample:",
      "  pitchwork tree fuzzy examples/move-selector/move.fcl ball_distance=2 ball_speed=0.4"
    })
final class FuzzyCommand extends TreeSubcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "A path, or library:path.")
  private String file = "";

  @Parameters(index = "1..*", paramLabel = "INPUT=VALUE", description = "A number for each input.")
  private Map<String, String> given = new LinkedHashMap<>();

  @Override
  public Integer call() {
    RuleBase rules = RuleBase.parse(tree().locate(file).read());
    if (given.isEmpty()) {
      out()
          .println(
              (rules.isType2() ? "Interval type-2, " : "Type-1, ")
                  + count(rules.rules().size(), "rule"));
      var table = new Table();
      rules.inputs().forEach(input -> describe("input", input, table));
      rules.outputs().forEach(output -> describe("output", output, table));
      table.print(out());
    } else {
      Inference inference = rules.newInference();
      inference.evaluate(values(rules));
      report(inference);
    }
    return ExitCode.OK;
  }

  private static void describe(String kind, FuzzyVariable variable, Table table) {
    table.row(
        kind,
        variable.name(),
        variable.min() + " to " + variable.max(),
        variable.terms().toString());
  }

  private double[] values(RuleBase rules) {
    double[] values = new double[rules.inputs().size()];
    List<FuzzyVariable> missing = new ArrayList<>(rules.inputs());
    given.forEach(
        (name, text) -> {
          int index = rules.inputIndex(name);
          missing.remove(rules.inputs().get(index));
          try {
            values[index] = PortType.DOUBLE.convert(text);
          } catch (InputException e) {
            throw e.at(name, 0);
          }
        });
    if (!missing.isEmpty()) {
      throw new InputException("give a value for every input; missing: " + missing);
    }
    return values;
  }

  private void report(Inference inference) {
    RuleBase rules = inference.ruleBase();
    for (int i = 0; i < rules.outputs().size(); i++) {
      String interval =
          rules.isType2() ? " (" + span(inference.outputLow(i), inference.outputHigh(i)) + ")" : "";
      boolean sugeno = rules.outputs().get(i).terms().stream().anyMatch(Term::isComputed);
      String fallback =
          " (the default; no rule fires" + (sugeno ? ", or a term has no value here)" : ")");
      out()
          .println(
              rules.outputs().get(i)
                  + " = "
                  + number(inference.output(i))
                  + (inference.fired(i) ? interval : fallback));
    }
    for (int i = 0; i < rules.rules().size(); i++) {
      if (inference.upperFiring(i) > 0) {
        String degree =
            rules.isType2()
                ? span(inference.lowerFiring(i), inference.upperFiring(i))
                : number(inference.upperFiring(i));
        out()
            .println(
                "  " + degree + "  " + rules.rules().get(i).toString().replaceAll("\\s+", " "));
      }
    }
  }

  private static String span(double low, double high) {
    return number(low) + " to " + number(high);
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.4f", value);
  }
}
