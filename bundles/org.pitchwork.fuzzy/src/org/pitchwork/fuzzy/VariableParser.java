package org.pitchwork.fuzzy;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Reads one FUZZIFY or DEFUZZIFY block. */
final class VariableParser {
  static final List<Norm> ACCUMULATIONS = List.of(Norm.MAX, Norm.BSUM, Norm.NSUM, Norm.ASUM);

  private static final int MOST_TERMS = 100;
  private static final int MOST_CORNERS = 1000;
  private static final double ROUNDING = 1e-9;

  private final Tokens tokens;
  private final String name;
  private final int line;
  private final List<Term> terms = new ArrayList<>();
  private double min = Double.NEGATIVE_INFINITY;
  private double max = Double.POSITIVE_INFINITY;
  private Method method = Method.COGS;
  private @Nullable Norm accumulation;
  private Defuzzifier.Fallback fallback = new Defuzzifier.Fallback(0, false);

  /** Starts just after the variable's name. */
  VariableParser(Tokens tokens, String name, int line) {
    this.tokens = tokens;
    this.name = name;
    this.line = line;
  }

  FuzzyVariable parse(boolean output) {
    String[] keywords =
        output
            ? new String[] {"TERM", "RANGE", "METHOD", "ACCU", "DEFAULT", "END_DEFUZZIFY"}
            : new String[] {"TERM", "RANGE", "END_FUZZIFY"};
    for (String keyword = tokens.expect(keywords);
        !keyword.startsWith("END");
        keyword = tokens.expect(keywords)) {
      if (keyword.equals("TERM")) {
        term();
      } else {
        tokens.accept(":", ":=");
        setting(keyword);
      }
      tokens.expect(";");
    }
    return place(output);
  }

  /** Notes the ACCU of a rule block that concludes on this output. */
  void accumulateBy(Norm norm, int blockLine) {
    if (accumulation != null && accumulation != norm) {
      throw tokens.fault(
          blockLine,
          "'"
              + name
              + "' is accumulated by "
              + accumulation
              + " elsewhere, and by "
              + norm
              + " here");
    }
    accumulation = norm;
  }

  Defuzzifier defuzzifier(FuzzyVariable variable, boolean type2Inputs) {
    boolean singletons = terms.stream().anyMatch(Term::isSingleton);
    Method used =
        method == Method.COG && terms.stream().allMatch(Term::isSingleton) ? Method.COGS : method;
    if (used != Method.COGS && singletons) {
      throw tokens.fault(
          line, "'" + name + "' has a term that is a single value, so its METHOD must be COGS");
    }
    if (used != Method.COGS && used != Method.COG && (type2Inputs || variable.isType2())) {
      throw tokens.fault(
          line, "with type-2 terms the METHOD of '" + name + "' must be COG or COGS");
    }
    // Unless told otherwise a centre average counts every rule, as it does in the literature.
    Norm usual = used == Method.COGS ? Norm.NSUM : Norm.MAX;
    return new Defuzzifier(variable, used, accumulation == null ? usual : accumulation, fallback);
  }

  private void setting(String keyword) {
    switch (keyword) {
      case "RANGE" -> {
        tokens.expect("(");
        min = tokens.rangeEnd();
        tokens.expect("..");
        max = tokens.rangeEnd();
        if (!(min < max)) {
          throw tokens.fault("a RANGE goes from the lesser value to the greater");
        }
        tokens.expect(")");
      }
      case "METHOD" -> method = tokens.choose(List.of(Method.values()));
      case "ACCU" -> accumulation = tokens.choose(ACCUMULATIONS);
      default -> {
        double value = tokens.at("NC") ? 0 : tokens.anyNumber();
        tokens.accept("|");
        fallback = new Defuzzifier.Fallback(value, tokens.accept("NC"));
      }
    }
  }

  private void term() {
    int termLine = tokens.line();
    String termName = tokens.word("the name of a term");
    if (terms.stream().anyMatch(term -> term.name().equals(termName))) {
      throw tokens.fault(termLine, "'" + name + "' already has a term '" + termName + "'");
    }
    tokens.expect(":=");
    boolean type2 = tokens.accept("UPPER");
    Shape upper = new ShapeParser(tokens).parse();
    Shape lower = null;
    if (type2) {
      tokens.expect("LOWER");
      lower = new ShapeParser(tokens).parse();
      if (upper.isSingleton() != lower.isSingleton()) {
        throw tokens.fault(termLine, "UPPER and LOWER must both be shapes, or both single values");
      }
    }
    terms.add(new Term(termName, termLine, upper, lower));
    if (terms.size() > MOST_TERMS
        || terms.stream().flatMapToDouble(Term::corners).count() > MOST_CORNERS) {
      throw tokens.fault(
          termLine,
          "'"
              + name
              + "' is past the limit of "
              + MOST_TERMS
              + " terms with "
              + MOST_CORNERS
              + " points in all");
    }
  }

  private FuzzyVariable place(boolean output) {
    if (terms.isEmpty()) {
      throw tokens.fault(line, "'" + name + "' has no TERM");
    }
    DoubleSummaryStatistics corners =
        terms.stream().flatMapToDouble(Term::corners).summaryStatistics();
    double from = Double.isFinite(min) ? min : Math.min(corners.getMin(), max);
    double to = Double.isFinite(max) ? max : Math.max(corners.getMax(), min);
    return new FuzzyVariable(
        name, from, to, terms.stream().map(term -> centred(term, from, to, output)).toList());
  }

  private Term centred(Term term, double from, double to, boolean output) {
    if (term.isSingleton()) {
      DoubleSummaryStatistics ends = term.corners().summaryStatistics();
      if (!output && term.isType2()) {
        throw tokens.fault(
            term.line(), "only an output's term can be an interval between single values");
      }
      return term.withCentres(ends.getMin(), ends.getMax());
    }
    var grid = new Grid(from, to, List.of(term));
    DoubleStream.concat(term.corners(), DoubleStream.of(grid.middles))
        .filter(x -> term.lower(x) > term.upper(x) + ROUNDING)
        .findFirst()
        .ifPresent(
            x -> {
              throw tokens.fault(
                  term.line(), "the LOWER membership of '" + term + "' is above the UPPER at " + x);
            });
    double[] lower = grid.weigh(grid.sample(term::lower));
    double[] upper = grid.weigh(grid.sample(term::upper));
    Term centred =
        term.withCentres(
            TypeReduction.least(grid.middles, lower, upper),
            TypeReduction.greatest(grid.middles, lower, upper));
    if (output && Double.isNaN(centred.centre())) {
      throw tokens.fault(
          term.line(),
          "'"
              + term
              + "' has no area from "
              + from
              + " to "
              + to
              + "; for a single value write TERM "
              + term
              + " := 1.5;");
    }
    return centred;
  }
}
