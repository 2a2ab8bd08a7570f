package org.pitchwork.radio.serial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CobsTest {
  @ParameterizedTest
  @CsvSource({"00, 00010100", "11220033, 00031122023300", "11000000, 00021101010100"})
  void replacesEachZeroByTheDistanceToTheNext(String message, String frame) {
    assertThat(Cobs.frame(HexFormat.of().parseHex(message))).asHexString().isEqualTo(frame);
  }

  @ParameterizedTest
  @ValueSource(ints = {253, 254, 255, 508, 1000})
  void longRunsWithoutAZeroSurvive(int length) {
    byte[] message = new byte[length];
    Arrays.fill(message, (byte) 7);
    assertThat(new Cobs().accept(Cobs.frame(message))).containsExactly(message);
    byte[] endingInZero = Arrays.copyOf(message, length + 1);
    assertThat(new Cobs().accept(Cobs.frame(endingInZero))).containsExactly(endingInZero);
  }

  @Property(tries = 200, seed = "1")
  void noiseNeverCostsTheNextMessage(
      @ForAll @Size(max = 50) byte[] noise, @ForAll @Size(min = 1, max = 300) byte[] message) {
    var reader = new Cobs();
    reader.accept(noise);
    assertThat(reader.accept(Cobs.frame(message))).last().isEqualTo(message);
  }

  @Test
  void aFrameOfOverAKilobyteIsDropped() {
    assertThat(new Cobs().accept(Cobs.frame(new byte[1023]))).hasSize(1);
    assertThat(new Cobs().accept(Cobs.frame(new byte[1024]))).isEmpty();
  }
}
