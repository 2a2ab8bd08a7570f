package org.pitchwork.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.pitchwork.calibration.Advice;
import org.pitchwork.calibration.Calibration;
import org.pitchwork.calibration.Findings;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.Match;
import org.pitchwork.match.scenario.ScenarioReader;
import org.pitchwork.match.scenario.Trial;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.sim.settings.Division;

/**
 * One run at a time, with its setup file, time cursor, switches and log. Safe on any thread, and
 * only {@link #close} waits: runs are ended and started on a thread of the session's own.
 */
public final class Session implements AutoCloseable {
  private final Plugins plugins;
  private final SetupFile setup;
  private final Path recordings;
  private final Journal journal = new Journal();
  private final Switches switches = new Switches(journal);
  private final ByHand byHand = new ByHand(System::nanoTime);
  private final Watch watch;
  private final TimeCursor cursor;
  private final List<Consumer<Backstage>> preparations = new CopyOnWriteArrayList<>();
  private final List<BiConsumer<Backstage, Snapshot>> observers = new CopyOnWriteArrayList<>();
  private final ScheduledExecutorService clerk =
      Executors.newSingleThreadScheduledExecutor(Session::daemon);
  private final Future<?> reloading;
  private volatile Run run = new IdleRun(Mode.SIMULATION, journal, "");
  private volatile Optional<Calibration> calibration = Optional.empty();
  private volatile Optional<Findings> adopted = Optional.empty();

  // The clerk's own.
  private Runnable again = () -> {};
  private String setupFault = "";
  private long seed;

  /** Makes a session in which nothing runs yet. Live runs are recorded in the given folder. */
  public Session(SetupFile setup, Plugins plugins, Path recordings) {
    this.recordings = recordings;
    this.plugins = plugins;
    this.setup = setup;
    watch = new Watch(run);
    cursor = new TimeCursor(run, System::nanoTime);
    setup.onChange(changed -> later(this::applySetup));
    reloading = clerk.scheduleWithFixedDelay(this::reloadSetup, 1, 1, TimeUnit.SECONDS);
  }

  public Plugins plugins() {
    return plugins;
  }

  public SetupFile setup() {
    return setup;
  }

  public Journal journal() {
    return journal;
  }

  public Switches switches() {
    return switches;
  }

  public Watch watch() {
    return watch;
  }

  public TimeCursor cursor() {
    return cursor;
  }

  /** Returns the folder in which live runs are recorded. */
  public Path recordings() {
    return recordings;
  }

  public ByHand byHand() {
    return byHand;
  }

  public Mode mode() {
    return run.mode;
  }

  /** Returns why nothing runs, if so: that it is starting, or what kept it from that. */
  public Optional<String> idleBecause() {
    return run instanceof IdleRun ? trouble().or(() -> Optional.of("Starting…")) : trouble();
  }

  /** Returns what kept the run from starting, or ended it. */
  public Optional<String> trouble() {
    return Optional.of(run.trouble).filter(words -> !words.isEmpty());
  }

  /** Tells whether a simulation runs whose referee stops and restarts play by itself. */
  public boolean hasAutomaticReferee() {
    return run instanceof SimulatedRun simulated && simulated.automaticReferee;
  }

  Optional<TeamLoop> watchedTeam() {
    return run.backstage().team(watch.team());
  }

  /** Returns the watched team's cycle at the time cursor. */
  public Optional<CycleReport> shownReport() {
    return cursor.shown().report(watch.team());
  }

  /** Returns the watched team's newest cycle, wherever the time cursor is. */
  public Optional<CycleReport> latestReport() {
    return run.mode == Mode.REPLAY ? shownReport() : run.history.latest().report(watch.team());
  }

  /** Lines up a new match of our setup against an opponent, paused. */
  public void simulate(Supplier<Setup> opponent) {
    begin(
        Mode.SIMULATION,
        () -> {
          Setup ours = setup.sound();
          if (Dispatcher.isBase(ours)) {
            throw new InputException("A mobile base plays no match; choose Live in the menu above");
          }
          Division division = Division.valueOf(ours.top().get(SetupKeys.DIVISION));
          Setup theirs = opponent.get();
          Match match =
              new Match(division, Settings.defaults(), ++seed)
                  .join(ours.team(), ours, plugins)
                  .join(ours.team().opponent(), theirs, plugins)
                  .begin();
          return new SimulatedRun(match, match::step, ours, journal);
        });
  }

  /** Sets a scenario up, paused. */
  public void openScenario(Path file) {
    begin(
        Mode.SIMULATION,
        () -> {
          Trial trial = ScenarioReader.read(file, plugins).start(plugins);
          return new SimulatedRun(trial.match(), trial::step, setup.sound(), journal);
        });
  }

