package org.pitchwork.match.tournament;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Where a tournament's matches are played. */
public interface Host {
  /**
   * Plays the matches that the records lack, and adds them to those and to a journal in the folder.
   * Some may stay without a result; the audience is told why.
   */
  void play(Organiser organiser, Records records, Optional<Path> folder, Audience audience)
      throws IOException;
}
