package org.pitchwork.ui.tree.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pitchwork.tree.xml.Declaration;
import org.pitchwork.tree.xml.TreeFile;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.tree.model.edit.ModelEdits;
import org.pitchwork.ui.tree.model.files.Disk;
import org.pitchwork.ui.tree.model.files.Findings;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.studio.Studio;

/** The banner above the canvas, which asks for a decision, and the line of news below it. */
final class Notices {
  private final Studio studio;
  private final Composite banner;
  private final Label question;
  private final FlatButton keep;
  private final FlatButton take;
  private final Label news;
  private final FileCommands files;

  Notices(Studio studio, Composite banner, Composite foot, FileCommands files) {
    this.studio = studio;
    this.banner = banner;
    this.files = files;
    question = Ui.wide(Ui.label(banner, "", "warning"));
    keep = new FlatButton(banner, FlatButton.Kind.NORMAL, "", "Keep mine");
    take = new FlatButton(banner, FlatButton.Kind.NORMAL, "", "Take theirs");
    news = Ui.name(Ui.wide(Ui.label(foot, "", "muted")), "Tree news");
    ((GridLayout) foot.getLayout()).marginHeight = 2;
    Ui.show(banner, false);
  }

  void follow() {
    studio.follow(
        news,
        () -> List.of(studio.editor.workspace().version(), studio.editor.file(), studio.findings()),
        this::ask);
    studio.desk.onTick(news, this::tell);
  }

  private void ask() {
    Disk disk = studio.deployment.disk();
    Optional<OpenFile> conflict =
        studio.editor.workspace().files().stream().filter(OpenFile::isInConflict).findFirst();
    boolean old =
        studio
            .editor
            .file()
            .filter(file -> file.document().root().value(TreeFile.FORMAT).orElse("3").equals("3"))
            .isPresent();
    List<Declaration> unknown =
        studio.findings().all().stream().anyMatch(Findings.Finding::isError)
            ? new ModelEdits(studio.editor).unknown()
            : List.of();
    Ui.show(banner, conflict.isPresent() || old || !unknown.isEmpty());
    Ui.show(keep, conflict.isPresent());
    if (conflict.isPresent()) {
      Ui.setText(
          question,
          "Another program changed " + conflict.get() + ", which has unsaved changes here.");
      keep.onPress(() -> studio.attempt(() -> disk.keep(conflict.get())));
      offer("Take theirs", () -> disk.revert(conflict.get()));
    } else if (old) {
      Ui.setText(
          question, "This may be a version 3 file, in which some nodes mean something else.");
      offer("Convert to version 4", files::upgrade);
    } else if (!unknown.isEmpty()) {
      Ui.setText(
          question,
          "Nothing declares "
              + unknown.stream().limit(3).map(Declaration::id).collect(Collectors.joining(", "))
              + (unknown.size() > 3 ? " and " + (unknown.size() - 3) + " more." : "."));
      offer("Declare unknown nodes", files::declareUnknown);
    }
  }

  private void offer(String words, Runnable action) {
    Ui.name(take, words)
        .onPress(() -> studio.attempt(action))
        .show(FlatButton.Kind.NORMAL, "", words);
  }

  private void tell() {
    Optional<Studio.Notice> notice = studio.notice();
    Optional<String> trouble =
        studio.desk.session().shownReport().stream()
            .flatMap(report -> report.stages().stream())
            .filter(stage -> stage.slot().equals("tree"))
            .map(stage -> stage.status().reason())
            .filter(reason -> !reason.isEmpty())
            .findFirst();
    String words =
        Stream.concat(
                notice.map(Studio.Notice::words).stream(),
                trouble.map(reason -> "Team: " + reason).stream())
            .collect(Collectors.joining("  "));
    boolean error = notice.filter(Studio.Notice::isError).isPresent();
    Ui.style(
        news, error ? "error" : trouble.isPresent() ? "warning" : words.isEmpty() ? "muted" : "");
    if (Ui.setText(news, words.isEmpty() ? hint() : words.replace('\n', ' '))) {
      news.setToolTipText(news.getText());
    }
  }

  private String hint() {
    int marks = studio.debugger.marked().size();
    if (studio.debugger.marked().stream().anyMatch(studio.debugger::isInherited)) {
      return "Breakpoints from the last start hold only in simulations, until you set them anew."
          + " Ctrl+F9 clears them.";
    }
    if (marks > 0) {
      return "Nodes with a breakpoint or a forced result: " + marks + ". Ctrl+F9 clears them.";
    }
    if (studio.editor.file().filter(OpenFile::isRuleBase).isPresent()) {
      return "Terms are edited in the text (Ctrl+U).";
    }
    if (studio.debugger.isOutOfStep()) {
      return "Some trees have changed since this run, and show no statuses.";
    }
    return studio.editor.file().filter(file -> file.path().isEmpty()).isPresent()
        ? "A shipped tree. Saving a change makes your own copy in the folder 'trees' beside the"
            + " setup."
        : "Type to add a node. Right-click for more; Ctrl+P lists every command with its key.";
  }
}
