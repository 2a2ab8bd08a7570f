package org.pitchwork.ssl.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.ssl.Packet;
import org.pitchwork.ssl.net.Datagram;

/** Two game controllers on one address. */
class ControllersTest {
  private static final int HALT = 0;
  private static final int STOP = 1;
  private static final int FORCE_START = 3;

  private final Notes notes = new Notes();
  private Controllers controllers = new Controllers("", "");
  private double now = 1000;

  private final class Sender {
    private final int host;
    private String blue = "";
    private int command;
    private int counter = 1;
    private double givenAt;

    Sender(int host, int command, double age) {
      this.host = host;
      this.command = command;
      givenAt = now - age;
    }

    void say(int next) {
      command = next;
      counter++;
      givenAt = now;
    }

    Datagram packet() throws UnknownHostException {
      Packet packet =
          new Packet()
              .whole(1, (long) (now * 1e6))
              .whole(2, 1)
              .whole(4, command)
              .whole(5, counter)
              .whole(6, (long) (givenAt * 1e6))
              .nested(7, Packet.team("", 0))
              .nested(8, Packet.team(blue, 0))
              .text(18, "gc" + host);
      var from =
          new InetSocketAddress(
              InetAddress.getByAddress(new byte[] {127, 0, 0, (byte) host}), 4000);
      return new Datagram(now, Optional.of(from), packet.toBuffer());
    }
  }

  @Test
  void aNewHaltOfEitherStopsUsAndWhoGoesOnFromItIsFollowed() throws UnknownHostException {
    var stray = new Sender(1, FORCE_START, 60);
    var real = new Sender(2, STOP, 5);
    assertThat(hear(stray, real)).containsOnly(RefereeCommand.FORCE_START);

    real.say(HALT);
    assertThat(hear(real, stray)).containsOnly(RefereeCommand.HALT);
    assertThat(controllers.trouble().orElseThrow())
        .contains("halted by a second game controller, 'gc2' at 127.0.0.2");
    assertThat(hear(stray)).as("also if it falls silent").containsOnly(RefereeCommand.HALT);

    real.say(STOP);
    assertThat(hear(real, stray)).containsOnly(RefereeCommand.STOP);
    assertThat(controllers.trouble()).isEmpty();
  }

  @Test
  void aStraysHaltEndsWithOurControllersNextCommand() throws UnknownHostException {
    var real = new Sender(1, FORCE_START, 5);
    hear(real);
    var stray = new Sender(2, HALT, 0);
    assertThat(hear(stray, real)).containsOnly(RefereeCommand.HALT);

    real.say(STOP);
    assertThat(hear(real, stray)).containsOnly(RefereeCommand.STOP);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void oneThatIdlesInAHaltDoesNotStopUsWhicheverIsHeardFirst(boolean idlerFirst)
      throws UnknownHostException {
    var idler = new Sender(1, HALT, 600);
    var real = new Sender(2, FORCE_START, 20);
    hear(idlerFirst ? idler : real);

    assertThat(hear(real, idler)).containsOnly(RefereeCommand.FORCE_START);
  }

  @Test
  void oneThatHasJustBeenStartedDoesNotStopUs() throws UnknownHostException {
    var real = new Sender(1, FORCE_START, 20);
    var started = new Sender(2, HALT, 0);
    started.counter = 0;

    assertThat(hear(real, started)).containsOnly(RefereeCommand.FORCE_START);
  }

  @Test
  void aHaltThatWeSawGivenIsNotEndedByAnother() throws UnknownHostException {
    var real = new Sender(1, STOP, 5);
    var stray = new Sender(2, STOP, 5);
    hear(real, stray);
    real.say(HALT);
    hear(real, stray);
    stray.say(FORCE_START);

    assertThat(hear(stray, real)).containsOnly(RefereeCommand.HALT);
  }

  @Test
  void theOneThatHasOurNameIsPreferred() throws UnknownHostException {
    controllers = new Controllers("", "Us");
    var stray = new Sender(1, FORCE_START, 0);
    var real = new Sender(2, HALT, 600);
    real.blue = "Us";
    hear(stray);

    assertThat(hear(real, stray)).containsOnly(RefereeCommand.HALT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gc2", "127.0.0.2", "127.0.0.2:4000"})
  void aPinnedControllerIsTheOnlyOneHeard(String pin) throws UnknownHostException {
    controllers = new Controllers(pin, "");
    var stray = new Sender(1, FORCE_START, 0);
    assertThat(hear(stray)).isEmpty();
    assertThat(notes.warning(now).orElseThrow())
        .contains("ignoring the game controller 'gc1'", pin);

    stray.say(HALT);
    assertThat(hear(stray, new Sender(2, STOP, 5))).containsOnly(RefereeCommand.STOP);
  }

  /** Returns the commands that come through in a second in which these send in turn. */
  private List<RefereeCommand> hear(Sender... senders) throws UnknownHostException {
    var heard = new ArrayList<RefereeCommand>();
    for (int i = 0; i < 10; i++) {
      now += 0.1;
      for (Sender sender : senders) {
        controllers
            .decode(sender.packet(), notes)
            .ifPresent(message -> heard.add(message.command()));
      }
    }
    return heard;
  }
}
