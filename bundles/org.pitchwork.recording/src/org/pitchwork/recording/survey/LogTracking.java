package org.pitchwork.recording.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.Stage;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.tracking.WorldTracker;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Choice;
import org.pitchwork.runtime.setup.Setup;

/** Runs trackers side by side on a setup's vision log, as fast as they go. */
public final class LogTracking implements AutoCloseable {
  /** The seconds of the log that are read at a time. */
  private static final double STEP = 0.05;

  /** Bounds a moment of a camera whose clock stands still. */
  private static final int MOST_FRAMES = 256;

  private final List<Stage> stages = new ArrayList<>();
  private final List<WorldTracker> trackers = new ArrayList<>();
  private final VisionSource source;
  private final List<CameraFrame> frames = new ArrayList<>();
  private final long[] nanos;
  private List<Optional<Estimate>> pending = List.of();
  private double now;

  /**
   * What the trackers made of one capture time.
   *
   * @param frames those that came since the moment before
   * @param estimates one for each tracker; empty while it has none
   * @param nanos the wall time that each tracker took for these frames
   */
  public record Moment(
      List<CameraFrame> frames, List<Optional<Estimate>> estimates, List<Long> nanos) {}

  /**
   * Opens the log and makes the trackers.
   *
   * @throws InputException for an unknown tracker, a wrong setting or a file that is no log
   */
  public LogTracking(Setup setup, List<Choice> choices, Plugins plugins, Consumer<Status> reports) {
    nanos = new long[choices.size()];
    try {
      for (Choice choice : choices) {
        trackers.add(make(Slot.TRACKER, choice, setup, plugins, reports));
      }
      source = make(Slot.VISION, setup.choice(Slot.VISION), setup, plugins, reports);
    } catch (InputException e) {
      close();
      throw e;
    }
  }

  /**
   * Reads on, and returns the moments that are complete: those that a frame of another capture time
   * has followed. Call it until {@link #finished}.
   */
  public List<Moment> advance() {
    var moments = new ArrayList<Moment>();
    for (Received<VisionPacket> packet : source.poll()) {
      var estimates = new ArrayList<Optional<Estimate>>();
      long[] spent = new long[nanos.length];
      for (int i = 0; i < nanos.length; i++) {
        long start = System.nanoTime();
        trackers.get(i).observe(packet);
        estimates.add(trackers.get(i).latest());
        spent[i] = System.nanoTime() - start;
      }
      if (timeOf(pending).isPresent() && !timeOf(pending).equals(timeOf(estimates))) {
        moments.add(complete());
      }
      pending = estimates;
      Arrays.setAll(nanos, i -> nanos[i] + spent[i]);
      packet.message().frame().filter(unused -> frames.size() < MOST_FRAMES).ifPresent(frames::add);
    }
    now += STEP;
    if (source.finished() && timeOf(pending).isPresent()) {
      moments.add(complete());
    }
    return moments;
  }

  public boolean finished() {
    return now > 0 && source.finished();
  }

  @Override
  public void close() {
    stages.forEach(Stage::close);
  }

  private Moment complete() {
    var moment = new Moment(List.copyOf(frames), pending, Arrays.stream(nanos).boxed().toList());
    frames.clear();
    pending = List.of();
    Arrays.fill(nanos, 0);
    return moment;
  }

  private static Optional<Double> timeOf(List<Optional<Estimate>> estimates) {
    return estimates.isEmpty() ? Optional.empty() : estimates.get(0).map(Estimate::time);
  }

  private <T extends Stage> T make(
      Slot<T> slot, Choice choice, Setup setup, Plugins plugins, Consumer<Status> reports) {
    var context =
        new QuietContext(setup, choice.settings(), () -> now, new SplittableRandom(1), reports);
    try {
      T stage = plugins.require(slot, choice.id()).create(context);
      stages.add(stage);
      return stage;
    } catch (InputException e) {
      throw choice.locate(e);
    }
  }
}
