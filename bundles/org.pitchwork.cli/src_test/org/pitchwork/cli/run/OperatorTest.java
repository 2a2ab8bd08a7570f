package org.pitchwork.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchwork.api.referee.TeamRequest;
import org.pitchwork.runtime.report.Order;
import org.pitchwork.runtime.safety.Interlock;

class OperatorTest {
  private final Interlock interlock = new Interlock();
  private final CountDownLatch quit = new CountDownLatch(1);
  private final List<Order> orders = new ArrayList<>();
  private final Operator operator =
      new Operator(interlock, orders::add, quit::countDown, new PrintWriter(Writer.nullWriter()));

  @ParameterizedTest
  @ValueSource(
      strings = {"", " ", "stop", "sdkjf", "armm", "bench", "bench 16", "play -1", "advantage"})
  void whateverIsTypedInAHurryIsAnEmergencyStop(String line) {
    assertThat(operator.obey(line)).startsWith("EMERGENCY STOP");
    assertThat(operator.obey("arm")).isEqualTo("type 'release' first");
    assertThat(interlock.isArmed()).isFalse();
    operator.obey("Release\r");
    assertThat(interlock.isEmergencyStopped()).isFalse();
  }

  @Test
  void robotsAreBenchedAndTheControllerIsAskedWithoutAStop() {
    List.of("bench 3", " Play  15", "substitute", "substitute off", "advantage on", "advantage off")
        .forEach(operator::obey);

    assertThat(orders)
        .containsExactly(
            new Order.Bench(3, true),
            new Order.Bench(15, false),
            new Order.Ask(TeamRequest.substitution(true)),
            new Order.Ask(TeamRequest.substitution(false)),
            new Order.Ask(TeamRequest.advantage(true)),
            new Order.Ask(TeamRequest.advantage(false)));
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
