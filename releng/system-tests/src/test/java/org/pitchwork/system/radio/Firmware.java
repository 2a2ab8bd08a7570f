package org.pitchwork.system.radio;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.pitchwork.system.Product;

/** The shipped C decoder, compiled strictly and running as sixteen robots. Any thread. */
final class Firmware implements AutoCloseable {
  private static final HexFormat HEX = HexFormat.of();

  /** The values of {@code pw_result}, in order. */
  enum Result {
    ACCEPTED,
    DAMAGED,
    UNKNOWN,
    NOT_FOR_ME,
    OUT_OF_DATE
  }

  private final Process process;
  private final PrintWriter questions;
  private final BufferedReader answers;

  Firmware(Path folder) throws IOException, InterruptedException {
    try (InputStream source = Firmware.class.getResourceAsStream("robots.c")) {
      Files.copy(source, folder.resolve("robots.c"));
    }
    Path shipped = Product.ROOT.resolve("firmware");
    var compile =
        new ProcessBuilder("cc", "-I" + shipped, "robots.c", shipped + "/pitchwork_robot.c");
    compile.command().addAll(List.of("-o", "robots", "-std=c99", "-pedantic", "-Werror"));
    compile.command().addAll(List.of("-Wall", "-Wextra", "-Wconversion"));
    compile.command().addAll(List.of("-fsanitize=undefined", "-fsanitize-undefined-trap-on-error"));
    Process compiler = compile.directory(folder.toFile()).redirectErrorStream(true).start();
    assertThat(compiler.getInputStream()).hasContent("");
    assertThat(compiler.waitFor()).isZero();
    process = new ProcessBuilder(folder.resolve("robots").toString()).start();
    questions = new PrintWriter(process.outputWriter(US_ASCII), true);
    answers = process.inputReader(US_ASCII);
  }

  Result receive(int robot, long millis, byte[] message) {
    return Result.values()[Integer.parseInt(ask("receive", robot, millis, message).get(0))];
  }

  /** Returns kind, four motions, kick, chip, charge and dribble. */
  List<Integer> current(int robot, long millis) {
    return ask("current", robot, millis).stream().map(Integer::valueOf).toList();
  }

  byte[] telemetry(int robot, boolean ball) {
    return HEX.parseHex(ask("telemetry", robot, ball ? 1 : 0).get(0));
  }

  List<byte[]> unframe(byte... stream) {
    return ask("unframe", 0, 0, stream).stream().map(HEX::parseHex).toList();
  }

  byte[] frame(byte[] message) {
    return HEX.parseHex(ask("frame", 0, 0, message).get(0));
  }

  @Override
  public void close() {
    process.destroy();
  }

  private synchronized List<String> ask(String verb, int robot, long number, byte... bytes) {
    String hex = bytes.length == 0 ? "-" : HEX.formatHex(bytes);
    questions.println(verb + " " + robot + " " + number + " " + hex);
    try {
      String answer = answers.readLine();
      assertThat(answer).as("the firmware's answer; none means that it crashed").isNotNull();
      return Stream.of(answer.split(" ")).filter(word -> !word.isEmpty()).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
