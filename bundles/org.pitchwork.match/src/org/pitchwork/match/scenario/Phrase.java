package org.pitchwork.match.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.settings.Words;

/** The words of a command or condition, read from left to right. */
final class Phrase {
  private static final int MOST_CHARACTERS = 1000;
  private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d{1,9}(\\.\\d*)?|\\.\\d+)");

  private final String text;
  private final List<String> words;
  private int next;

  /** What was looked for at the present word, to suggest when nothing fits. */
  private final List<String> tried = new ArrayList<>();

  Phrase(String text) {
    if (text.length() > MOST_CHARACTERS) {
      throw new InputException("a phrase may have at most " + MOST_CHARACTERS + " characters");
    }
    this.text = text;
    this.words = Pattern.compile("[^\\s(),]+").matcher(text).results().map(m -> m.group()).toList();
  }

  /** Takes the next word if it is this one. */
  boolean take(String word) {
    tried.add(word);
    boolean found = next < words.size() && words.get(next).equalsIgnoreCase(word);
    if (found) {
      advance();
    }
    return found;
  }

  <E extends Enum<E>> Optional<E> take(E[] choices) {
    for (E choice : choices) {
      if (take(Words.of(choice))) {
        return Optional.of(choice);
      }
    }
    return Optional.empty();
  }

  void expect(String word) {
    if (!take(word)) {
      throw puzzled();
    }
  }

  TeamColor team() {
    return take(TeamColor.values()).orElseThrow(this::puzzled);
  }

  boolean atNumber() {
    return next < words.size() && NUMBER.matcher(words.get(next)).matches();
  }

  double number() {
    if (!atNumber()) {
      throw fault("a number is needed " + place());
    }
    double number = Double.parseDouble(words.get(next));
    advance();
    return number;
  }

  int id() {
    double id = number();
    if (id != Math.rint(id) || id < 0 || id >= Robot.ID_COUNT) {
      throw fault("a robot's id is from 0 to " + (Robot.ID_COUNT - 1));
    }
    return (int) id;
  }

  Vec2 point() {
    return new Vec2(number(), number());
  }

  void end() {
    if (next < words.size()) {
      throw puzzled();
    }
  }

  /** Returns the fault that the present word is none of those that were looked for. */
  InputException puzzled() {
    boolean ended = next == words.size();
    String hint = NearMatch.hint(ended ? "" : words.get(next), tried);
    return fault(
        (ended ? "more is needed at the end" : "'" + words.get(next) + "' does not fit") + hint);
  }

  private InputException fault(String cause) {
    return new InputException("in \"" + text + "\", " + cause);
  }

  private String place() {
    return next < words.size() ? "in place of '" + words.get(next) + "'" : "at the end";
  }

  private void advance() {
    next++;
    tried.clear();
  }
}
