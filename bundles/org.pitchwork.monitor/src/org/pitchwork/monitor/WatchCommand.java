package org.pitchwork.monitor;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.cli.Json;
import org.pitchwork.cli.SignalGuard;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints transitions without a window. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=tree watch")
@Command(
    name = "watch",
    description = "Print the transitions of a running BehaviorTree.CPP 4 program, or of its log.",
    footer = {
      "%nExamples:",
      "  pitchwork tree watch robot.local:1667",
      "  pitchwork tree watch run.btlog --json"
    })
public final class WatchCommand implements Subcommand, Callable<Integer> {
  private static final int LOOK_MILLIS = 50;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "SOURCE",
      arity = "0..1",
      description =
          "The HOST:PORT of its Groot2Publisher (default: this computer, port 1667), or a .btlog file.")
  private String source = "";

  @Option(
      names = "--duration",
      paramLabel = "S",
      description = "Watch a program this long (default: until Ctrl-C).")
  private double duration = Double.POSITIVE_INFINITY;

  @Option(names = "--json", description = "Print a JSON object a line.")
  private boolean json;

  private final class Printer implements Observer {
    @Override
    public void began(RemoteTree tree) {
      spec.commandLine()
          .getErr()
          .println("The tree " + tree.id() + " has " + tree.nodes().size() + " nodes.");
    }

    @Override
    public void changed(Transition transition, Status before) {
      PrintWriter out = spec.commandLine().getOut();
      RemoteNode node = transition.node();
      double seconds = transition.micros() / 1e6;
      if (json) {
        Json.println(
            out,
            Json.object(
                "t",
                seconds,
                "uid",
                node.uid(),
                "name",
                node.name(),
                "type",
                node.type(),
                "subtree",
                node.board(),
                "from",
                before.name(),
                "to",
                transition.status().name()));
      } else {
        String where = (node.board() + "/" + node.name()).replaceAll("\\p{Cc}", " ");
        out.println(
            BigDecimal.valueOf(transition.micros(), 6)
                + " "
                + where
                + " #"
                + node.uid()
                + " "
                + before
                + " -> "
                + transition.status());
      }
    }
  }

  @Override
  public String parent() {
    return "tree";
  }

  @Override
  public Integer call() throws InterruptedException {
    if (!(duration > 0)) {
      throw new InputException("--duration must be above 0 seconds, not " + duration);
    }
    if (TreeLog.isOne(source) || source.matches("(?i).*\\.(xml|db3|fbl)")) {
      TreeLog.read(Path.of(source), new Printer())
          .damage()
          .ifPresent(spec.commandLine().getErr()::println);
      return ExitCode.OK;
    }
    var stop = new CountDownLatch(1);
    try (var guard = new SignalGuard(stop::countDown);
        var attachment = Attachment.to(source, Attachment.Role.WATCHER, new Printer())) {
      watch(attachment, stop);
      if (attachment.history().isEmpty()) {
        spec.commandLine()
            .getErr()
            .println("pitchwork: no Groot2Publisher answered at " + attachment.name());
        return ExitCode.SOFTWARE;
      }
      return ExitCode.OK;
    }
  }

  private void watch(Attachment attachment, CountDownLatch stop) throws InterruptedException {
    long start = System.nanoTime();
    String told = "";
    // Checking for an error also flushes, and ends the watch when a pipe's reader has gone.
    while (!spec.commandLine().getOut().checkError()
        && (System.nanoTime() - start) / 1e9 < duration
        && !stop.await(LOOK_MILLIS, TimeUnit.MILLISECONDS)) {
      String news = attachment.describe();
      if (!news.equals(told)) {
        spec.commandLine().getErr().println(news);
        told = news;
      }
    }
  }
}
