package org.pitchwork.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.LongSupplier;

/**
 * The one time cursor that all views follow. It stays with the present until it is moved back. Safe
 * on any thread; no method waits for anything.
 */
public final class TimeCursor {
  /** The seconds before a goal or foul at which a jump lands, to show how it came about. */
  public static final double RUN_UP = 3;

  private final LongSupplier nanos;
  private Run run;
  private Snapshot shown = Snapshot.EMPTY;
  private boolean following = true;
  private boolean rolling;
  private boolean loading;
  private double cursor;
  private double speed = 1;
  private long refreshedAt;

  TimeCursor(Run run, LongSupplier nanos) {
    this.run = run;
    this.nanos = nanos;
  }

  /** Moves the cursor on and fixes what {@link #shown} returns. Call it once for each frame. */
  public synchronized Snapshot refresh() {
    long now = nanos.getAsLong();
    if (rolling && !loading) {
      cursor += (now - refreshedAt) / 1e9 * speed;
      if (cursor >= run.lastTime()) {
        rolling = false;
        follow();
        run.pace(speed);
      }
    }
    refreshedAt = now;
    if (following) {
      shown = run.history.latest();
      cursor = shown.time();
    } else {
      cursor = Math.max(run.firstTime(), Math.min(cursor, run.lastTime()));
      loading = !run.fetch(cursor);
      shown = loading ? shown : run.history.at(cursor).orElseGet(run.history::earliest);
    }
    return shown;
  }

  /** Returns the snapshot at the cursor. */
  public synchronized Snapshot shown() {
    return shown;
  }

  /** Returns the snapshots around the cursor. */
  public synchronized History history() {
    return run.history;
  }

  public synchronized double time() {
    return cursor;
  }

  public synchronized double firstTime() {
    return run.firstTime();
  }

  public synchronized double lastTime() {
    return run.lastTime();
  }

  /** Returns the goals and fouls between the first and the last time, oldest first. */
  public synchronized List<Marker> markers() {
    return run.markers();
  }

  /** Tells whether the cursor is at the present; in a replay it never is. */
  public synchronized boolean isFollowing() {
    return following;
  }

  /** Tells whether a replay is still on its way to the cursor. */
  public synchronized boolean isLoading() {
    return loading;
  }

  public synchronized boolean isPlaying() {
    return following ? run.isRunning() : rolling;
  }

  /** Plays on from the cursor. A simulation goes on when the cursor has caught up with it. */
  public synchronized void play() {
    if (following) {
      run.pace(speed);
    } else {
      cursor = run.mode == Mode.REPLAY && cursor >= run.lastTime() ? run.firstTime() : cursor;
      refreshedAt = nanos.getAsLong();
      rolling = true;
    }
  }

  /** Holds the cursor, and a simulation with it. Real robots play on; see {@link Switches}. */
  public synchronized void pause() {
    rolling = false;
    run.pace(0);
    following &= !run.isRunning();
  }

  /** Pauses and goes one frame on or back. At its present, a simulation plays a new frame. */
  public synchronized void step(boolean forwards) {
    pause();
    Optional<Snapshot> beside = run.history.beside(shown.time(), forwards);
    if (forwards && run.mode == Mode.SIMULATION && (following || beside.isEmpty())) {
      follow();
      run.step();
    } else {
      seek(beside.map(Snapshot::time).orElse(cursor + (forwards ? 0.02 : -0.02)));
    }
  }

  /** Puts the cursor at a time. A simulation pauses, so that its past stays in reach. */
  public synchronized void seek(double time) {
    run.pace(0);
    following = false;
    cursor = time;
    refresh();
  }

  /** Goes to shortly before the next goal or foul, or the one before. */
  public synchronized void jump(boolean forwards) {
    var times = new TreeSet<Double>();
    markers().forEach(marker -> times.add(Math.max(run.firstTime(), marker.time() - RUN_UP)));
    Double time = forwards ? times.higher(cursor) : times.lower(cursor - (rolling ? 1 : 0));
    if (time != null) {
      seek(time);
    }
  }

  /** Returns the cursor to the present, if there is one. */
  public synchronized void follow() {
    if (run.mode != Mode.REPLAY) {
      following = true;
      rolling = false;
    }
  }

  public synchronized double speed() {
    return speed;
  }

  /** Sets the multiple of real time at which simulations and the past play. */
  public synchronized void setSpeed(double newSpeed) {
    speed = newSpeed;
    if (run.isRunning()) {
      run.pace(speed);
    }
  }

  synchronized void connect(Run newRun) {
    run = newRun;
    following = run.mode != Mode.REPLAY;
    rolling = false;
    loading = false;
    cursor = run.openingTime();
    shown = Snapshot.EMPTY;
  }
}
