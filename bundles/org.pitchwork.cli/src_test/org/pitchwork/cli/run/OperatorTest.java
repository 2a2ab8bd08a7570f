package org.pitchwork.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchwork.runtime.safety.Interlock;

class OperatorTest {
  private final Interlock interlock = new Interlock();
  private final CountDownLatch quit = new CountDownLatch(1);
  private final Operator operator =
      new Operator(interlock, quit::countDown, new PrintWriter(Writer.nullWriter()));

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "stop", "sdkjf", "armm"})
  void whateverIsTypedInAHurryIsAnEmergencyStop(String line) {
    assertThat(operator.obey(line)).startsWith("EMERGENCY STOP");
    assertThat(operator.obey("arm")).isEqualTo("type 'release' first");
    assertThat(interlock.isArmed()).isFalse();
    operator.obey("Release\r");
    assertThat(interlock.isEmergencyStopped()).isFalse();
  }

  @Test
  void theKickerIsArmedByAWordOfItsOwn() {
    operator.obey("disarm");
    assertThat(operator.obey("kicker")).isEqualTo("type 'arm' first");
    operator.obey("arm");
    assertThat(interlock.isKickerArmed()).isFalse();
    operator.obey("kicker");
    assertThat(interlock.isKickerArmed()).isTrue();
  }

  @Test
  @Timeout(60)
  void theRunEndsWhenTheEmergencyStopIsOutOfReach() throws InterruptedException {
    operator.listen(new ByteArrayInputStream(new byte[] {'\n'}));
    quit.await();
    assertThat(interlock.isEmergencyStopped()).isTrue();
  }
}
