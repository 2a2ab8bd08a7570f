package org.pitchwork.motion.support.follow;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.fuzzy.RuleBase;

/**
 * Where a plugin gets its fuzzy rules: from the user's file, or else its own. A factory keeps one,
 * so that its robots share a parsed rule base for as long as the text is the same. Any thread.
 */
public final class RuleSource {
  public static final Setting<String> RULES =
      Setting.file("rules", "A rule base in FCL, to use instead of the built-in one.");

  private record Parsed(TextFile file, RuleBase rules) {}

  private final Class<?> owner;
  private final String builtIn;
  private final List<String> inputs;
  private @Nullable Parsed last;

  /**
   * Makes a source of rules with exactly these inputs, which a file may list in any order.
   *
   * @param builtIn the name of a resource beside {@code owner}
   */
  public RuleSource(Class<?> owner, String builtIn, List<String> inputs) {
    this.owner = owner;
    this.builtIn = builtIn;
    this.inputs = List.copyOf(inputs);
  }

  /** Returns the rules for one robot, or throws an {@link InputException}. */
  public Rules open(Settings settings) {
    return new Rules(ruleBase(settings), inputs);
  }

  synchronized RuleBase ruleBase(Settings settings) {
    String chosen = settings.get(RULES);
    TextFile file = chosen.isEmpty() ? resource() : TextFile.read(Path.of(chosen));
    if (last == null || !last.file().equals(file)) {
      RuleBase rules = RuleBase.parse(file);
      inputs.forEach(rules::inputIndex);
      if (rules.inputs().size() != inputs.size()) {
        throw new InputException(
            file.source(), 0, "the only inputs can be " + String.join(", ", inputs));
      }
      last = new Parsed(file, rules);
    }
    return last.rules();
  }

  private TextFile resource() {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(builtIn), builtIn)) {
      return TextFile.read(builtIn, in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
