package org.pitchwork.system.venue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.api.referee.TeamRequest;
import org.pitchwork.api.world.Ball;
import org.pitchwork.benchmarks.soccer.FaultyTeam.Fault;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.setup.Setup;

class KeeperTest extends Staging {
  @BeforeEach
  void placeFieldPlayers() {
    situation
        .robot(BLUE, 1, -1, 0, 0)
        .robot(BLUE, 2, -2, 1, 0)
        .robot(BLUE, 3, -2, -2, 0)
        .ball(1, 1);
  }

  @Test
  void aGuardBlocksAShotFromOutsideTheAreaWhileTheKeeperIsMissing() {
    situation
        .robot(YELLOW, 1, 1.12, 1.02, 3.3)
        .command("free-kick yellow")
        .at(
            3,
            match -> {
              assertThat(blue.report().intents().values())
                  .filteredOn(it -> it.role().equals("guard"))
                  .hasSize(1);
              match
                  .simulator()
                  .place(Ball.restingAt(new Vec2(-2, 0.45)).kicked(new Vec2(-5, -0.9), 0));
            })
        .always("not blue in -4.5 -1.05 -3.45 1.05")
        .always("no goal by yellow");
    verify(5);
    assertThat(blue.requests).as("not while the game runs").isEmpty();
  }

  @Test
  void aDeadKeeperIsReplacedInTheNextStop() {
    blue.faults.put(0, Fault.SWITCHED_OFF);
    situation
        .robot(BLUE, 0, -4.2, 0.7, 0)
        .command("stop")
        .eventually(
            "another is in goal",
            match ->
                IntStream.of(1, 2, 3)
                    .anyMatch(id -> blue.role(id).equals("keeper") && place(match, id).x() < -3.8));
    verify(8);
    assertThat(blue.requests)
        .singleElement()
        .extracting(TeamRequest::kind)
        .isEqualTo(TeamRequest.Kind.KEEPER);
  }

  @Test
  void aKeeperThatAPersonNamesStaysThoughItIsAbsent() {
    situation
        .robot(BLUE, 0, -4.2, 0, 0)
        .command("stop")
        .at(0.5, match -> match.referee().setKeeper(BLUE, 9));
    verify(4);
    assertThat(blue.requests).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"stop, true, 1", "stop, false, 0", "halt, true, 0", "timeout blue, true, 0"})
  void aKeeperThatNeverCameIsReplacedOnlyInAStopAndIfTheSetupAllows(
      String command, boolean allowed, int requests) {
    setup = Setup.parse("nodes.soccer.replace-keeper = " + allowed, plugins);
    situation.command(command);
    verify(3);
    assertThat(blue.requests).hasSize(requests);
  }
}
