package org.pitchwork.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.api.world.World;
import org.pitchwork.runtime.report.CycleReport;

/**
 * One immutable moment of a run. The ball and the robots are the truth in a simulation, and
 * otherwise what the team believed.
 *
 * @param time seconds on the run's clock
 * @param turned whether the ball and the robots are in axes that are vision's turned by half a turn
 * @param referee the newest message up to this moment
 * @param reports the newest cycle of each team that runs here
 */
public record Snapshot(
    double time,
    Field field,
    boolean turned,
    Optional<Ball> ball,
    List<Robot> robots,
    Optional<RefereeMessage> referee,
    Map<TeamColor, CycleReport> reports) {
  /** An empty field. */
  public static final Snapshot EMPTY =
      new Snapshot(
          0, Field.DIVISION_B, false, Optional.empty(), List.of(), Optional.empty(), Map.of());

  public Optional<CycleReport> report(TeamColor team) {
    return Optional.ofNullable(reports.get(team));
  }

  /** Returns the moment after this one, as a team saw it. */
  Snapshot next(TeamColor team, CycleReport report) {
    Optional<World> world = report.world();
    var seen = new ArrayList<Robot>();
    world.map(World::ours).ifPresent(seen::addAll);
    world.map(World::theirs).ifPresent(seen::addAll);
    List<Received<RefereeMessage>> heard = report.inputs().referee();
    return new Snapshot(
        report.time(),
        world.map(World::field).orElse(field),
        report.mirrored(),
        world.flatMap(World::ball),
        List.copyOf(seen),
        heard.isEmpty() ? referee : Optional.of(heard.get(heard.size() - 1).message()),
        Map.of(team, report));
  }
}
