package org.pitchwork.match.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.runtime.TeamBuilder;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.report.CycleReport;

/** A team of ours that plays on someone else's ground from the referee's own process. */
final class HomeTeam implements AutoCloseable {
  private final Inbox.Pictures pictures = new Inbox.Pictures();
  private final Inbox.Whistles whistles = new Inbox.Whistles();
  private final TeamLoop loop;
  private final Clock clock;
  private double due;

  private static class Inbox<T> {
    private final List<Received<T>> arrived = new ArrayList<>();

    static final class Pictures extends Inbox<VisionPacket> implements VisionSource {}

    static final class Whistles extends Inbox<RefereeMessage> implements RefereeSource {}

    void add(double time, T message) {
      arrived.add(new Received<>(time, message));
    }

    public List<Received<T>> poll() {
      List<Received<T>> all = List.copyOf(arrived);
      arrived.clear();
      return all;
    }
  }

  /** Starts a team on the wall clock, as {@code run} would. */
  HomeTeam(TeamBuilder builder, Clock clock) {
    this.clock = clock;
    loop = builder.clock(clock).vision(pictures).referee(whistles).build();
  }

  void see(double arrival, VisionPacket packet) {
    pictures.add(arrival, packet);
  }

  void hear(RefereeMessage message) {
    whistles.add(clock.now(), message);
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
}
