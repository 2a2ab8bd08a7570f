package org.pitchwork.ui.tree.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.tree.model.diagram.Ink;
import org.pitchwork.ui.tree.model.diagram.Item;
import org.pitchwork.ui.tree.model.files.Focus;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.Revision;
import org.pitchwork.ui.tree.model.files.Spot;
import org.pitchwork.ui.tree.studio.Studio;

/** The file's text, in step with the canvas: the same edits, undoing and selection. */
final class SourcePane {
  /** Comments, values, tags and FCL's keywords, as far as one line shows them. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(<!--.*?(?:-->|$)|\\(\\*.*?(?:\\*\\)|$)|^\\s*//.*)|(\"[^\"]*\")|(</?[\\w:.-]+|/?>|\\b[A-Z_]{2,}\\b)");

  private static final List<Ink> INKS = List.of(Ink.MUTED, Ink.SUCCESS, Ink.ACTION);

  final StyledText text;

  private final Studio studio;
  private Optional<Revision> shown = Optional.empty();
  private Optional<Focus> followed = Optional.empty();
  private boolean loading;

  SourcePane(Composite parent, Studio studio) {
    this.studio = studio;
    text = Ui.name(new StyledText(parent, SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL), "Text");
    text.setFont(JFaceResources.getTextFont());
    text.setMargins(8, 4, 8, 4);
    text.setTabs(4);
    text.setKeyBinding(SWT.MOD1 | 'A', ST.SELECT_ALL);
    text.addLineStyleListener(this::colour);
    text.addLineBackgroundListener(
        event -> {
          if (hasError(text.getLineAtOffset(event.lineOffset) + 1)) {
            event.lineBackground = Look.rgb(Ink.FAILURE.wash(studio.desk.isDark(), 18));
          }
        });
    text.addListener(SWT.Verify, this::continueLine);
    text.addListener(SWT.Modify, event -> typed());
    text.addCaretListener(event -> studio.desk.later(text, this::selectAtCaret));
    studio.follow(text, () -> List.of(studio.findings()), text::redraw);
  }

  /** Takes up the file's text and selection, and goes to a line if that is not 0. */
  void refresh(int line) {
    Optional<Revision> now = studio.editor.file().map(OpenFile::revision);
    loading = true;
    if (!now.equals(shown)) {
      shown = now;
      int top = text.getTopIndex();
      int caretLine = text.getLineAtOffset(text.getCaretOffset());
      text.setText(now.map(revision -> revision.text().text()).orElse(""));
      text.setCaretOffset(text.getOffsetAtLine(Math.min(caretLine, text.getLineCount() - 1)));
      text.setTopIndex(top);
    }
    if (line > 0) {
      text.setSelection(text.getOffsetAtLine(Math.min(line, text.getLineCount()) - 1));
    } else if (!studio.editor.focus().equals(followed) && now.flatMap(Revision::fault).isEmpty()) {
      studio
          .editor
          .current()
          .filter(item -> studio.editor.file().equals(Optional.of(item.file())))
          .ifPresent(item -> text.setSelection(item.element().start()));
    }
    followed = studio.editor.focus();
    loading = false;
  }

  private void typed() {
    if (!loading) {
      studio
          .editor
          .file()
          .ifPresent(
              file -> {
                studio.attempt(
                    () ->
                        studio.edits.setText(
                            file,
                            text.getText(),
                            text.getLineAtOffset(
                                Math.min(text.getCaretOffset(), text.getCharCount()))));
                shown = Optional.of(file.revision());
                followed = studio.editor.focus();
              });
    }
  }

  /** A new line gets the file's line end and the indentation of the line before. */
  private void continueLine(Event event) {
    if (!loading && event.text.matches("\r?\n")) {
      String before = text.getTextRange(0, event.start);
      String line = before.substring(before.lastIndexOf('\n') + 1);
      event.text =
          (text.getText().contains("\r\n") ? "\r\n" : "\n") + line.replaceFirst("\\S.*", "");
    }
  }

  private void selectAtCaret() {
    int caret = text.getCaretOffset();
    studio
        .editor
        .file()
        .filter(
            file ->
                text.isFocusControl()
                    && shown.equals(Optional.of(file.revision()))
                    && file.revision().fault().isEmpty())
        .flatMap(
            file ->
                file.document().elements().stream()
                    .filter(element -> element.start() <= caret && caret < element.end())
                    .reduce((outer, inner) -> inner)
                    .map(file::ref))
        .filter(
            node ->
                node.tree().isPresent()
                    && !studio.editor.current().map(Item::node).equals(Optional.of(node)))
        .ifPresent(
            node -> {
              studio.editor.reveal(new Spot(List.of(), node));
              followed = studio.editor.focus();
            });
  }

  private boolean hasError(int line) {
    Optional<OpenFile> file = studio.editor.file();
    return studio.findings().all().stream()
        .anyMatch(
            finding ->
                finding.isError()
                    && finding.line() == line
                    && file.equals(Optional.of(finding.node().file())));
  }

  private void colour(LineStyleEvent event) {
    var styles = new ArrayList<StyleRange>();
    for (Matcher token = TOKEN.matcher(event.lineText); token.find(); ) {
      int group = token.group(1) != null ? 0 : token.group(2) != null ? 1 : 2;
      styles.add(
          new StyleRange(
              event.lineOffset + token.start(),
              token.end() - token.start(),
              Look.rgb(INKS.get(group).rgb(studio.desk.isDark())),
              null));
    }
    event.styles = styles.toArray(StyleRange[]::new);
  }
}
