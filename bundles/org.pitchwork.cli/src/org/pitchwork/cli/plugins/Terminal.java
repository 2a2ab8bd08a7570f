package org.pitchwork.cli.plugins;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Scanner;
import org.pitchwork.cli.Progress;
import org.pitchwork.provisioning.Consent;
import org.pitchwork.provisioning.Monitor;

/** Shows a job's progress, and asks for consent if someone is at the keyboard. */
final class Terminal implements Monitor, AutoCloseable {
  private final PrintWriter err;
  private final Progress bar;
  private final boolean trusting;

  Terminal(PrintWriter err, boolean trusting) {
    this.err = err;
    this.bar = new Progress(err);
    this.trusting = trusting;
  }

  void println(String line) {
    bar.println(line);
  }

  @Override
  public void progress(String step, double share) {
    // The bar is redrawn in place, so it must not wrap.
    bar.show(share, () -> String.format(Locale.ROOT, "%.50s", step));
  }

  @Override
  public boolean trusts(Consent question) {
    println(question.text());
    if (trusting) {
      return true;
    }
    if (!Boolean.getBoolean("pitchwork.keyboard")) {
      println("If you trust it, run this again with --trust.");
      return false;
    }
    err.print("Install it? [y/N] ");
    err.flush();
    var keyboard = new Scanner(System.in, StandardCharsets.UTF_8);
    return keyboard.hasNextLine() && keyboard.nextLine().strip().matches("(?i)y|yes");
  }

  @Override
  public void close() {
    bar.close();
  }
}
