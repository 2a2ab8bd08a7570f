package org.pitchwork.match.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.io.IOException;
import java.net.Socket;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.sim.referee.Call;

/** The messages are written out from the league's field numbers, not made by our own code. */
class TeamConnectionTest {
  private static final String OK = "\n\u0004\b\u0001 \u0002";
  private static final String AS_BLUE = "0a04426c7565";
  private static final String KEEPER_3 = "1003";
  private static final String SUBSTITUTE = "2001";

  private final Client client = new Client(new Terms(Terms.Start.NEVER, Set.of(), 1, 60));

  TeamConnectionTest() throws IOException {}

  @AfterEach
  void close() {
    client.close();
  }

  @Test
  void changesTheKeeperInAStoppageOnly() throws IOException {
    Socket team = connect();
    assertThat(ask(team, AS_BLUE)).isEqualTo(OK);

    client.match.referee().give(RefereeCommand.FORCE_START);
    assertThat(ask(team, KEEPER_3)).contains("only while the game is stopped");
    client.match.referee().give(RefereeCommand.STOP);
    assertThat(ask(team, KEEPER_3)).isEqualTo(OK);

    assertThat(client.match.referee().message().blue().keeper()).isEqualTo(3);
  }

  @Test
  void passesOnAWishToSubstitute() throws IOException {
    Socket team = connect();
    ask(team, AS_BLUE);
    assertThat(ask(team, SUBSTITUTE)).isEqualTo(OK);

    client.match.referee().startMatch(BLUE);
    client.match.advance(0.1);

    assertThat(client.match.referee().calls())
        .singleElement()
        .matches(call -> call.is(Call.Kind.SUBSTITUTION, BLUE));
  }

  @Test
  void refusesAStrangerAndASecondConnectionUntilTheFirstIsGone() throws IOException {
    assertThat(ask(connect(), "0a0158")).contains("the teams are named 'Blue' and 'Yellow'");
    Socket first = connect();
    ask(first, AS_BLUE);
    assertThat(ask(connect(), AS_BLUE)).contains("connected already");

    first.close();
    assertThat(ask(connect(), AS_BLUE)).isEqualTo(OK);
  }

  @Test
  void teamsOfOneNameMustStateTheirColour() throws IOException {
    client.match.referee().setName(YELLOW, "Blue");
    assertThat(ask(connect(), AS_BLUE)).contains("state your colour");

    Socket team = connect();
    ask(team, AS_BLUE + "1801");
    ask(team, KEEPER_3);
    assertThat(client.match.referee().keeper(YELLOW)).isEqualTo(3);
  }

  private Socket connect() throws IOException {
    Socket socket = client.connect(client.desk);
    assertThat(client.read(socket)).isEqualTo(OK);
    return socket;
  }

  private String ask(Socket socket, String hex) throws IOException {
    Client.write(socket, hex);
    return client.read(socket);
  }
}
