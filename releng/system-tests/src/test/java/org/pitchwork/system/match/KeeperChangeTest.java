package org.pitchwork.system.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.world.TeamColor.BLUE;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.Match;
import org.pitchwork.match.net.TeamDesk;
import org.pitchwork.match.serve.Endpoints;
import org.pitchwork.match.serve.Server;
import org.pitchwork.match.serve.Terms;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.system.Stack;

/** The shipped team, whose keeper is missing, has our referee give it another. */
class KeeperChangeTest {
  /** Only ends a hang; nothing is judged by it. */
  private static final int MOST_STEPS = 300 * 60;

  private final Match match = new Match(Division.B, Settings.defaults(), 1);
  private final Plugins plugins = Stack.plugins();

  @Test
  void inTheSameProcess() {
    try (match) {
      match.join(BLUE, Setup.DEFAULT, plugins).lineUp().simulator().remove(BLUE, 0);
      match.referee().give(RefereeCommand.FORCE_START);
      match.play(4);
      assertThat(match.referee().keeper(BLUE)).isZero();

      match.referee().give(RefereeCommand.STOP);
      match.play(2);
      assertThat(match.referee().keeper(BLUE)).isBetween(1, 5);
    }
  }

  @Test
  void overTheTeamConnection() throws IOException {
    InetSocketAddress desk = freeAddress();
    InetSocketAddress whistle = freeAddress();
    var endpoints =
        new Endpoints(
            Map.of(),
            freeAddress(),
            List.of(),
            List.of(whistle),
            Optional.of(new TeamDesk.Door(desk, true)));
    Setup setup =
        Setup.parse(
            "[referee]\nteam-name = 'Blue'\naddress = '"
                + Addresses.show(whistle)
                + "'\ncontroller = '"
                + Addresses.show(desk)
                + "'",
            plugins);
    Simulator simulator = match.lineUp().simulator();
    simulator.remove(BLUE, 0);
    match.referee().give(RefereeCommand.STOP);
    try (var server =
            new Server(
                match, endpoints, new Terms(Terms.Start.NEVER, Set.of(), 4, 60), line -> {});
        TeamLoop team =
            TeamLoop.builder(setup, plugins)
                .clock(simulator.clock())
                .vision(simulator.openVision())
                .radio(simulator.radio(BLUE))
                .build()) {
      for (int i = 0; i < MOST_STEPS && match.referee().keeper(BLUE) == 0; i++) {
        server.step();
        if (i % 5 == 0) {
          team.cycle();
        }
      }
    }

    assertThat(match.referee().keeper(BLUE)).isBetween(1, 5);
  }

  private static InetSocketAddress freeAddress() throws IOException {
    try (var probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return (InetSocketAddress) probe.getLocalSocketAddress();
    }
  }
}
