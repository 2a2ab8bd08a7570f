package org.pitchwork.system.venue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.world.TeamColor.BLUE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.api.referee.TeamRequest;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.report.Order;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;

class RequestsTest extends Staging {
  private static final String TREE =
      """
      <root BTCPP_format="4">
        <BehaviorTree ID="Coach">
          <Sequence>
            <ChooseAdvantage/>
            <FindHandicapped handicap="BENCHED;NO_DRIVE"/>
            <RequestSubstitution/>
            <RequestKeeper robot="2"/>
          </Sequence>
        </BehaviorTree>
      </root>
      """;

  @Test
  void aTreeAsksOnceForEachOccasion(@TempDir Path folder) throws IOException {
    setup =
        Setup.DEFAULT.with(
            SetupKeys.TREE, Files.writeString(folder.resolve("coach.xml"), TREE).toString());
    situation.robot(BLUE, 1, -1, 0, 0).command("stop");
    for (int step = 1; step <= 3; step++) {
      var order = new Order.Bench(1, step != 2);
      situation.at(0.2 * step, match -> blue.loop().tell(order));
    }
    verify(1);

    assertThat(blue.loop().playsOn()).isTrue();
    assertThat(blue.requests)
        .contains(TeamRequest.advantage(true))
        .filteredOn(request -> request.kind() != TeamRequest.Kind.PLAY_ON)
        .containsExactly(
            TeamRequest.substitution(true),
            TeamRequest.keeper(2),
            TeamRequest.substitution(true),
            TeamRequest.keeper(2));
  }

  @Test
  void theOperatorIsToldOfARequestThatCannotBeSent() {
    try (TeamLoop team =
        TeamLoop.builder(setup, plugins)
            .vision(List::of)
            .referee(List::of)
            .radio(commands -> {})
            .build()) {
      team.tell(new Order.Ask(TeamRequest.substitution(true)));

      assertThat(team.cycle().stages())
          .anyMatch(stage -> stage.status().reason().startsWith("cannot ask for a substitution"));
    }
  }
}
