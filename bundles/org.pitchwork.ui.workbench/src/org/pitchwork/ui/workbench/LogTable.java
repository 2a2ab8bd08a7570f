package org.pitchwork.ui.workbench;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.pitchwork.api.stage.Status;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Journal;

/** The log's entries, with a filter above and the whole of the chosen one below. */
final class LogTable {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

  private final Desk desk;
  private final Text filter;
  private final FlatButton problems;
  private final Table table;
  private final Label detail;
  private boolean onlyProblems;
  private long cleared;
  private long seen;

  LogTable(Composite parent, Desk desk) {
    this.desk = desk;
    Ui.column(parent);
    Composite bar = Ui.toolbar(parent, 4);
    filter = Ui.wide(Ui.input(bar, "Filter the log"));
    filter.setMessage("Filter");
    filter.addListener(SWT.Modify, event -> refill());
    problems =
        new FlatButton(bar, FlatButton.Kind.QUIET, "warning", "Problems only")
            .onPress(this::toggle);
    FlatButton.tool(bar, "export", "Copy the log", this::copy);
    FlatButton.tool(
        bar,
        "trash",
        "Clear the log",
        () -> {
          cleared = seen;
          refill();
        });
    table = Ui.fill(Ui.table(parent, "Log entries", 96, 130, 300));
    table.addListener(SWT.Selection, event -> explain());
    detail = Ui.paragraph(parent, "", "card");
    Ui.say(detail, "");
    desk.look().onChange(table, this::refill);
  }

  void follow() {
    desk.onTick(table, this::append);
  }

  private void toggle() {
    onlyProblems = !onlyProblems;
    problems.setSelected(onlyProblems);
    refill();
  }

  private void explain() {
    TableItem[] chosen = table.getSelection();
    Ui.say(detail, chosen.length == 0 ? "" : ((Journal.Entry) chosen[0].getData()).message());
  }

  private void refill() {
    table.removeAll();
    seen = cleared;
    append();
    explain();
  }

  private void append() {
    List<Journal.Entry> news = desk.session().journal().after(seen);
    if (news.isEmpty()) {
      return;
    }
    seen = news.get(news.size() - 1).number();
    news.stream()
        .filter(this::passes)
        .forEach(
            entry -> {
              var item = new TableItem(table, SWT.NONE);
              item.setData(entry);
              item.setImage(
                  desk.look()
                      .icon(
                          entry.level(),
                          entry.level() == Status.Level.OK ? Tone.MUTED : Tone.of(entry.level())));
              item.setText(
                  new String[] {
                    TIME.format(entry.time()),
                    entry.source(),
                    entry.message().lines().findFirst().orElse("")
                  });
            });
    if (table.getItemCount() > Journal.LENGTH) {
      table.remove(0, table.getItemCount() - Journal.LENGTH - 1);
    }
    if (table.getSelectionCount() == 0 && table.getItemCount() > 0) {
      table.showItem(table.getItem(table.getItemCount() - 1));
    }
  }

  private boolean passes(Journal.Entry entry) {
    String words = (entry.source() + " " + entry.message()).toLowerCase(Locale.ROOT);
    return !(onlyProblems && entry.level() == Status.Level.OK)
        && words.contains(filter.getText().strip().toLowerCase(Locale.ROOT));
  }

  private void copy() {
    String text =
        Arrays.stream(table.getItems())
            .map(
                item ->
                    item.getText(0)
                        + " "
                        + item.getText(1)
                        + ": "
                        + ((Journal.Entry) item.getData()).message()
                        + "\n")
            .collect(Collectors.joining());
    if (!text.isEmpty()) {
      var clipboard = new Clipboard(table.getDisplay());
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }
}
