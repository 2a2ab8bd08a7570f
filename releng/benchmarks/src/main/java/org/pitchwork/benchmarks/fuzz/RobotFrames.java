package org.pitchwork.benchmarks.fuzz;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.world.Robot;
import org.pitchwork.radio.serial.SerialMedium;
import org.pitchwork.radio.support.compact.CompactCodec;
import org.pitchwork.radio.support.compact.VelocityCodec;
import org.pitchwork.radio.support.compact.WheelCodec;

/**
 * The robot protocol and its serial framing at both ends: in Java, and in the C decoder, which is
 * compiled with the sanitizers for addresses and undefined behaviour.
 */
public final class RobotFrames implements FuzzTarget {
  private static final int LONGEST = 0xFFFF;

  private final Process decoder;

  public RobotFrames() throws IOException, InterruptedException {
    Path program = Files.createTempFile("decoder-fuzz", "");
    program.toFile().deleteOnExit();
    var compile = new ProcessBuilder("cc", "-g", "-Ifirmware", "-o", program.toString());
    compile.command().addAll(List.of("-fsanitize=address,undefined", "-fno-sanitize-recover=all"));
    compile.command().add("firmware/pitchwork_robot.c");
    compile.command().add("releng/benchmarks/src/main/c/decoder_fuzz.c");
    if (compile.directory(Samples.ROOT.toFile()).inheritIO().start().waitFor() != 0) {
      throw new IOException("the decoder does not compile; this needs gcc with its sanitizers");
    }
    // It ends with its input, when this process does.
    decoder =
        new ProcessBuilder(program.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
  }

  @Override
  public List<byte[]> samples() {
    List<RobotCommand> team =
        IntStream.range(0, Robot.ID_COUNT).mapToObj(RobotCommand::stop).toList();
    return List.of(
        new VelocityCodec().encode(team.subList(2, 5), 7),
        new WheelCodec().encode(team, 255),
        HexFormat.of().parseHex("1307313B60507C89"),
        HexFormat.of().parseHex("00091307313B60507C8900"));
  }

  /** Puts the CRC right in half of the cases. */
  @Override
  public byte[] invent(Random random, byte[] mutant) {
    if (mutant.length > 2 && random.nextBoolean()) {
      int end = mutant.length - 2;
      ByteBuffer.wrap(mutant).putShort(end, (short) CompactCodec.crc(mutant, end));
    }
    return mutant;
  }

  @Override
  public void consume(byte[] input) throws IOException {
    decode(input);
    var line = new ScriptedLine();
    var station = new SerialMedium(line, true, LONGEST);
    for (line.deliver(input); line.hasMore(); ) {
      station.read().forEach(arrival -> decode(arrival.bytes()));
    }
    byte[] start = Arrays.copyOf(input, Math.min(input.length, LONGEST));
    var toDecoder = new DataOutputStream(decoder.getOutputStream());
    toDecoder.writeShort(start.length);
    toDecoder.write(start);
    toDecoder.flush();
    if (decoder.getInputStream().read() < 0) {
      throw new AssertionError("the C decoder has aborted");
    }
  }

  private static void decode(byte[] message) {
    for (RobotFeedback robot : new VelocityCodec().decode(message)) {
      if (robot.id() < 0 || robot.id() >= Robot.ID_COUNT || robot.kickerCharge().orElse(0) > 1) {
        throw new AssertionError("no robot can say " + robot);
      }
    }
  }
}
