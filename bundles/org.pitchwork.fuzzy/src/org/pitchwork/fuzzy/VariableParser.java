package org.pitchwork.fuzzy;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Reads one FUZZIFY or DEFUZZIFY block. */
final class VariableParser {
  static final List<Norm> ACCUMULATIONS =
      List.of(Norm.MAX, Norm.BSUM, Norm.NSUM, Norm.ASUM, Norm.ESUM, Norm.HSUM);

  private static final int MOST_TERMS = 100;
  private static final int MOST_CORNERS = 1000;
  private static final double ROUNDING = 1e-9;

  private final Tokens tokens;
  private final String name;
  private final int line;
  private final FormulaParser formulas;
  private final List<Term> terms = new ArrayList<>();
  private double min = Double.NEGATIVE_INFINITY;
  private double max = Double.POSITIVE_INFINITY;
  private boolean slopes;
  private Method method = Method.COGS;
  private @Nullable Norm accumulation;
  private Defuzzifier.Fallback fallback = new Defuzzifier.Fallback(0, false);

  /** Starts just after the variable's name. */
  VariableParser(Tokens tokens, String name, int line, FormulaParser formulas) {
    this.formulas = formulas;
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
        term(output);
      } else {
        if (!output) {
          tokens.noteFuzzylite();
        }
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
    if (terms.stream().anyMatch(Term::isSpots)) {
      return ofSpots(variable);
    }
    boolean fixedValues = terms.stream().allMatch(term -> term.isSingleton() && !term.isComputed());
    Method used = method == Method.COG && fixedValues ? Method.COGS : method;
    if (used != Method.COGS && singletons) {
      throw tokens.fault(
          line, "'" + name + "' has a term that is a single value, so its METHOD must be COGS");
    }
    if (used != Method.COGS && used != Method.COG && (type2Inputs || variable.isType2())) {
      throw tokens.fault(
          line, "with type-2 terms the METHOD of '" + name + "' must be COG or COGS");
    }
    if (used == Method.COGS && slopes) {
      throw tokens.fault(
          line, "'" + name + "' would need Tsukamoto's method, which this release lacks");
    }
    // Unless told otherwise a centre average counts every rule, as it does in the literature.
    Norm usual = used == Method.COGS ? Norm.NSUM : Norm.MAX;
    return new Defuzzifier(variable, used, accumulation == null ? usual : accumulation, fallback);
  }

  private Defuzzifier ofSpots(FuzzyVariable variable) {
    if (method != Method.COGS
        || terms.stream()
            .anyMatch(
                term ->
                    term.isComputed()
                        || term.isType2()
                        || !(term.isSpots() || term.isSingleton()))) {
      throw tokens.fault(
          line,
          "'" + name + "' has SINGLETONS, which go only with single values and METHOD : COGS");
    }
    return new Defuzzifier(
        variable, Method.COG, accumulation == null ? Norm.MAX : accumulation, fallback);
  }

  /** Stands for an input that only Sugeno terms read. */
  FuzzyVariable withoutTerms() {
    return place(false);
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

  private void term(boolean output) {
    int termLine = tokens.line();
    String termName = tokens.word("the name of a term");
    if (terms.stream().anyMatch(term -> term.name().equals(termName))) {
      throw tokens.fault(termLine, "'" + name + "' already has a term '" + termName + "'");
    }
    tokens.expect(":=");
    Optional<Formula> formula = formulas.parse();
    if (formula.isPresent() && !output) {
      throw tokens.fault(termLine, "only an output's term can be Linear or a Function");
    }
    terms.add(
        formula
            .map(value -> new Term(termName, termLine, value))
            .orElseGet(() -> shaped(termName, termLine, output)));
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

  private Term shaped(String termName, int termLine, boolean output) {
    slopes |= tokens.at("SShape", "ZShape", "Concave");
    boolean type2 = tokens.accept("UPPER");
    Shape upper = new ShapeParser(tokens, output).parse();
    Shape lower = null;
    if (type2) {
      tokens.expect("LOWER");
      lower = new ShapeParser(tokens, output).parse();
      if (upper.isSingleton() != lower.isSingleton() || upper.isSpots() != lower.isSpots()) {
        throw tokens.fault(termLine, "UPPER and LOWER must both be shapes, or both single values");
      }
    }
    return new Term(termName, termLine, upper, lower);
  }

  private FuzzyVariable place(boolean output) {
    if (terms.isEmpty() && output) {
      throw tokens.fault(line, "'" + name + "' has no TERM");
    }
    DoubleSummaryStatistics corners =
        terms.stream().flatMapToDouble(Term::corners).summaryStatistics();
    if (corners.getCount() == 0) {
      corners.accept(0);
    }
    double from = Double.isFinite(min) ? min : Math.min(corners.getMin(), max);
    double to = Double.isFinite(max) ? max : Math.max(corners.getMax(), min);
    return new FuzzyVariable(
        name, from, to, terms.stream().map(term -> centred(term, from, to, output)).toList());
  }

  private Term centred(Term term, double from, double to, boolean output) {
    if (term.isComputed()) {
      return term;
    }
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
              + (term.corners().distinct().count() == 1
                  ? "; for a single value write TERM "
                      + term
                      + " := "
                      + term.corners().min().orElseThrow()
                      + ";"
                  : ""));
    }
    return centred;
  }
}
