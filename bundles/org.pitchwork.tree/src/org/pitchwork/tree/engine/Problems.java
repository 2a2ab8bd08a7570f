package org.pitchwork.tree.engine;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pitchwork.core.input.Fault;
import org.pitchwork.core.input.InputException;

/** Collects problems, so that all are reported at once and a subtree's only once. */
public final class Problems {
  /** How many errors, and how many warnings, are kept. */
  private static final int MOST = 1000;

  private final Set<Problem> found = new LinkedHashSet<>();
  private int errors;

  public void error(Place place, String message) {
    if (errors <= MOST) {
      String text =
          errors < MOST ? message : "more than " + MOST + " errors; the rest are not listed";
      errors += found.add(new Problem(true, place, text)) ? 1 : 0;
    }
  }

  /** Adds each fault as an error; those without a place get this one, and the prefix. */
  public void error(Place place, String prefix, InputException cause) {
    for (Fault fault : cause.faults()) {
      if (fault.source().isEmpty()) {
        error(place, prefix + fault.message());
      } else {
        error(place, prefix + fault);
      }
    }
  }

  public void warn(Place place, String message) {
    int warnings = found.size() - errors;
    if (warnings <= MOST) {
      String text =
          warnings < MOST ? message : "more than " + MOST + " warnings; the rest are not listed";
      found.add(new Problem(false, place, text));
    }
  }

  boolean hasErrors() {
    return errors > 0;
  }

  /** Returns the problems by file and line. */
  public List<Problem> list() {
    return found.stream()
        .sorted(
            Comparator.comparing((Problem p) -> p.place().source())
                .thenComparingInt(p -> p.place().line()))
        .toList();
  }

  /** Throws the errors, if there are any, as one exception. */
  public void throwErrors() {
    if (hasErrors()) {
      throw new InputException(
          list().stream().filter(Problem::isError).map(Problem::fault).toList());
    }
  }
}
