package org.pitchwork.ui.workbench.plugins;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.pitchwork.core.input.InputException;
import org.pitchwork.provisioning.Consent;
import org.pitchwork.provisioning.Monitor;
import org.pitchwork.provisioning.ProvisioningException;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.FlatButton.Kind;
import org.pitchwork.ui.kit.Ui;

/**
 * Runs one job at a time off the UI thread, and shows its progress, its question and its outcome.
 */
final class JobStrip {
  private static final int STEPS = 1000;

  /** What the job's thread and the UI thread share. */
  private final class Job implements Monitor {
    volatile String step = "";
    volatile double share;
    volatile boolean cancelled;
    volatile CompletableFuture<Boolean> answer = new CompletableFuture<>();

    @Override
    public void progress(String newStep, double newShare) {
      step = newStep;
      share = newShare;
    }

    @Override
    public boolean cancelled() {
      return cancelled;
    }

    @Override
    public boolean trusts(Consent consent) {
      answer = new CompletableFuture<>();
      desk.later(trust, () -> ask(consent.text()));
      return !cancelled && answer.join();
    }

    void cancel() {
      cancelled = true;
      answer.complete(false);
    }
  }

  private final Desk desk;
  private final Composite trust;
  private final Label question;
  private final Composite progress;
  private final Label outcome;
  private Optional<Job> running = Optional.empty();

  JobStrip(Composite parent, Desk desk) {
    this.desk = desk;
    trust = Ui.card(parent, 3);
    Ui.paragraph(trust, "Do you trust this plugin?", "heading warning");
    question = Ui.name(Ui.paragraph(trust, "", ""), "Trust question");
    Ui.wide(Ui.label(trust, "", ""));
    new FlatButton(trust, Kind.QUIET, "", "Do not install").onPress(() -> answer(false));
    new FlatButton(trust, Kind.ALERT, "check", "Trust and install").onPress(() -> answer(true));
    progress = Ui.wide(Ui.grid(parent, 3));
    Label step = Ui.wide(Ui.label(progress, "", "muted"));
    var bar = new ProgressBar(progress, SWT.SMOOTH);
    bar.setMaximum(STEPS);
    new FlatButton(progress, Kind.NORMAL, "", "Cancel")
        .onPress(() -> running.ifPresent(Job::cancel));
    outcome = Ui.name(Ui.paragraph(parent, "", ""), "Outcome");
    List.of(trust, progress, outcome).forEach(control -> Ui.show(control, false));
    desk.onTick(
        progress,
        () ->
            running.ifPresent(
                job -> {
                  Ui.setText(step, job.cancelled ? "Cancelling…" : job.step);
                  bar.setSelection((int) (job.share * STEPS));
                }));
    parent.addListener(SWT.Dispose, event -> running.ifPresent(Job::cancel));
  }

  boolean isBusy() {
    return running.isPresent();
  }

  /** Starts a job, unless one runs. If it fails, that is shown in place of calling {@code done}. */
  <T> void start(Function<Monitor, T> work, Consumer<T> done) {
    if (isBusy()) {
      return;
    }
    var job = new Job();
    running = Optional.of(job);
    Ui.show(progress, true);
    desk.inBackground(
        progress,
        () -> work.apply(job),
        result -> {
          finish();
          done.accept(result);
        },
        cause -> {
          finish();
          boolean forUser =
              cause instanceof ProvisioningException || cause instanceof InputException;
          tell(
              forUser ? String.valueOf(cause.getMessage()) : "That failed; the log says why.",
              true);
          if (!forUser) {
            desk.session().journal().fail("plugins", cause);
          }
        });
  }

  void tell(String words, boolean bad) {
    Ui.say(Ui.style(outcome, bad ? "error" : "good"), words);
  }

  private void ask(String words) {
    Ui.setText(question, words);
    Ui.show(trust, true);
  }

  private void answer(boolean trusted) {
    Ui.show(trust, false);
    running.ifPresent(job -> job.answer.complete(trusted));
  }

  private void finish() {
    running = Optional.empty();
    Ui.show(trust, false);
    Ui.show(progress, false);
  }
}
