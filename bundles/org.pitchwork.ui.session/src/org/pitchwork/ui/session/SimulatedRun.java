package org.pitchwork.ui.session;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.match.Match;
import org.pitchwork.runtime.Beat;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.physics.Truth;
import org.pitchwork.sim.referee.Call;

/** Steps a match at a multiple of real time. It starts paused. */
final class SimulatedRun extends Run {
  private static final int FIRST_FRAMES = 8;

  volatile boolean automaticReferee;

  private final Match match;
  private final Runnable frame;
  private final Setup ours;
  private final Backstage backstage;
  private final AtomicInteger steps = new AtomicInteger();
  private volatile double speed;
  private int callsLogged;

  /**
   * Takes over a match.
   *
   * @param frame plays one frame of it
   * @param ours the setup file as it is now; the team of its colour follows its changes
   */
  SimulatedRun(Match match, Runnable frame, Setup ours, Journal journal) {
    super(Mode.SIMULATION, journal);
    this.match = match;
    this.frame = frame;
    this.ours = ours;
    var teams = new EnumMap<TeamColor, TeamLoop>(TeamColor.class);
    var logs = new EnumMap<TeamColor, StatusLog>(TeamColor.class);
    for (TeamColor color : TeamColor.values()) {
      match.team(color).ifPresent(team -> teams.put(color, team));
      logs.put(color, new StatusLog(journal, Words.lower(color) + " "));
    }
    backstage = new Backstage(Collections.unmodifiableMap(teams), Optional.of(match));
    match.onCycle((color, report) -> Objects.requireNonNull(logs.get(color)).follow(report));
  }

  @Override
  void loop() {
    var beat = new Beat();
    double owed = 0;
    try (match) {
      // A few frames, so that the teams have seen the field and every view has something to show.
      for (int i = 0; i < FIRST_FRAMES; i++) {
        match.step();
        publish();
      }
      while (!isEnding()) {
        if (obey()) {
          publish();
        }
        owed = speed == 0 ? 0 : owed + speed;
        // A breakpoint may pause in the middle of a batch.
        for (;
            (owed >= 1 && speed > 0) || steps.getAndUpdate(n -> Math.max(0, n - 1)) > 0;
            owed--) {
          frame.run();
          publish();
        }
        beat.await(Simulator.FRAME);
      }
    }
  }

  @Override
  Backstage backstage() {
    return backstage;
  }

  @Override
  boolean apply(Setup setup) {
    if (Dispatcher.isBase(setup)) {
      return false;
    }
    backstage.team(ours.team()).ifPresent(team -> team.apply(inMatch(setup, team.setup())));
    return setup.team() == ours.team()
        && setup.top().get(SetupKeys.DIVISION).equals(ours.top().get(SetupKeys.DIVISION));
  }

  @Override
  boolean isRunning() {
    return speed > 0;
  }

  @Override
  void pace(double newSpeed) {
    speed = newSpeed;
  }

  @Override
  void step() {
    steps.incrementAndGet();
  }

  /** The match has the say on colour, goal and division. */
  private static Setup inMatch(Setup setup, Setup running) {
    return setup
        .withTeam(running.team())
        .with(SetupKeys.GOAL, running.top().get(SetupKeys.GOAL))
        .with(SetupKeys.DIVISION, running.top().get(SetupKeys.DIVISION));
  }

  private void publish() {
    var reports = new EnumMap<TeamColor, CycleReport>(TeamColor.class);
    for (TeamColor color : TeamColor.values()) {
      match.report(color).ifPresent(report -> reports.put(color, report));
    }
    automaticReferee = match.referee().isAutomatic();
    Truth truth = match.truth();
    show(
        new Snapshot(
            match.time(),
            match.simulator().field(),
            false,
            Optional.of(truth.ball()),
            truth.robots(),
            Optional.of(match.referee().message()),
            Collections.unmodifiableMap(reports)));
    for (List<Call> calls = match.referee().calls(); callsLogged < calls.size(); callsLogged++) {
      journal.note("referee", calls.get(callsLogged).toString());
    }
  }
}
