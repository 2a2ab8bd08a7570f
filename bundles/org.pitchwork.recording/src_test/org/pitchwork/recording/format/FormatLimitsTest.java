package org.pitchwork.recording.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.ByteBuffer;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.ssl.log.LogRecord;

class FormatLimitsTest {
  @Test
  void theListsOfOneRecordHoldHalfAMillionItems() {
    var out = new Out();
    out.list(Collections.nCopies(500_000, true), Out::flag);
    out.list(Collections.nCopies(1, true), Out::flag);
    var in = new In(out.finish());

    assertThat(in.list(In::flag)).hasSize(500_000);
    assertThatIllegalArgumentException().isThrownBy(() -> in.list(In::flag));
  }

  @ParameterizedTest
  @CsvSource({"4097, 1", "17, 1048576"})
  void ofPacketsThatNoCycleFollowsTheOldestAreLetGo(int count, int bytes) {
    var packets = new Packets();
    ByteBuffer payload = ByteBuffer.allocate(bytes);
    for (int i = 0; i < count; i++) {
      packets.add(new LogRecord(i, LogRecord.VISION, payload));
    }

    assertThat(packets.remove().nanos()).isEqualTo(1);
  }
}
