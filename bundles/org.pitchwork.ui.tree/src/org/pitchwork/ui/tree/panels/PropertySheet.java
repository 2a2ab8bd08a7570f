package org.pitchwork.ui.tree.panels;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pitchwork.tree.NodeType;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.Page;
import org.pitchwork.ui.kit.Popup;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.tree.fuzzy.RulePanel;
import org.pitchwork.ui.tree.model.diagram.Figure;
import org.pitchwork.ui.tree.model.diagram.Item;
import org.pitchwork.ui.tree.model.edit.Form;
import org.pitchwork.ui.tree.model.files.Findings.Finding;
import org.pitchwork.ui.tree.model.files.Nodes;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.studio.Studio;

/** Builds the form for a node, and keeps it in step with the file. */
final class PropertySheet {
  private final Composite page;
  private final Studio studio;
  private final Completion completion;
  private final Label title;
  private final Label about;
  private final Label faults;
  private final Composite form;
  private final DebugSection debugging;
  private final Map<String, FieldRow> rows = new LinkedHashMap<>();
  private final Set<String> addedScripts = new HashSet<>();
  private Optional<RulePanel> rules = Optional.empty();
  private List<Object> builtFor = List.of();

  /** What comes and goes is put in the footer, so that no field moves while it is typed in. */
  PropertySheet(Composite page, Composite footer, Studio studio) {
    this.page = page;
    this.studio = studio;
    completion = new Completion(page, studio);
    title = Ui.name(Ui.paragraph(page, "", "heading"), "Selected node");
    about = Ui.paragraph(page, "", "muted");
    faults = Ui.name(Ui.paragraph(footer, "", "error"), "Faults of the node");
    form = Ui.wide(Ui.grid(page, 2));
    ((GridLayout) form.getLayout()).verticalSpacing = 3;
    debugging = new DebugSection(footer, studio);
  }

  void takeFocus() {
    refresh();
    rows.values().stream().skip(rows.size() > 1 ? 1 : 0).findFirst().ifPresent(FieldRow::takeFocus);
  }

  void refresh() {
    Optional<Item> item = studio.editor.current();
    Ui.setText(
        title,
        item.map(node -> Nodes.subject(node.element()))
            .or(() -> studio.editor.file().map(OpenFile::name))
            .orElse("No tree is shown"));
    Ui.say(about, item.map(PropertySheet::about).orElse(""));
    List<Finding> findings = item.map(node -> studio.findings().at(node.node())).orElse(List.of());
    Ui.style(faults, findings.stream().anyMatch(Finding::isError) ? "error" : "warning");
    Ui.say(
        faults, findings.stream().limit(2).map(Finding::message).collect(Collectors.joining("\n")));
    Optional<Item> node = item.filter(each -> each.figure() != Figure.TREE);
    List<Object> wanted = List.of(node.map(Item::node), title.getText());
    if (!wanted.equals(builtFor)) {
      addedScripts.clear();
    }
    List<Form.Field> fields = node.map(this::fields).orElse(List.of());
    // A field that has just been emptied stays, though the node no longer has it.
    if (!wanted.equals(builtFor)
        || !rows.keySet().containsAll(fields.stream().map(Form.Field::attribute).toList())) {
      builtFor = wanted;
      build(node, fields);
    }
    rows.values().forEach(FieldRow::refresh);
    showRules(node);
    debugging.show(node.map(Item::spot));
  }

  private List<Form.Field> fields(Item item) {
    var fields = new ArrayList<Form.Field>();
    fields.add(new Form.Field("name", "", "", "", List.of()));
    fields.addAll(new Form(studio.editor, item).ports());
    Form.scripts().stream()
        .filter(
            script ->
                item.element().attribute(script.attribute()).isPresent()
                    || addedScripts.contains(script.attribute()))
        .forEach(fields::add);
    return fields;
  }

  private void build(Optional<Item> item, List<Form.Field> fields) {
    Optional<String> focused =
        rows.entrySet().stream()
            .filter(row -> row.getValue().hasFocus())
            .map(Map.Entry::getKey)
            .findFirst();
    Ui.empty(form);
    rows.clear();
    item.ifPresent(
        node -> {
          fields.forEach(
              field ->
                  rows.put(
                      field.attribute(),
                      new FieldRow(form, studio, node.node(), field, completion)));
          var more = new FlatButton(form, FlatButton.Kind.QUIET, "add", "Script");
          GridDataFactory.swtDefaults().span(2, 1).applyTo(more);
          more.onPress(() -> offerScripts(more));
        });
    Page.reflow(form);
    focused.map(rows::get).ifPresent(FieldRow::resumeTyping);
  }

  private void offerScripts(Control anchor) {
    var menu = new Popup(anchor);
    for (Form.Field script : Form.scripts()) {
      menu.add(
              "",
              script.attribute(),
              () -> {
                addedScripts.add(script.attribute());
                refresh();
                Optional.ofNullable(rows.get(script.attribute())).ifPresent(FieldRow::takeFocus);
              })
          .setToolTipText(script.description());
    }
    menu.open();
  }

  private void showRules(Optional<Item> item) {
    Optional<OpenFile> file =
        item.flatMap(node -> studio.editor.projects().ruleBase(node.file(), node.element()));
    if (file.isPresent() && rules.isEmpty()) {
      rules = Optional.of(Ui.wide(new RulePanel(page, studio, false)));
    }
    rules.ifPresent(
        panel -> {
          panel.show(file, item.map(Item::spot));
          Ui.show(panel, file.isPresent());
        });
    Page.reflow(page);
  }

  private static String about(Item item) {
    return switch (item.figure()) {
      case TREE ->
          "A tree in " + item.file().source().name() + ". Select a node to edit its ports.";
      case CALL -> "Runs that tree with a blackboard of its own. Give {key} to share an entry.";
      default -> item.type().map(NodeType::description).orElse("");
    };
  }
}
