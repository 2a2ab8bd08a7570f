package org.pitchwork.provisioning.service;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pitchwork.core.input.InputException;
import org.pitchwork.provisioning.Installation;
import org.pitchwork.provisioning.ProvisioningException;
import org.pitchwork.provisioning.live.Loader;
import org.pitchwork.provisioning.store.Inventory;
import org.pitchwork.provisioning.store.Store;

/** The plugins that run in this process. It follows the store, whichever process changes that. */
final class Running implements AutoCloseable {
  private static final int LOOK_MILLIS = 250;

  private final Store store;
  private final Loader loader;
  private final ScheduledExecutorService watcher =
      Executors.newSingleThreadScheduledExecutor(
          job -> {
            var thread = new Thread(job, "pitchwork-plugin-watcher");
            thread.setDaemon(true);
            return thread;
          });
  private @Nullable Inventory applied;
  private String lastFault = "";
  private volatile Map<String, String> problems = Map.of();

  Running(Store store, Loader loader) {
    this.store = store;
    this.loader = loader;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It ends with the executor.
  void follow(Consumer<String> notices) {
    catchUp(notices);
    watcher.scheduleWithFixedDelay(
        () -> catchUp(notices), LOOK_MILLIS, LOOK_MILLIS, TimeUnit.MILLISECONDS);
  }

  Optional<String> problem(String id) {
    return Optional.ofNullable(problems.get(id));
  }

  /** Runs a new plugin, and lists it if it and all that ran before still work. */
  synchronized void add(Store.Change change, Installation plugin) throws IOException {
    apply(change.inventory());
    Set<String> brokenBefore = problems.keySet();
    try {
      Inventory changed = change.inventory().with(plugin).with(plugin.site());
      apply(changed);
      problems.forEach(
          (id, why) -> {
            if (id.equals(plugin.feature().id())) {
              throw new ProvisioningException(plugin.feature() + " cannot run: " + why);
            }
            if (!brokenBefore.contains(id)) {
              throw new ProvisioningException(plugin.feature() + " would break " + id + ": " + why);
            }
          });
      change.commit(changed);
    } finally {
      apply(change.inventory());
    }
  }

  synchronized void remove(Store.Change change, Installation plugin) throws IOException {
    change.commit(change.inventory().without(plugin));
    apply(change.inventory());
  }

  @Override
  public void close() {
    watcher.shutdown();
  }

  private void apply(Inventory inventory) {
    if (applied == null || !applied.plugins().equals(inventory.plugins()) || !problems.isEmpty()) {
      applied = inventory;
      problems = loader.apply(inventory);
    }
  }

  private synchronized void catchUp(Consumer<String> notices) {
    Inventory now;
    try {
      now = store.read();
      lastFault = "";
    } catch (InputException e) {
      if (!lastFault.equals(e.getMessage())) {
        lastFault = String.valueOf(e.getMessage());
        notices.accept("cannot read the list of installed plugins: " + lastFault);
      }
      return;
    }
    Inventory before = applied;
    if (before != null && before.plugins().equals(now.plugins())) {
      return;
    }
    apply(now);
    for (Installation plugin : now.plugins()) {
      Optional<String> problem = problem(plugin.feature().id());
      if (problem.isPresent()) {
        notices.accept(
            "the plugin "
                + plugin.feature()
                + " cannot run; update or remove it: "
                + problem.get());
      } else if (before != null && !before.plugins().contains(plugin)) {
        notices.accept("the plugin " + plugin.feature() + " was installed");
      }
    }
    for (Installation old : Objects.requireNonNullElse(before, now).plugins()) {
      if (now.find(old.feature().id()).isEmpty()) {
        notices.accept("the plugin " + old.feature() + " was removed");
      }
    }
  }
}
