package org.pitchwork.fuzzy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gives random type-1 rule bases to Debian's fuzzylite and to us. */
class FuzzyliteAgreementTest {
  private static final int RULE_BASES = 6;
  private static final int POINTS = 25;
  private static final int TERMS = 4;

  /** The output's range is 10 wide. */
  @ParameterizedTest
  @CsvSource({
    "COGS, MIN, MAX, MIN, '', 1e-6",
    "COGS, PROD, ASUM, PROD, '', 1e-6",
    // fuzzylite drops a rule that fires below 1e-6, which shows where a term is far off.
    "Sugeno, PROD, ASUM, PROD, '', 1e-4",
    "COG, MIN, MAX, MIN, MAX, 0.005",
    "COG, PROD, ASUM, PROD, BSUM, 0.005",
    "COG, EPROD, HSUM, EPROD, ESUM, 0.005",
    "COG, BDIF, BSUM, MIN, ASUM, 0.005",
    "COA, MIN, MAX, MIN, MAX, 0.02"
  })
  void agrees(
      String method,
      String and,
      String or,
      String activation,
      String accumulation,
      double tolerance,
      @TempDir Path folder)
      throws Exception {
    var random = new Random(7);
    int fired = 0;
    for (int round = 0; round < RULE_BASES; round++) {
      String output =
          terms(random, method)
              + "\nMETHOD : "
              + method.replace("Sugeno", "COGS")
              + ";\nDEFAULT := -1;"
              + (accumulation.isEmpty() ? "" : "\nACCU : " + accumulation + ";");
      String fcl =
          Fcl.text(
              terms(random, method.equals("COGS") ? "plain" : "COG"),
              output,
              "AND : " + and + ";\nOR : " + or + ";\nACT : " + activation + ";\n" + rules(random));
      Inference ours = Fcl.parse(fcl).newInference();
      for (double[] row : fuzzylite(fcl, random, folder)) {
        assertThat(Fcl.evaluate(ours, row[0], row[1]))
            .as("a=%s b=%s in%n%s", row[0], row[1], fcl)
            .isCloseTo(row[2], within(tolerance));
        fired += ours.fired(0) ? 1 : 0;
      }
    }
    assertThat(fired).isGreaterThan(RULE_BASES * POINTS / 2);
  }

  private static String terms(Random random, String use) {
    int first = use.equals("COGS") || use.equals("Sugeno") ? 0 : 3;
    int count = Map.of("COGS", 1, "Sugeno", 3, "plain", 7).getOrDefault(use, 16);
    return "RANGE := (0 .. 10);\n"
        + IntStream.range(0, TERMS)
            .mapToObj(
                i -> "TERM t" + i + " := " + shape(random, first + random.nextInt(count)) + ";")
            .collect(Collectors.joining("\n"));
  }

  private static String shape(Random random, int kind) {
    Object[] x = random.doubles(4, 0, 10).sorted().boxed().toArray();
    String form =
        List.of(
                "%2$.3f",
                "Linear %.3f -%.3f %.3f",
                "Function sin(a) * %.3f - log(b + 1)",
                "(%.3f, 0) (%.3f, 1) (%.3f, 0.4) (%.3f, 0)",
                "Triangle %.3f %.3f %.3f",
                "Trapezoid %.3f %.3f %.3f %.3f",
                "Ramp %3$.3f %1$.3f",
                "Gaussian %2$.3f 2.5",
                "Bell %3$.3f 1.5 2",
                "Sigmoid %2$.3f 0.8",
                "GaussianProduct %2$.3f 1 %3$.3f 2",
                "SigmoidDifference %.3f 2 3 %.3f",
                "SigmoidProduct %.3f 2 -3 %.3f",
                "SShape %.3f %.3f",
                "ZShape %.3f %.3f 0.5",
                "PiShape %.3f %.3f %.3f %.3f",
                "Concave %3$.3f %2$.3f",
                "Spike %2$.3f 9",
                "Cosine %2$.3f 6")
            .get(kind);
    return String.format(Locale.ROOT, form, x);
  }

  /** In lower case, since fuzzylite 6 passes over a rule in capitals. */
  private static String rules(Random random) {
    List<String> forms =
        List.of(
            "a is t%d and b is t%d",
            "a is t%d or b is not t%d",
            "a is very t%d or b is not extremely t%d",
            "a is somewhat t%d and b is seldom t%d",
            "a is t%d or b is t%d and a is not t%d",
            "(a is t%d or a is t%d) and b is t%d");
    var rules = new ArrayList<String>();
    for (int i = 0; i < 8; i++) {
      String condition =
          String.format(
              Locale.ROOT,
              forms.get(random.nextInt(forms.size())),
              random.ints(3, 0, TERMS).boxed().toArray());
      rules.add(
          "RULE "
              + i
              + " : if "
              + condition
              + " then y is t"
              + random.nextInt(TERMS)
              + (random.nextBoolean() ? " with 0.5" : "")
              + ";");
    }
    return String.join("\n", rules);
  }

  /**
   * FCL cannot set fuzzylite's coarse integration, so the rule base goes through its own format.
   */
  private static List<double[]> fuzzylite(String fcl, Random random, Path folder) throws Exception {
    String points =
        IntStream.range(0, POINTS)
            .mapToObj(i -> random.nextInt(1000) / 100.0 + " " + random.nextInt(1000) / 100.0)
            .collect(Collectors.joining("\n"));
    String fll =
        run("-i", write(folder, "t.fcl", fcl), "-if", "fcl", "-of", "fll")
            .replaceAll("(Centroid|Bisector) \\d+", "$1 20000");
    String table =
        run(
            "-i",
            write(folder, "t.fll", fll),
            "-if",
            "fll",
            "-of",
            "fld",
            "-d",
            write(folder, "t.fld", points),
            "-decimals",
            "9",
            "-dheader",
            "false");
    return table
        .lines()
        .map(
            line ->
                Pattern.compile(" ").splitAsStream(line).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private static String write(Path folder, String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static String run(String... arguments) throws Exception {
    var command = new ArrayList<>(List.of("fuzzylite"));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
