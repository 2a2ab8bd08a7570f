package org.pitchwork.match.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.match.RefereeLine;
import org.pitchwork.runtime.TeamBuilder;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.sim.referee.Referee;

/** A team of ours that plays on someone else's ground from the referee's own process. */
final class HomeTeam implements AutoCloseable {
  private final List<Received<VisionPacket>> pictures = new ArrayList<>();
  private final List<Received<RefereeMessage>> whistles = new ArrayList<>();
  private final TeamLoop loop;
  private final Clock clock;
  private double due;

  /** Starts a team on the wall clock, as {@code run} would. */
  HomeTeam(TeamBuilder builder, Clock clock, Referee referee, TeamColor color) {
    this.clock = clock;
    loop =
        builder
            .clock(clock)
            .vision(() -> drain(pictures))
            .referee(new RefereeLine(() -> drain(whistles), referee, color))
            .build();
  }

  void see(double arrival, VisionPacket packet) {
    pictures.add(new Received<>(arrival, packet));
  }

  void hear(RefereeMessage message) {
    whistles.add(new Received<>(clock.now(), message));
  }

  /** Runs a cycle if one is due. Those that were missed are dropped. */
  Optional<CycleReport> cycle() {
    double now = clock.now();
    if (now < due) {
      return Optional.empty();
    }
    due = Math.max(due + loop.setup().period(), now);
    return Optional.of(loop.cycle());
  }

  @Override
  public void close() {
    loop.close();
  }

  private static <T> List<T> drain(List<T> inbox) {
    List<T> all = List.copyOf(inbox);
    inbox.clear();
    return all;
  }
}
