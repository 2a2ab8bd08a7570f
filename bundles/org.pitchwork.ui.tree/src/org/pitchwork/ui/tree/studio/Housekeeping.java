package org.pitchwork.ui.tree.studio;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.tree.model.debug.BreakpointFile;
import org.pitchwork.ui.tree.model.files.Findings;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.Recovery;

/** What goes on by itself: checking, drafts, watching the disk, and showing breakpoints. */
final class Housekeeping {
  private static final int TICKS_A_ROUND = 5;

  private final Studio studio;
  private final Shell shell;
  private final Recovery recovery;
  private final BreakpointFile breakpoints;
  private final ExecutorService scribe = Executors.newSingleThreadExecutor(Housekeeping::daemon);
  private Findings findings = Findings.NONE;
  private int checked = -1;
  private boolean checking;
  private int ticks;

  Housekeeping(Studio studio, Shell shell) {
    this.studio = studio;
    this.shell = shell;
    recovery = new Recovery(studio.editor.workspace(), studio.desk.folder().resolve("drafts"));
    breakpoints =
        new BreakpointFile(studio.desk.folder().resolve("breakpoints.properties"), studio.debugger);
  }

  void start() {
    Desk desk = studio.desk;
    List<OpenFile> restored =
        recovery.restore(
            studio.editor.projects(), fault -> desk.session().journal().fail("tree", fault));
    restored.forEach(studio.editor::show);
    if (!restored.isEmpty()) {
      studio.say("Recovered unsaved work in " + names(restored) + ". Undo drops it.");
    }
    breakpoints.restore(desk.session().journal());
    desk.onTick(shell, this::tick);
    shell.addListener(SWT.Dispose, event -> finish());
  }

  Findings findings() {
    return findings;
  }

  private void tick() {
    studio.debugger.refresh().ifPresent(studio::say);
    if (++ticks % TICKS_A_ROUND == 0) {
      List<OpenFile> reloaded = studio.deployment.notice();
      if (!reloaded.isEmpty()) {
        studio.say(
            "Another program changed "
                + names(reloaded)
                + (studio.desk.hasTeam() ? ". Save applies that to the team." : "."));
      }
      keepWork();
    }
    int version = studio.editor.projects().version();
    if (!checking && checked != version) {
      checking = true;
      checked = version;
      studio.desk.inBackground(
          shell,
          Findings.job(studio.editor.workspace(), studio.editor.projects()),
          found -> {
            findings = found;
            checking = false;
          },
          fault -> {
            studio.desk.session().journal().fail("tree", fault);
            checking = false;
          });
    }
  }

  private void keepWork() {
    for (Runnable job : List.of(recovery.job(), breakpoints.job())) {
      scribe.execute(() -> studio.desk.attempt("tree", job));
    }
  }

  /** Quitting asks nothing, since unsaved work is there again at the next start. */
  private void finish() {
    keepWork();
    scribe.shutdown();
    try {
      scribe.awaitTermination(20, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static String names(List<OpenFile> files) {
    return files.stream().map(OpenFile::name).collect(Collectors.joining(", "));
  }

  private static Thread daemon(Runnable work) {
    var thread = new Thread(work, "pitchwork-drafts");
    thread.setDaemon(true);
    return thread;
  }
}
