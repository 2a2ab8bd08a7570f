package org.pitchwork.ui.workbench;

import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.TimeCursor;

/** What menus, buttons and keys share. */
final class Actions {
  private Actions() {}

  static void playOrPause(TimeCursor cursor) {
    if (cursor.isPlaying()) {
      cursor.pause();
    } else {
      cursor.play();
    }
  }

  /** Lines up against the opponent that was chosen last, or else against the default team. */
  static void newMatch(Desk desk) {
    Optional<Path> opponent = desk.preferences().paths("opponent").stream().findFirst();
    Session session = desk.session();
    session.simulate(
        () -> opponent.map(file -> Setup.read(file, session.plugins())).orElse(Setup.DEFAULT));
  }

  static Optional<Path> newestRecording(Session session) {
    File[] files = session.recordings().toFile().listFiles((folder, name) -> name.contains(".log"));
    return Stream.ofNullable(files)
        .flatMap(Stream::of)
        .max(Comparator.comparingLong(File::lastModified))
        .map(File::toPath);
  }
}
