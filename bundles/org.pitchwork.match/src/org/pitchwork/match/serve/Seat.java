package org.pitchwork.match.serve;

import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.match.net.Line;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.settings.Words;
import org.pitchwork.ssl.server.SynchronousService;

/**
 * One outside team. In lock-step it owes an answer for each instant of vision; once it has opened a
 * synchronous connection, it owes the next request instead.
 */
final class Seat {
  final TeamColor team;
  private final RadioTransport radio;
  private final boolean lockStep;
  private final Consumer<String> news;

  /**
   * In lock-step, the newest command for each robot. They go out together, so that a seed repeats.
   */
  private final Map<Integer, RobotCommand> held = new TreeMap<>();

  private @Nullable Line line;
  private @Nullable SynchronousService steps;
  private boolean stepping;

  /** What is left of the step; a rest below half a tick counts towards the next. */
  private double ticksLeft;

  private int ticksSinceSent;
  private boolean heard;
  private boolean owing;
  private long quietSince = System.nanoTime();

  Seat(TeamColor team, RadioTransport radio, boolean lockStep, Consumer<String> news) {
    this.team = team;
    this.radio = radio;
    this.lockStep = lockStep;
    this.news = news;
  }

  void command(List<RobotCommand> commands) {
    hear();
    if (lockStep) {
      commands.forEach(command -> held.put(command.id(), command));
      owing = false;
    } else {
      radio.send(commands);
    }
  }

  /** Takes a synchronous connection, unless the team has one. */
  void connect(Line newLine, SynchronousService service) {
    if (line != null) {
      newLine.hangUp();
      return;
    }
    line = newLine;
    steps = service;
    newLine.listen(
        () -> {},
        () -> {
          line = null;
          stepping = false;
          owing = true;
          news.accept(Words.of(team) + " has hung up");
        });
  }

  /** Answers a step that is done, and begins the next if it has been asked for. */
  void converse(Collection<CameraFrame> frames) {
    while (line != null && steps != null) {
      if (stepping && ticksLeft >= 0.5) {
        return;
      }
      if (stepping) {
        stepping = false;
        quietSince = System.nanoTime();
        line.send(steps.end(frames));
        continue;
      }
      Optional<ByteBuffer> request = line.take();
      if (request.isEmpty()) {
        return;
      }
      hear();
      held.clear();
      ticksSinceSent = 0;
      ticksLeft += steps.begin(request.get(), Simulator.FRAME) / Server.TICK;
      stepping = true;
    }
  }

  /** Learns that an instant of vision has gone out. */
  void ask() {
    if (lockStep && !owing) {
      owing = true;
      quietSince = System.nanoTime();
    }
  }

  /** Passes on what was held back. The match is about to go on by one tick. */
  void tick() {
    // A step that is longer than a frame repeats its commands, or the robots would stop.
    if (!held.isEmpty() && (!stepping || ticksSinceSent % Server.TICKS_A_FRAME == 0)) {
      radio.send(List.copyOf(held.values()));
    }
    if (stepping) {
      ticksSinceSent++;
      ticksLeft--;
    } else {
      held.clear();
    }
  }

  /** Tells whether the match must wait for this team. */
  boolean owes() {
    return line == null ? owing : !stepping;
  }

  boolean isLockStep() {
    return lockStep;
  }

  boolean wasHeard() {
    return heard;
  }

  /** Returns the real seconds for which it has owed an answer or, in real time, been silent. */
  double quietFor() {
    return lockStep && !owes() ? 0 : (System.nanoTime() - quietSince) / 1e9;
  }

  /** Does not hold against it the time for which the match has stood still. */
  void excuse() {
    quietSince = System.nanoTime();
  }

  private void hear() {
    if (!heard) {
      news.accept(Words.of(team) + " has connected");
    }
    heard = true;
    quietSince = System.nanoTime();
  }
}
