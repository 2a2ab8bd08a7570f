package org.pitchwork.system.soccer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.match.scenario.Situation;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;

/** Situations in which blue runs a small tree in place of the whole team's. */
final class Drill {
  private Drill() {}

  /** Returns a situation in which the nodes run in turn, again and again, for blue 1. */
  static Situation of(Path folder, String nodes) {
    String xml =
        """
        <root BTCPP_format="4" main_tree_to_execute="Main">
          <BehaviorTree ID="Main"><SubTree ID="Drill" robot="1"/></BehaviorTree>
          <BehaviorTree ID="Drill"><Sequence>%s</Sequence></BehaviorTree>
        </root>
        """
            .formatted(nodes);
    try {
      Path file = Files.writeString(folder.resolve("drill.xml"), xml);
      return new Situation()
          .team(TeamColor.BLUE, Setup.DEFAULT.with(SetupKeys.TREE, file.toString()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
