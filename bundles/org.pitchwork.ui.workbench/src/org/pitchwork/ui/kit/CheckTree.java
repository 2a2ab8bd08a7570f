package org.pitchwork.ui.kit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** Names with check boxes, grouped by what stands before their first slash. */
public final class CheckTree {
  private final Tree tree;
  private final Supplier<List<String>> checked;
  private final Consumer<List<String>> changed;
  private final Map<String, Boolean> expanded = new HashMap<>();
  private boolean folded;
  private List<String> names = List.of();
  private List<String> marked = List.of();

  /** Makes the tree. Checked names that are not on offer stay checked, unseen. */
  public CheckTree(
      Composite parent,
      String name,
      Supplier<List<String>> checked,
      Consumer<List<String>> changed) {
    this.checked = checked;
    this.changed = changed;
    tree = Ui.name(new Tree(parent, SWT.CHECK | SWT.SINGLE), name);
    tree.setSize(200, 200);
    tree.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK) {
            toggle((TreeItem) event.item);
          }
        });
    tree.addListener(SWT.DefaultSelection, event -> toggle((TreeItem) event.item));
    tree.addListener(SWT.Collapse, event -> expanded.put(((TreeItem) event.item).getText(), false));
    tree.addListener(SWT.Expand, event -> expanded.put(((TreeItem) event.item).getText(), true));
  }

  /** Starts with its groups folded, for long lists. */
  public CheckTree folded() {
    folded = true;
    return this;
  }

  public Control control() {
    return tree;
  }

  /** Shows these names, if they are new, and the current checks. */
  public void offer(List<String> newNames) {
    if (!names.equals(newNames)) {
      names = newNames;
      rebuild();
      mark();
    } else if (!marked.equals(checked.get())) {
      mark();
    }
  }

  private void rebuild() {
    tree.removeAll();
    var groups = new LinkedHashMap<String, TreeItem>();
    for (String name : names) {
      String[] parts = name.split("/", 2);
      TreeItem item =
          parts.length == 1
              ? new TreeItem(tree, SWT.NONE)
              : new TreeItem(groups.computeIfAbsent(parts[0], this::group), SWT.NONE);
      item.setText(parts[parts.length - 1]);
      item.setData(name);
    }
    groups
        .values()
        .forEach(group -> group.setExpanded(expanded.getOrDefault(group.getText(), !folded)));
  }

  private TreeItem group(String title) {
    var group = new TreeItem(tree, SWT.NONE);
    group.setText(title);
    return group;
  }

  private void toggle(TreeItem item) {
    var now = new LinkedHashSet<>(checked.get());
    if (!now.removeAll(namesUnder(item))) {
      now.addAll(namesUnder(item));
    }
    changed.accept(List.copyOf(now));
    mark();
  }

  private void mark() {
    marked = checked.get();
    for (TreeItem top : tree.getItems()) {
      mark(top);
      Arrays.stream(top.getItems()).forEach(this::mark);
    }
  }

  private void mark(TreeItem item) {
    List<String> under = namesUnder(item);
    boolean any = under.stream().anyMatch(marked::contains);
    item.setChecked(any);
    item.setGrayed(any && !marked.containsAll(under));
  }

  private static List<String> namesUnder(TreeItem item) {
    return item.getData() instanceof String name
        ? List.of(name)
        : Arrays.stream(item.getItems()).map(child -> (String) child.getData()).toList();
  }
}
