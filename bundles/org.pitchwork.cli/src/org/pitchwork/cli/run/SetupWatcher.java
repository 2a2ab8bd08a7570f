package org.pitchwork.cli.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.pitchwork.core.input.InputException;

/**
 * Reloads the setup file when it is saved. It looks a few times a second, which works alike for
 * editors that replace the file, for links and for network drives.
 */
final class SetupWatcher implements AutoCloseable {
  private static final long LOOK_EVERY_MILLIS = 250;

  private final Optional<Path> file;
  private final Runnable reload;
  private final Consumer<String> say;
  private final Thread thread = new Thread(this::watch, "pitchwork-setup");
  private Optional<String> loaded;
  private Optional<String> seen;

  /**
   * Takes the file, if there is one, for loaded as it is now. {@code reload} may throw an
   * InputException.
   */
  SetupWatcher(Optional<Path> file, Runnable reload, Consumer<String> say) {
    this.file = file;
    this.reload = reload;
    this.say = say;
    loaded = file.flatMap(SetupWatcher::stamp);
    seen = loaded;
  }

  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  /** Reloads if the file has changed, and has then stayed as it is since the last look. */
  void look() {
    Optional<String> now = file.flatMap(SetupWatcher::stamp);
    boolean settled = now.equals(seen);
    seen = now;
    if (!settled || now.isEmpty() || now.equals(loaded)) {
      return;
    }
    loaded = now;
    try {
      reload.run();
      say.accept("reloaded " + file.orElseThrow());
    } catch (InputException e) {
      say.accept(e.getMessage() + "\nthe setup from before keeps running");
    }
  }

  @Override
  public void close() {
    thread.interrupt();
  }

  private void watch() {
    try {
      while (true) {
        TimeUnit.MILLISECONDS.sleep(LOOK_EVERY_MILLIS);
        look();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns nothing for a file that is missing or empty, as it is in the middle of a save. */
  private static Optional<String> stamp(Path file) {
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      return Optional.of(facts.lastModifiedTime() + " " + facts.size() + " " + facts.fileKey())
          .filter(stamp -> facts.isRegularFile() && facts.size() > 0);
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
