package org.pitchwork.ui.tree.panels;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.tree.model.edit.Form;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.studio.Studio;

/** One attribute of a node. Each keystroke goes to the file, so that faults show as one types. */
final class FieldRow {
  private final Text text;
  private final NodeRef node;
  private final String attribute;
  private boolean loading;

  /** The file's value when the field was last in step with it. */
  private String known = "";

  FieldRow(Composite form, Studio studio, NodeRef node, Form.Field field, Completion completion) {
    this.node = node;
    attribute = field.attribute();
    Ui.label(form, attribute, "");
    text = Ui.wide(Ui.input(form, "Port " + attribute));
    text.setMessage(field.fallback());
    String words =
        Stream.of(field.type(), field.description())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" · "));
    if (!words.isEmpty()) {
      Ui.paragraph(form, words, "muted");
    }
    refresh();
    Function<String, List<String>> offers =
        typed ->
            studio
                .editor
                .current()
                .filter(item -> !attribute.equals("name"))
                .map(item -> new Form(studio.editor, item).complete(field, typed))
                .orElse(List.of());
    text.addListener(
        SWT.Modify,
        event -> {
          if (!loading) {
            studio.attempt(() -> studio.edits.set(node, attribute, text.getText()));
            known = value();
            completion.offer(
                text, text.getText().isEmpty() ? List.of() : offers.apply(text.getText()));
          }
        });
    text.addListener(SWT.FocusOut, event -> studio.editor.workspace().endRun());
    completion.serve(text, offers, () -> studio.focus(Studio.EDITOR));
  }

  /**
   * Takes up a value that something else has changed. The field may be ahead of the file, since GTK
   * tells of a typed key only later, so that the two differ is no reason to replace its text.
   */
  void refresh() {
    String value = value();
    if (!value.equals(known)) {
      known = value;
      loading = true;
      text.setText(value);
      text.setSelection(value.length());
      loading = false;
    }
  }

  private String value() {
    return node.element().flatMap(element -> element.value(attribute)).orElse("");
  }

  boolean hasFocus() {
    return text.isFocusControl();
  }

  void takeFocus() {
    text.setFocus();
    text.selectAll();
  }

  void resumeTyping() {
    text.setFocus();
    text.setSelection(text.getCharCount());
  }
}
