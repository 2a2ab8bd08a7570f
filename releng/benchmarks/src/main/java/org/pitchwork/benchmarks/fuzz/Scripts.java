package org.pitchwork.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.script.BoundScript;
import org.pitchwork.tree.script.Script;
import org.pitchwork.tree.script.Variable;

/** Parses scripts and runs them. */
public final class Scripts implements FuzzTarget {
  private static final Map<String, Object> CONSTANTS = Map.of("LIMIT", 3, "IDLE", Status.IDLE);

  @Override
  public List<byte[]> samples() {
    return Samples.texts(
        "a := 0x1F; b := -(a + 1.5e2) * 2 / 7; s := 'x' .. a .. \"y\"; a += ~a | 3 ^ 4 & 5; a",
        "@c := 1 < n <= LIMIT && !(t == IDLE) || t != 'go' ? n -= 1 : n *= 2; true");
  }

  @Override
  public byte[] invent(Random random, byte[] mutant) {
    var dice = new Dice(random);
    return dice.oneIn(2) ? mutant : (script(dice, 4) + ";" + script(dice, 4)).getBytes(UTF_8);
  }

  @Override
  public void consume(byte[] input) {
    var variables = new HashMap<String, Variable>();
    variables.computeIfAbsent("n", Variable::new).set(2L);
    variables.computeIfAbsent("t", Variable::new).set("go");
    BoundScript script =
        Script.parse(new String(input, UTF_8), CONSTANTS)
            .bind(name -> variables.computeIfAbsent(name, Variable::new));
    script.run();
    script.test();
  }

  /** Returns a well-formed expression that XML can hold in double quotes. */
  static String script(Dice dice, int depth) {
    return switch (depth == 0 ? 0 : dice.below(6)) {
      case 0 -> dice.word("n n t a @n 0 1 2 0.5 1e308 1e999 0xFFFFFFFFFFFFFFFF '' 'a' '7' true");
      case 1 -> dice.word("- ! ~") + script(dice, depth - 1);
      case 2 ->
          "("
              + dice.word("n t a")
              + dice.word(":= := := = += -= *= /=")
              + script(dice, depth - 1)
              + ")";
      case 3 ->
          "("
              + script(dice, depth - 1)
              + "?"
              + script(dice, depth - 1)
              + ": "
              + script(dice, 0)
              + ")";
      default ->
          script(dice, depth - 1)
              + " "
              + dice.word("+ - * / .. & | ^ && || == != < <= > >=")
              + " "
              + script(dice, depth - 1);
    };
  }
}
