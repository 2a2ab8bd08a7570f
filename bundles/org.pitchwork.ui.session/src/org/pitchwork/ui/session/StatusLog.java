package org.pitchwork.ui.session;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.pitchwork.api.stage.Status;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.StageReport;

/** Logs how one team's stages change, without repeating itself. Control thread only. */
final class StatusLog {
  /** Seconds between two entries about one stage. */
  private static final double QUIET = 2;

  private static final Pattern NUMBER = Pattern.compile("(?<!robot |\\d)[\\d.]+");

  private record Said(Status status, double time) {}

  private final Journal journal;
  private final String prefix;
  private final Map<String, Said> said = new HashMap<>();

  StatusLog(Journal journal, String prefix) {
    this.journal = journal;
    this.prefix = prefix;
  }

  void follow(CycleReport report) {
    for (StageReport stage : report.stages()) {
      follow(stage.slot(), stage.status(), report.time());
    }
  }

  private void follow(String slot, Status status, double now) {
    Said last = said.computeIfAbsent(slot, unused -> new Said(Status.OK, -QUIET));
    if (now - last.time() < QUIET || last.status().equals(status)) {
      return;
    }
    if (last.status().level() != status.level() || !gist(last.status()).equals(gist(status))) {
      journal.add(
          status.level(),
          prefix + slot,
          status.reason().isEmpty() ? "works again" : status.reason());
    }
    said.put(slot, new Said(status, now));
  }

  /** A reason whose figures change is still the same news; one about another robot is not. */
  private static String gist(Status status) {
    return NUMBER.matcher(status.reason()).replaceAll("");
  }
}
