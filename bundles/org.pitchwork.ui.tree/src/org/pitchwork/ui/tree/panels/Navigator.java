package org.pitchwork.ui.tree.panels;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.tree.model.diagram.Glyph;
import org.pitchwork.ui.tree.model.diagram.Ink;
import org.pitchwork.ui.tree.model.edit.Editor;
import org.pitchwork.ui.tree.model.files.Focus;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.model.files.Nodes;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.studio.Studio;

/** Lists the projects' files and trees, then the files that could be opened. */
final class Navigator {
  private static final int MOST_ROWS = 500;

  /** One row; {@code target} is a NodeRef, an OpenFile, a TreeSource or a heading's words. */
  private record Entry(String text, Object target, List<Entry> children) {}

  final Tree tree;

  private final Studio studio;
  private final Editor editor;
  private List<Entry> listed = List.of();

  Navigator(Composite parent, Studio studio) {
    this.studio = studio;
    editor = studio.editor;
    tree = Ui.name(Ui.fill(new Tree(parent, SWT.SINGLE | SWT.FULL_SELECTION)), "Files");
    tree.addListener(
        SWT.MouseUp,
        event ->
            Optional.ofNullable(tree.getItem(new Point(event.x, event.y))).ifPresent(this::open));
    tree.addListener(SWT.DefaultSelection, event -> open((TreeItem) event.item));
    studio.follow(
        tree,
        () ->
            List.of(
                editor.projects().version(), editor.focus().map(Focus::tree), studio.desk.isDark()),
        this::refresh);
    studio.desk.look().onChange(tree, () -> listed = List.of());
  }

  private void open(TreeItem item) {
    studio.attempt(
        () -> {
          if (item.getData() instanceof NodeRef node) {
            studio.goTo(node, 0);
          } else if (item.getData() instanceof OpenFile file) {
            editor.show(file);
          } else if (item.getData() instanceof TreeSource source) {
            editor.open(source);
          }
        });
  }

  private void refresh() {
    var entries = new ArrayList<Entry>();
    editor.projects().all().stream()
        .flatMap(project -> project.files().stream())
        .distinct()
        .limit(MOST_ROWS)
        .forEach(file -> entries.add(entry(file)));
    List<Entry> closed = closedFiles();
    if (!closed.isEmpty()) {
      entries.add(new Entry("Not open", "Not open", closed));
    }
    if (!entries.equals(listed)) {
      listed = entries;
      List<Object> expanded =
          Stream.of(tree.getItems()).filter(TreeItem::getExpanded).map(TreeItem::getData).toList();
      tree.removeAll();
      for (Entry entry : entries) {
        TreeItem item = dress(new TreeItem(tree, SWT.NONE), entry);
        entry.children().forEach(child -> dress(new TreeItem(item, SWT.NONE), child));
        item.setExpanded(expanded.contains(entry.target()));
      }
    }
    editor
        .focus()
        .ifPresent(
            focus ->
                Stream.of(tree.getItems())
                    .flatMap(file -> Stream.concat(Stream.of(file.getItems()), Stream.of(file)))
                    .filter(
                        item ->
                            item.getData().equals(focus.tree())
                                || item.getData().equals(focus.file()))
                    .findFirst()
                    .ifPresent(tree::setSelection));
  }

  private TreeItem dress(TreeItem item, Entry entry) {
    item.setText(entry.text());
    item.setData(entry.target());
    item.setImage(
        entry.target() instanceof NodeRef
            ? studio.icon(Glyph.TREE, Ink.CALL)
            : studio
                .desk
                .look()
                .icon(
                    entry.target() instanceof String ? "folder" : "M6 3h8l5 5v13H6zM13 3v6h6",
                    Tone.MUTED));
    return item;
  }

  private static Entry entry(OpenFile file) {
    Optional<String> main = file.document().root().value(Nodes.MAIN);
    List<Entry> trees =
        Nodes.trees(file.document()).stream()
            .limit(MOST_ROWS)
            .map(
                each ->
                    new Entry(
                        Nodes.subject(each)
                            + (main.isPresent() && main.equals(each.value("ID")) ? " (main)" : ""),
                        file.ref(each),
                        List.of()))
            .toList();
    return new Entry((file.isChanged() ? "• " : "") + file, file, trees);
  }

  private List<Entry> closedFiles() {
    var sources = new ArrayList<TreeSource>();
    Path folder = studio.deployment.disk().folder();
    try (Stream<Path> files = Files.walk(folder, 3)) {
      files
          .filter(file -> file.toString().matches("(?is).*\\.(xml|fcl|btproj)"))
          .limit(MOST_ROWS)
          .sorted()
          .forEach(file -> sources.add(new TreeSource.OnDisk(file)));
    } catch (IOException | UncheckedIOException e) {
      // The folder is made with the first file.
    }
    editor
        .projects()
        .libraries()
        .forEach(
            library ->
                library
                    .treeFiles()
                    .forEach(path -> sources.add(new TreeSource.InLibrary(library, path))));
    Set<String> open = editor.workspace().byName().keySet();
    return sources.stream()
        .filter(source -> !open.contains(source.identity()))
        .map(
            source ->
                new Entry(
                    source instanceof TreeSource.OnDisk file
                        ? folder.relativize(file.path()).toString()
                        : source.name(),
                    source,
                    List.of()))
        .toList();
  }
}