  /** Opens the radio and the drive alone, for {@link #byHand}. Real robots start disarmed. */
  public void openBench() {
    begin(Mode.BENCH, () -> new BenchRun(setup.sound(), plugins, byHand, journal));
  }

  /** Opens a recording or a league log, paused at its start. */
  public void replay(Path file) {
    replay(file, 0);
  }

  /** Does the same, paused that many seconds into it. */
  public void replay(Path file, double seconds) {
    begin(Mode.REPLAY, () -> new ReplayRun(file, seconds, plugins, journal));
  }

  /** Runs and records the team on the links of its setup. Real robots start disarmed. */
  public void goLive() {
    begin(Mode.LIVE, () -> new RealTimeRun(setup.sound(), plugins, recordings, journal));
  }

  /** Measures one robot on the links of the setup. Real robots start disarmed. */
  public void calibrate(int robot, boolean withBall) {
    begin(
        Mode.LIVE,
        () -> {
          var made = new CalibrationRun(setup.sound(), plugins, robot, withBall, journal);
          calibration = Optional.of(made.calibration);
          return made;
        });
  }

  /** Returns the newest calibration, also after its run. */
  public Optional<Calibration> calibration() {
    return calibration;
  }

  /** Tells whether the links are a calibration's, be it under way or over, and not a team's. */
  public boolean isCalibrating() {
    return run instanceof CalibrationRun;
  }

  public void stopCalibration() {
    if (run instanceof CalibrationRun running) {
      running.order(unused -> running.calibration.stop());
    }
  }

  /** Writes what follows from findings into the setup, or throws an {@link InputException}. */
  public void adopt(Findings findings) {
    new Advice(findings, setup.sound(), plugins).writeTo(setup.path());
    setup.reload();
    adopted = Optional.of(findings);
    journal.note("calibration", "wrote " + setup.path());
  }

  public boolean hasAdopted(Findings findings) {
    return adopted.equals(Optional.of(findings));
  }

  /** Pauses a simulation or a replay, and disarms real robots, as a breakpoint must. */
  public void hold() {
    switches.setArmed(false);
    cursor.pause();
  }

  /**
   * Runs code on the control thread between two cycles, also while a simulation is paused. It must
   * be quick. What it throws goes to the log. It is dropped if nothing runs.
   */
  public void onControlThread(Consumer<Backstage> code) {
    run.order(code);
  }

  /** Runs code before the first cycle of every later run. */
  public void beforeEachRun(Consumer<Backstage> code) {
    preparations.add(code);
  }

  /**
   * Runs code on the control thread after every cycle of a team, before views see that. It must be
   * quick.
   */
  public void afterEachCycle(BiConsumer<Backstage, Snapshot> code) {
    observers.add(code);
  }

  /** Brakes the robots until they stand, and releases everything. */
  @Override
  public void close() {
    reloading.cancel(false);
    run.end();
    later(() -> replace(new IdleRun(run.mode, journal, "")));
    clerk.shutdown();
    try {
      clerk.awaitTermination(20, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void begin(Mode mode, Supplier<Run> maker) {
    later(
        () -> {
          again = () -> start(mode, maker);
          again.run();
        });
  }

  private void start(Mode mode, Supplier<Run> maker) {
    replace(new IdleRun(mode, journal, ""));
    try {
      Run made = maker.get();
      preparations.forEach(made::order);
      made.observers = observers;
      replace(made);
    } catch (RuntimeException | LinkageError e) {
      journal.fail(Words.lower(mode), e);
      replace(
          new IdleRun(
              mode, journal, String.valueOf(e instanceof InputException ? e.getMessage() : e)));
    }
  }

  /** The old run has released its ports when this returns. */
  private void replace(Run next) {
    Run old = run;
    old.end();
    switches.connect(next);
    watch.connect(next, setup.setup().team());
    cursor.connect(next);
    run = next;
    old.await();
    next.start();
  }

  private void applySetup() {
    if (!run.apply(setup.setup())) {
      again.run();
    }
  }

  private void reloadSetup() {
    try {
      if (setup.reload()) {
        journal.note("setup", "took up the changes in " + setup.path());
      }
      setupFault = "";
    } catch (InputException e) {
      if (!setupFault.equals(e.getMessage())) {
        setupFault = String.valueOf(e.getMessage());
        journal.fail("setup", e);
      }
    }
  }

  private void later(Runnable work) {
    try {
      clerk.execute(work);
    } catch (RejectedExecutionException e) {
      // The session is closed, and nothing may start any more.
    }
  }

  private static Thread daemon(Runnable work) {
    var thread = new Thread(work, "pitchwork-clerk");
    thread.setDaemon(true);
    return thread;
  }
}
