package org.pitchwork.ui.monitor;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.pitchwork.core.input.InputException;
import org.pitchwork.monitor.Attachment;
import org.pitchwork.monitor.History;
import org.pitchwork.monitor.Observer;
import org.pitchwork.monitor.TreeLog;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.Ui;

/** Chooses the program or the log, and says how the connection stands. */
final class SourceBar {
  private static final String ADDRESS = "monitor-address";

  private final Desk desk;
  private final Watched watched;
  private final Text address;

  SourceBar(Composite parent, Desk desk, Watched watched) {
    this.desk = desk;
    this.watched = watched;
    Composite bar = Ui.toolbar(parent, 4);
    address = Ui.input(bar, "Address of the program");
    address.setText(desk.preferences().get(ADDRESS, "localhost:" + Attachment.DEFAULT_PORT));
    address.setToolTipText("The host and port of the program's Groot2Publisher, or a .btlog file");
    GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(address);
    address.addListener(SWT.DefaultSelection, event -> attach());
    var attach = new FlatButton(bar, FlatButton.Kind.PRIMARY, "live", "Attach");
    attach.onPress(
        () -> watched.attachment().ifPresentOrElse(unused -> watched.detach(), this::attach));
    new FlatButton(bar, FlatButton.Kind.QUIET, "folder", "Open log…")
        .onPress(
            () -> desk.chooseFile(bar, "Open a BehaviorTree.CPP log", "*.btlog", "", this::open));
    Label news = Ui.name(Ui.wide(Ui.label(bar, "", "muted")), "Monitor news");
    desk.onFrame(bar, watched::refresh);
    desk.onTick(
        bar,
        () -> {
          boolean attached = watched.attachment().isPresent();
          attach.show(
              attached ? FlatButton.Kind.NORMAL : FlatButton.Kind.PRIMARY,
              "live",
              attached ? "Detach" : "Attach");
          Ui.style(
              news,
              watched.attachment().filter(each -> !each.isAnswering()).isPresent()
                  ? "warning"
                  : "muted");
          if (Ui.setText(news, watched.news())) {
            news.setToolTipText(news.getText());
          }
        });
  }

  /** Opens the log that the command line names, if it does. */
  void openGivenLog() {
    desk.treeFiles().orElse(List.of()).stream()
        .filter(file -> TreeLog.isOne(file.toString()))
        .findFirst()
        .ifPresent(this::open);
  }

  private void attach() {
    String typed = address.getText().strip();
    try {
      if (TreeLog.isOne(typed)) {
        open(Path.of(typed));
      } else {
        watched.attach(typed);
        desk.preferences().put(ADDRESS, typed);
      }
    } catch (InputException | InvalidPathException e) {
      watched.detach();
      watched.say(String.valueOf(e.getMessage()));
    }
  }

  private void open(Path file) {
    watched.detach();
    watched.say("Reading " + file.getFileName() + "…");
    desk.inBackground(
        address,
        () -> TreeLog.read(file, Observer.NONE),
        log -> {
          History run = log.history();
          watched.showLog(run);
          String kept =
              run.first() > 0
                  ? ", of which the last " + (run.end() - run.first()) + " are shown."
                  : ".";
          watched.say(
              log.damage()
                  .orElse(file.getFileName() + " has " + run.end() + " transitions" + kept));
        },
        fault -> watched.say(String.valueOf(fault.getMessage())));
  }
}
