package org.pitchwork.benchmarks.soccer;

import static org.pitchwork.api.world.TeamColor.BLUE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.referee.TeamRequest;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.match.Match;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.sim.Simulator;

/** Blue, on a radio that can break its robots, and with a controller that grants each keeper. */
public final class FaultyTeam implements AutoCloseable {
  /** What can be wrong with a robot, and the handicap that it should come to have. */
  public enum Fault {
    /** It neither hears nor replies. */
    SWITCHED_OFF(Handicap.NO_DRIVE),
    /** It replies, and stands. */
    STALLED(Handicap.NO_DRIVE),
    /** It drives at a right angle to what it is told, as with a cover that is put on askew. */
    ASKEW(Handicap.NO_DRIVE),
    DEAD_KICKER(Handicap.NO_KICKER),
    /** Its kicker is dead, and it says so. */
    EMPTY_KICKER(Handicap.NO_KICKER),
    DEAD_DRIBBLER(Handicap.NO_DRIBBLER);

    public final Handicap handicap;

    Fault(Handicap handicap) {
      this.handicap = handicap;
    }
  }

  public final Map<Integer, Fault> faults = new TreeMap<>();
  public final List<TeamRequest> requests = new ArrayList<>();

  private Optional<TeamLoop> loop = Optional.empty();
  private Optional<CycleReport> report = Optional.empty();

  /** Takes blue's place in a match, and runs a cycle with each frame. */
  public void join(Match match, Setup setup, Plugins plugins) {
    Simulator simulator = match.simulator();
    TeamLoop team =
        TeamLoop.builder(setup.with(SetupKeys.DIVISION, simulator.division().name()), plugins)
            .clock(simulator.clock())
            .vision(simulator.openVision())
            .referee(controller(match))
            .radio(radio(simulator.radio(BLUE)))
            .build();
    loop = Optional.of(team);
    simulator.watch(truth -> report = Optional.of(team.cycle()));
  }

  public TeamLoop loop() {
    return loop.orElseThrow();
  }

  public CycleReport report() {
    return report.orElseThrow();
  }

  public boolean has(int id, Handicap handicap) {
    return report().world().filter(world -> world.has(id, handicap)).isPresent();
  }

  /** Returns a robot's role, or "" if it has none. */
  public String role(int id) {
    return report().intents().getOrDefault(id, Intent.stand()).role();
  }

  @Override
  public void close() {
    loop.ifPresent(TeamLoop::close);
  }

  private RefereeSource controller(Match match) {
    RefereeSource whistle = match.simulator().openReferee();
    return new RefereeSource() {
      @Override
      public List<Received<RefereeMessage>> poll() {
        return whistle.poll();
      }

      @Override
      public boolean request(TeamRequest request) {
        requests.add(request);
        if (request.kind() == TeamRequest.Kind.KEEPER) {
          match.referee().setKeeper(BLUE, request.robot());
        }
        return true;
      }
    };
  }

  private RadioTransport radio(RadioTransport sound) {
    return new RadioTransport() {
      @Override
      public void send(List<RobotCommand> commands) {
        sound.send(commands.stream().map(FaultyTeam.this::asCarriedOut).toList());
      }

      @Override
      public List<Received<RobotFeedback>> poll() {
        return sound.poll().stream()
            .filter(reply -> faults.get(reply.message().id()) != Fault.SWITCHED_OFF)
            .map(reply -> new Received<>(reply.time(), asReported(reply.message())))
            .toList();
      }
    };
  }

  private RobotCommand asCarriedOut(RobotCommand sent) {
    Fault fault = faults.get(sent.id());
    if (fault == null) {
      return sent;
    }
    if (fault == Fault.SWITCHED_OFF || fault == Fault.STALLED) {
      return RobotCommand.stop(sent.id());
    }
    return new RobotCommand(
        sent.id(),
        fault == Fault.ASKEW ? sent.velocity().toField(Rotation.ofDegrees(90)) : sent.velocity(),
        sent.wheels(),
        sent.kick().filter(kick -> fault.handicap != Handicap.NO_KICKER),
        fault == Fault.DEAD_DRIBBLER ? 0 : sent.dribble(),
        sent.chargeKicker());
  }

  private RobotFeedback asReported(RobotFeedback reply) {
    return new RobotFeedback(
        reply.id(),
        reply.touchesBall(),
        reply.battery(),
        OptionalDouble.of(faults.get(reply.id()) == Fault.EMPTY_KICKER ? 0 : 1),
        reply.signal());
  }
}
