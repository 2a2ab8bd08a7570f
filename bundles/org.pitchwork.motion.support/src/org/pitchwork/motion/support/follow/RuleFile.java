package org.pitchwork.motion.support.follow;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.fuzzy.Inference;
import org.pitchwork.fuzzy.RuleBase;

/**
 * A plugin's fuzzy rules: the user's file, or else its own. The file may list inputs in any order.
 */
public final class RuleFile {
  public static final Setting<String> RULES =
      Setting.file("rules", "A rule base in FCL, to use instead of the built-in one.");

  private final Inference inference;
  private final int[] places;
  private final double[] values;

  /**
   * Loads the rules, or throws an {@link InputException} if they have other inputs.
   *
   * @param builtIn the name of a resource beside {@code owner}
   */
  public RuleFile(Settings settings, Class<?> owner, String builtIn, List<String> inputs) {
    String chosen = settings.get(RULES);
    TextFile file = chosen.isEmpty() ? resource(owner, builtIn) : TextFile.read(Path.of(chosen));
    RuleBase rules = RuleBase.parse(file);
    places = inputs.stream().mapToInt(rules::inputIndex).toArray();
    if (rules.inputs().size() != inputs.size()) {
      throw new InputException(
          file.source(), 0, "the only inputs can be " + String.join(", ", inputs));
    }
    values = new double[places.length];
    inference = rules.newInference();
  }

  private static TextFile resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return TextFile.read(name, in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns an output's number, or throws an {@link InputException} that names the file. */
  public int output(String name) {
    return inference.ruleBase().outputIndex(name);
  }

  /** Returns one output, for inputs in the order given to the constructor. */
  public double evaluate(int output, double... inputs) {
    for (int i = 0; i < places.length; i++) {
      values[places[i]] = inputs[i];
    }
    inference.evaluate(values);
    return inference.output(output);
  }
}
