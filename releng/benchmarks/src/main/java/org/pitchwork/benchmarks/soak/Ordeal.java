package org.pitchwork.benchmarks.soak;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeCommand.Kind;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.safety.Interlock;
import org.pitchwork.sim.Simulator;

/** Rounds of play, each of which ends in one or two faults that strike while robots are running. */
final class Ordeal implements AutoCloseable {
  /** Seconds after a fault within which the team must be playing again. */
  private static final double MOST_TO_RECOVER = 15;

  /** Seconds after which the ball is put elsewhere, in case that no robot has far to go. */
  private static final double NEW_BALL = 3;

  /** Seconds that a team may brake at the end of a run. */
  private static final double MOST_TO_END = 8;

  private final Venue venue;
  private final Dice dice;
  private final Inspector inspector;
  private final LinkFaults links;
  private final PluginFaults plugins;
  private final TreeFaults trees;
  private final SortedMap<String, Integer> counts = new TreeMap<>();
  private final List<Fault> faults = new ArrayList<>();
  private List<String> lastFaults = List.of();

  Ordeal(Venue venue, Inspector inspector, Dice dice) throws IOException {
    this.venue = venue;
    this.inspector = inspector;
    this.dice = dice;
    links = new LinkFaults(venue, dice);
    plugins = new PluginFaults(venue, dice);
    trees = new TreeFaults(venue, dice);
  }

  /** Starts and ends with robots running. */
  void round() throws IOException {
    int first = anyPart();
    int second = anyPart();
    if (dice.chance(0.03)) {
      note(List.of("the run ends"));
      brakeToTheEnd();
      idle(Inspector.MOST_TO_STAND + 1);
    } else if (dice.chance(0.02)) {
      note(List.of("the computer freezes"));
      venue.air.spoil(1, Status.OK);
      idle(dice.between(0.1, 30));
      venue.air.mend();
    } else {
      faults.add(faultIn(first));
      if (second != first && dice.chance(0.3)) {
        faults.add(faultIn(second));
      }
      note(faults.stream().map(Fault::name).toList());
      play(dice.chance(0.25) ? dice.between(0.01, 1) : dice.between(2, dice.chance(0.1) ? 15 : 4));
      faults.forEach(fault -> fault.mend().run());
      faults.clear();
    }
    getGoing();
    restart();
    getGoing();
  }

  /** Arms the team and starts the game, until it runs. */
  void getGoing() {
    venue.simulator.referee().give(RefereeCommand.FORCE_START);
    double end = venue.now() + MOST_TO_RECOVER;
    double newBall = 0;
    CycleReport report;
    do {
      venue.team.interlock().arm();
      venue.team.interlock().armKicker();
      if (venue.now() > newBall) {
        venue.simulator.place(Ball.restingAt(somewhere()));
        newBall = venue.now() + NEW_BALL;
      }
      report = step();
      if (venue.now() > end) {
        throw new Breach(
            "the team does not play again: "
                + report.braking()
                + report.stages().stream().filter(it -> !it.status().equals(Status.OK)).toList()
                + report.world()
                + venue.ourRobots());
      }
    } while (!inspector.isInPlay(report));
  }

  /** Does what a live run does before it closes its team. */
  void brakeToTheEnd() {
    double end = venue.now() + MOST_TO_END;
    do {
      venue.advance();
      inspector.checkField(true);
      if (venue.now() > end) {
        throw new Breach("braking does not end");
      }
    } while (!venue.team.brake());
  }

  /** Lets time pass without a cycle. */
  void idle(double seconds) {
    for (double left = seconds; left > 0; left -= Simulator.FRAME) {
      venue.advance();
      inspector.checkField(true);
    }
  }

  SortedMap<String, Integer> counts() {
    return counts;
  }

  List<String> lastFaults() {
    return lastFaults;
  }

  @Override
  public void close() {
    plugins.close();
  }

  /**
   * Returns a slot's place, or one after them for the tree or the operator. Most befalls vision.
   */
  private int anyPart() {
    return dice.chance(0.25) ? Slot.ALL.indexOf(Slot.VISION) : dice.below(Slot.ALL.size() + 2);
  }

  /** Two faults are never in the same part, where one could undo the other. */
  private Fault faultIn(int part) throws IOException {
    if (part == Slot.ALL.size()) {
      return dice.chance(0.6) ? trees.reloaded() : plugins.inNodes();
    }
    if (part > Slot.ALL.size()) {
      return byOperator();
    }
    Slot<?> slot = Slot.ALL.get(part);
    if (!slot.isLink() || dice.chance(0.35)) {
      return plugins.in(slot);
    }
    return slot.equals(Slot.VISION)
        ? links.vision()
        : slot.equals(Slot.REFEREE) ? links.referee() : links.radio();
  }

  private Fault byOperator() {
    Interlock interlock = venue.team.interlock();
    interlock.emergencyStop();
    return Fault.stopping("emergency stop", interlock::release);
  }

  /** Plays on for a while, at times from a kick-off, a free kick, a penalty or a placement. */
  private void restart() {
    TeamColor team = dice.oneOf(List.of(TeamColor.values()));
    Kind kind = dice.oneOf(List.of(Kind.PREPARE_KICKOFF, Kind.PREPARE_PENALTY, Kind.FREE_KICK));
    if (dice.chance(0.1)) {
      venue.simulator.referee().orderPlacement(team, somewhere(), RefereeCommand.FORCE_START);
    } else if (dice.chance(0.3)) {
      venue.simulator.referee().give(RefereeCommand.of(kind, team));
      play(2);
      venue.simulator.referee().give(RefereeCommand.NORMAL_START);
    }
    play(dice.between(0, 6));
  }

  private void play(double seconds) {
    for (double left = seconds; left > 0; left -= Simulator.FRAME) {
      step();
    }
  }

  private CycleReport step() {
    venue.advance();
    CycleReport report = venue.cycle();
    inspector.checkCommands(report);
    inspector.checkField(faults.stream().anyMatch(fault -> fault.stops().getAsBoolean()));
    return report;
  }

  private void note(List<String> names) {
    lastFaults = names;
    names.forEach(name -> counts.merge(name, 1, Integer::sum));
  }

  private Vec2 somewhere() {
    return new Vec2(dice.between(-3, 3), dice.between(-2.5, 2.5));
  }
}
