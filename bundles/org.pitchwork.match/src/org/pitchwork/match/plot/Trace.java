package org.pitchwork.match.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.Match;
import org.pitchwork.sim.physics.Touch;
import org.pitchwork.sim.physics.Truth;
import org.pitchwork.sim.referee.Call;
import org.pitchwork.sim.settings.Words;

/** Where everything went in a stretch of time, kept for a {@link Plot}. */
public final class Trace {
  /** Seconds between the frames that are kept; a little under three camera frames. */
  private static final double SPACING = 0.045;

  /** A robot with its role, which is empty if unknown. */
  public record Player(Robot robot, String role) {}

  record Frame(
      double time, Optional<Ball> ball, List<Player> players, Optional<RefereeMessage> referee) {}

  /** Something that happened at a spot; a kick has no text. */
  record Mark(double time, Vec2 position, String text) {}

  final List<Frame> frames = new ArrayList<>();
  final List<Mark> marks = new ArrayList<>();
  Field field;
  double origin;
  private int callsSeen;

  public Trace(Field field) {
    this.field = field;
  }

  /** Returns a trace that follows a match's truth, from {@code start} in simulated seconds on. */
  public static Trace of(Match match, double start) {
    var trace = new Trace(match.simulator().field());
    match
        .simulator()
        .watch(
            truth -> {
              if (truth.time() >= start) {
                trace.follow(match, truth);
              }
            });
    return trace;
  }

  /** Has captions count their times from this moment. */
  public Trace countingFrom(double time) {
    origin = time;
    return this;
  }

  public void setField(Field newField) {
    field = newField;
  }

  public boolean isEmpty() {
    return frames.isEmpty();
  }

  /** Tells whether a frame at that time is far enough from the last to be worth adding. */
  public boolean wants(double time) {
    return frames.isEmpty() || time - frames.get(frames.size() - 1).time() >= SPACING;
  }

  public void add(
      double time, Optional<Ball> ball, List<Player> players, Optional<RefereeMessage> referee) {
    frames.add(new Frame(time, ball, List.copyOf(players), referee));
  }

  private void follow(Match match, Truth truth) {
    for (Touch touch : truth.touches()) {
      if (touch.kick()) {
        marks.add(new Mark(truth.time(), touch.position(), ""));
      }
    }
    for (List<Call> calls = match.referee().calls(); callsSeen < calls.size(); callsSeen++) {
      Call call = calls.get(callsSeen);
      String by = call.team().map(team -> " " + Words.of(team)).orElse("");
      marks.add(new Mark(call.time(), call.position(), call.kind().word() + by));
    }
    if (wants(truth.time()) || !truth.touches().isEmpty()) {
      add(
          truth.time(),
          Optional.of(truth.ball()),
          truth.robots().stream().map(r -> new Player(r, role(match, r.team(), r.id()))).toList(),
          Optional.of(match.referee().message()));
    }
  }

  private static String role(Match match, TeamColor team, int id) {
    return match
        .report(team)
        .map(report -> report.intents().get(id))
        .map(intent -> intent.role())
        .orElse("");
  }
}
