package org.pitchwork.sim.referee;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.referee.TeamInfo;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;

/** Takes the game's state from someone else's referee, so that our rules can judge that match. */
final class Follower {
  private final Game game;
  private final Notebook notebook;
  private @Nullable RefereeMessage last;

  Follower(Game game, Notebook notebook) {
    this.game = game;
    this.notebook = notebook;
  }

  /** Takes a message; {@code late} is how many seconds ago the teams got it. */
  void follow(RefereeMessage message, double late, Vec2 ball) {
    game.following = true;
    if (last == null
        || message.counter() != last.counter()
        || !message.command().equals(last.command())) {
      endPlacement(message.command(), ball);
      game.give(message.command());
      game.postpone(-late);
    }
    last = message;
    game.stage = message.stage();
    game.next = message.next().orElse(null);
    game.spot = message.designatedPosition().orElse(null);
    message.positiveHalf().ifPresent(team -> game.pitch.positiveHalf = team);
    for (TeamColor team : TeamColor.values()) {
      TeamInfo info = message.team(team);
      TeamRecord record = game.team(team);
      record.name = info.name().isBlank() ? record.name : info.name();
      record.keeper = info.keeper();
      record.statedRobots = OptionalInt.of(info.allowedRobots().orElse(Robot.ID_COUNT));
    }
  }

  /** The other referee may end a placement before ours has; then it counts as it stands. */
  private void endPlacement(RefereeCommand command, Vec2 ball) {
    List<Call> calls = notebook.calls();
    boolean open = game.phase == Phase.PLACEMENT && !command.equals(RefereeCommand.HALT);
    double began = game.now() - game.age();
    for (int i = calls.size() - 1; open && i >= 0 && calls.get(i).time() > began; i--) {
      Call.Kind kind = calls.get(i).kind();
      open = kind != Call.Kind.PLACEMENT_SUCCEEDED && kind != Call.Kind.PLACEMENT_FAILED;
    }
    if (open && game.spot != null) {
      boolean there = ball.distanceTo(game.spot) <= PlacementRule.TOLERANCE + game.sight.metres();
      Call.Kind kind = there ? Call.Kind.PLACEMENT_SUCCEEDED : Call.Kind.PLACEMENT_FAILED;
      notebook.note(new Call(game.now(), kind, Optional.of(game.owner), OptionalInt.empty(), ball));
    }
  }
}
