package org.pitchwork.runtime.stage;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.stage.Stage;
import org.pitchwork.api.stage.StageFactory;
import org.pitchwork.api.stage.Status;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.report.StageReport;
import org.pitchwork.runtime.setup.Choice;
import org.pitchwork.runtime.setup.Setup;

/**
 * One slot of a running team: its stage, or one for each robot. Every call into a plugin goes
 * through here, so whatever it throws becomes a {@link StageFailure}. Control thread only.
 */
public final class Mount<T extends Stage> implements AutoCloseable {
  /** Stands for a robot id where one stage serves the whole team. */
  private static final int TEAM = -1;

  /** Seconds between two tries to make a stage whose port is busy or missing. */
  private static final double RETRY = 0.5;

  private final Host host;
  private final Slot<T> slot;
  private final Optional<StageFactory<T>> fixed;
  private final Map<Integer, T> stages = new TreeMap<>();
  private @Nullable Recipe<T> recipe;
  private Status absence = Status.OK;
  private Status failure = Status.OK;

  // Replaced with the recipe, so that a closed stage's threads cannot report for its successor.
  private AtomicReference<Status> reported = new AtomicReference<>(Status.OK);
  private long nanos;
  private @Nullable InputException refusal;
  private double refusedAt;

  /** Makes an empty mount; {@code fixed}, if present, overrules the setup. */
  public Mount(Host host, Slot<T> slot, Optional<StageFactory<T>> fixed) {
    this.host = host;
    this.slot = slot;
    this.fixed = fixed;
  }

  /** Makes the first stage at once, so that a busy port is an {@link InputException} at start. */
  public void open(Setup setup) {
    Choice choice = setup.choice(slot);
    try {
      if (fixed.isEmpty()) {
        host.plugins().require(slot, choice.id());
      }
      follow(setup);
      stage(TEAM);
    } catch (InputException e) {
      throw choice.locate(e);
    }
  }

  /**
   * Takes up a changed setup or plugin, between two cycles. Returns whether the plugin in use went
   * away. Its default takes over, except for a link: no other one reaches the same robots.
   */
  public boolean follow(Setup setup) {
    Choice choice = setup.choice(slot);
    Optional<Recipe<T>> wanted = chosen(setup);
    boolean vanished = wanted.isEmpty() && absence.equals(Status.OK);
    absence = Status.OK;
    if (wanted.isEmpty()) {
      String gone = "the " + slot.name() + " plugin '" + choice.id() + "' is gone";
      if (!slot.isLink()) {
        wanted =
            host.plugins()
                .find(slot, slot.defaultId())
                .map(factory -> Recipe.of(factory, Settings.defaults(), setup));
      }
      absence =
          wanted.isEmpty()
              ? Status.error(gone)
              : Status.warning(gone + "; using '" + slot.defaultId() + "'");
    }
    if (!wanted.equals(Optional.ofNullable(recipe))) {
      close();
      recipe = wanted.orElse(null);
      reported = new AtomicReference<>(Status.OK);
      refusal = null;
    }
    return vanished;
  }

  /** Tells whether {@link #follow} would close a link, or open one. */
  public boolean wouldChange(Setup setup) {
    return !chosen(setup).equals(Optional.ofNullable(recipe));
  }

  /** Returns the plugin in use. */
  public Optional<StageFactory<T>> factory() {
    return Optional.ofNullable(recipe).map(Recipe::factory);
  }

  /** Returns what the stage last said of itself. */
  public Status reported() {
    return Objects.requireNonNull(reported.get());
  }

  /**
   * Tries to make a second stage like the team's, which the caller closes. For the watchdog, while
   * the control thread is stuck in the first.
   */
  public Optional<T> spare() {
    try {
      return Optional.ofNullable(recipe)
          .filter(unused -> fixed.isEmpty())
          .map(from -> create(from, "/spare", unused -> {}));
    } catch (Exception | Error e) {
      return Optional.empty();
    }
  }

  /** Asks the team's stage. */
  public <R> R call(Function<T, R> action) {
    return call(TEAM, action);
  }

  /** Asks one robot's stage, which is made on first use. */
  public <R> R call(int robotId, Function<T, R> action) {
    long start = System.nanoTime();
    try {
      R result = action.apply(stage(robotId));
      if (result == null) {
        throw fail("returned null");
      }
      return result;
    } catch (StageFailure e) {
      throw e;
    } catch (InputException e) {
      throw fail("failed: " + e.getMessage());
    } catch (Exception | Error e) {
      throw fail("threw " + StageFailure.describe(e));
    } finally {
      nanos += System.nanoTime() - start;
    }
  }

  /** Tells the team's stage. */
  public void run(Consumer<T> action) {
    call(
        stage -> {
          action.accept(stage);
          return stage;
        });
  }

  /** Blames this slot's plugin for something, as in {@code throw mount.fail("returned NaN")}. */
  public StageFailure fail(String what) {
    failure = Status.error("the " + slot.name() + " '" + pluginId() + "' " + what);
    return new StageFailure(failure.reason());
  }

  /** Reports on the cycle that has just run, and starts the next afresh. */
  public StageReport endCycle() {
    Status status = failure.equals(Status.OK) ? absence : failure;
    var report =
        new StageReport(
            slot.name(), pluginId(), status.equals(Status.OK) ? reported() : status, nanos);
    failure = Status.OK;
    nanos = 0;
    return report;
  }

  @Override
  public void close() {
    for (T stage : stages.values()) {
      try {
        stage.close();
      } catch (Exception | Error e) {
        fail("threw on closing: " + StageFailure.describe(e));
      }
    }
    stages.clear();
  }

  private T stage(int robotId) {
    T stage = stages.get(robotId);
    if (stage == null) {
      if (recipe == null) {
        throw new StageFailure(absence.reason());
      }
      if (refusal != null && host.clock().now() - refusedAt < RETRY) {
        throw refusal;
      }
      try {
        stage = create(recipe, robotId == TEAM ? "" : "/" + robotId, reported::set);
      } catch (InputException e) {
        refusal = e;
        refusedAt = host.clock().now();
        throw e;
      }
      stages.put(robotId, stage);
    }
    return stage;
  }

  private T create(Recipe<T> from, String suffix, Consumer<Status> reports) {
    RandomGenerator random = host.random(slot.name() + suffix);
    return from.factory().create(new HostedContext(host, slot, from, suffix, random, reports));
  }

  private Optional<Recipe<T>> chosen(Setup setup) {
    Choice choice = setup.choice(slot);
    return fixed
        .or(() -> host.plugins().find(slot, choice.id()))
        .map(factory -> Recipe.of(factory, choice.settings(), setup));
  }

  private String pluginId() {
    return recipe == null ? "" : recipe.factory().id();
  }
}
