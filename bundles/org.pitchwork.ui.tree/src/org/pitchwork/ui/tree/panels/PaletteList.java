package org.pitchwork.ui.tree.panels;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.tree.model.edit.Choice;
import org.pitchwork.ui.tree.model.edit.Editor;
import org.pitchwork.ui.tree.model.files.Focus;
import org.pitchwork.ui.tree.studio.Studio;

/** The palette's search field and list. */
final class PaletteList {
  private static final int MOST_IN_A_GROUP = 500;

  private final Studio studio;
  private final Text query;
  private final Tree tree;
  private List<String> listed = List.of();
  private Optional<Choice> carried = Optional.empty();

  PaletteList(Composite parent, Studio studio) {
    this.studio = studio;
    query = Ui.wide(Ui.input(Ui.toolbar(parent, 1), "Search the palette"));
    query.setMessage("Search the palette");
    tree = Ui.name(Ui.fill(new Tree(parent, SWT.SINGLE | SWT.FULL_SELECTION)), "Nodes");
  }

  void listen() {
    Editor editor = studio.editor;
    studio.follow(
        tree,
        () ->
            List.of(
                editor.projects().version(), editor.focus().map(Focus::tree), studio.desk.isDark()),
        this::refresh);
    query.addListener(SWT.Modify, event -> refresh());
    query.addListener(
        SWT.DefaultSelection,
        event ->
            Stream.of(tree.getItems())
                .findFirst()
                .flatMap(PaletteList::choiceOf)
                .ifPresent(this::add));
    tree.addListener(SWT.DefaultSelection, event -> choiceOf(event.item).ifPresent(this::add));
    tree.addListener(
        SWT.MouseDown, event -> carried = choiceAt(event).filter(choice -> event.button == 1));
    tree.addListener(
        SWT.MouseMove,
        event ->
            carried.ifPresent(
                choice ->
                    studio
                        .dropSite()
                        .ifPresent(site -> site.hover(choice, tree.toDisplay(event.x, event.y)))));
    tree.addListener(
        SWT.MouseUp,
        event -> {
          carried.ifPresent(
              choice ->
                  studio
                      .dropSite()
                      .ifPresent(site -> site.drop(choice, tree.toDisplay(event.x, event.y))));
          carried = Optional.empty();
        });
    tree.addListener(
        SWT.MouseHover,
        event ->
            tree.setToolTipText(
                choiceAt(event).map(Choice::description).orElse("").replace("&", "&&")));
  }

  private void add(Choice choice) {
    studio.attempt(() -> studio.edits.add(choice, studio.edits.slot()));
    studio.focus(Studio.EDITOR);
  }

  private void refresh() {
    List<Choice> choices = Choice.matching(Choice.all(studio.editor), query.getText());
    boolean searching = !query.getText().isBlank();
    List<String> wanted =
        Stream.concat(
                Stream.of(searching + " " + studio.desk.isDark()),
                choices.stream()
                    .map(
                        choice ->
                            choice.group() + choice.xml() + choice.figure() + choice.description()))
            .toList();
    if (wanted.equals(listed)) {
      return;
    }
    listed = wanted;
    List<String> closed =
        Stream.of(tree.getItems())
            .filter(item -> item.getItemCount() > 0 && !item.getExpanded())
            .map(TreeItem::getText)
            .toList();
    tree.removeAll();
    if (searching) {
      choices.stream()
          .limit(MOST_IN_A_GROUP)
          .forEach(choice -> dress(new TreeItem(tree, SWT.NONE), choice));
      return;
    }
    choices.stream()
        .collect(Collectors.groupingBy(Choice::group, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (name, members) -> {
              var group = new TreeItem(tree, SWT.NONE);
              group.setText(name);
              members.stream()
                  .limit(MOST_IN_A_GROUP)
                  .forEach(choice -> dress(new TreeItem(group, SWT.NONE), choice));
              group.setExpanded(!closed.contains(name));
            });
  }

  private void dress(TreeItem item, Choice choice) {
    item.setText(choice.name());
    item.setImage(studio.icon(choice));
    item.setData(choice);
  }

  private Optional<Choice> choiceAt(Event event) {
    return Optional.ofNullable(tree.getItem(new Point(event.x, event.y)))
        .flatMap(PaletteList::choiceOf);
  }

  private static Optional<Choice> choiceOf(Widget item) {
    return item.getData() instanceof Choice choice ? Optional.of(choice) : Optional.empty();
  }
}
