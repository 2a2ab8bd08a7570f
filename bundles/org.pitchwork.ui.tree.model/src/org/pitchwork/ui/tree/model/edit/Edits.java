package org.pitchwork.ui.tree.model.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.xml.TreeFile;
import org.pitchwork.tree.xml.document.XmlAttribute;
import org.pitchwork.tree.xml.document.XmlDocument;
import org.pitchwork.tree.xml.document.XmlEdit;
import org.pitchwork.tree.xml.document.XmlElement;
import org.pitchwork.ui.tree.model.diagram.Figure;
import org.pitchwork.ui.tree.model.diagram.Item;
import org.pitchwork.ui.tree.model.diagram.Slot;
import org.pitchwork.ui.tree.model.edit.Surgery.Result;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.model.files.Nodes;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.Switching;

/** The edits of the selected nodes. */
public final class Edits {
  private final Editor editor;

  public Edits(Editor editor) {
    this.editor = editor;
  }

  /** Returns the place at the selection for a new node. */
  public Slot slot() {
    return Slot.at(
        editor.current().orElseThrow(() -> new InputException("open or make a tree first")));
  }

  public void add(Choice choice, Slot slot) {
    insert("add " + choice.name(), slot, choice.xml());
  }

  /** Returns the selected branches as XML. */
  public String copy() {
    List<Item> items = branches();
    return Surgery.copy(items.get(0).file().document(), elements(items));
  }

  /** Inserts nodes from XML. Of a whole file or tree, it takes the first tree's nodes. */
  public void paste(String text, Slot slot) {
    String xml = text.replaceFirst("^\\W*<\\?xml[^>]*>", "").strip();
    XmlDocument parsed = Surgery.parse(xml);
    Optional<XmlElement> tree =
        parsed.elements().stream().filter(element -> element.tag().equals(Nodes.TREE)).findFirst();
    List<XmlElement> nodes = tree.orElse(parsed.root()).children();
    if (nodes.isEmpty()) {
      throw new InputException("the clipboard holds no nodes");
    }
    boolean plain = tree.isEmpty() && parsed.root().text().isEmpty();
    insert("paste", slot, plain ? xml : Surgery.copy(parsed, nodes));
  }

  public void duplicate() {
    List<Item> items = branches();
    insert("duplicate", Slot.beside(items.get(items.size() - 1), true), copy());
  }

  public void delete() {
    List<Item> items = branches();
    apply("delete", items.get(0), document -> Surgery.remove(document, elements(items)));
  }

  /** Tells whether the selection can go to a place. */
  public boolean canMoveTo(Slot slot) {
    return editor.selection().stream().noneMatch(slot.parent()::isWithin);
  }

  public void move(Slot slot) {
    List<Item> items = branches();
    Item parent = slot.parent();
    OpenFile from = items.get(0).file();
    if (from.equals(parent.file())) {
      apply(
          "move",
          parent,
          document ->
              Surgery.move(
                  document, elements(items), parent.element(), takesOne(parent), slot.position()));
      return;
    }
    Result added =
        Surgery.insert(
            parent.file().editable(), parent.element(), takesOne(parent), slot.position(), copy());
    XmlDocument left = Surgery.remove(from.editable(), elements(items)).document();
    editor
        .workspace()
        .change(
            "move",
            "",
            () ->
                Map.of(from, from.with(left), parent.file(), parent.file().with(added.document())),
            () -> editor.selectElements(parent, added.selected()));
  }

  /** Moves the selection past its next or previous sibling. */
  public void shift(boolean later) {
    List<Item> items = branches();
    Slot edge = Slot.beside(items.get(later ? items.size() - 1 : 0), later);
    int position = edge.position() + (later ? 1 : -1);
    if (position >= 0 && position <= edge.parent().element().children().size()) {
      move(new Slot(edge.parent(), position));
    }
  }

  /** Moves the selection out, to after its parent. */
  public void promote() {
    move(Slot.beside(branches().get(0).parent().orElseThrow(), true));
  }

  /** Moves the selection into the sibling before it. */
  public void demote() {
    Slot before = Slot.beside(branches().get(0), false);
    Item sibling =
        before.position() == 0 ? null : before.parent().children().get(before.position() - 1);
    if (sibling == null || sibling.mostChildren() == 0) {
      throw new InputException("there is no node before this one that takes children");
    }
    move(new Slot(sibling, sibling.element().children().size()));
  }

  public void wrap(Choice choice) {
    List<Item> items = branches();
    boolean takesOne = choice.figure() == Figure.DECORATOR;
    apply(
        "wrap in " + choice.name(),
        items.get(0),
        document -> Surgery.wrap(document, elements(items), choice.xml(), takesOne));
  }

  /** Removes the selected node, and keeps its children in its place. */
  public void unwrap() {
    Item item = branches().get(0);
    if (item.element().children().isEmpty()) {
      throw new InputException(item + " has no children to keep");
    }
    apply("unwrap", item, document -> Surgery.unwrap(document, item.element()));
  }

  /** Changes the type, keeping names, scripts, children and the ports that the new type has. */
  public void retype(Choice choice) {
    changeEach("change to " + choice.name(), (edit, node) -> retype(edit, node, choice));
  }

  /** Disables the selected branches, or enables them if all are disabled. */
  public void toggleDisabled() {
    boolean off = !branches().stream().map(Item::element).allMatch(Switching::isOff);
    changeEach(off ? "disable" : "enable", (edit, node) -> Switching.set(edit, node, off));
  }

  /** Sets an attribute, or removes it if the value is empty. Keystrokes in a row are one step. */
  public void set(NodeRef node, String attribute, String value) {
    OpenFile file = node.file();
    editor
        .workspace()
        .change(
            "set " + attribute,
            file.source().name() + " " + node.id() + " " + attribute,
            () -> {
              XmlEdit edit = file.editable().edit();
              XmlElement element =
                  node.element().orElseThrow(() -> new InputException("that node is gone"));
              return Map.of(
                  file,
                  file.with(
                      (value.isEmpty()
                              ? edit.unset(element, attribute)
                              : edit.set(element, attribute, value))
                          .apply()));
            },
            () -> {});
  }

  /** Takes a file's whole text, as it is typed. Keystrokes on one line are one step. */
  public void setText(OpenFile file, String text, int line) {
    var revision = file.with(text);
    editor
        .workspace()
        .change(
            "typing", file.source().name() + ":" + line, () -> Map.of(file, revision), () -> {});
  }

  /** Returns the selected nodes that lie in no other, in the order of their one file. */
  List<Item> branches() {
    List<Item> selected =
        editor.selection().stream().filter(item -> item.figure() != Figure.TREE).toList();
    if (selected.isEmpty()) {
      throw new InputException("select a node first");
    }
    if (selected.stream().map(Item::file).distinct().count() > 1) {
      throw new InputException("the selected nodes lie in different files; select those of one");
    }
    var branches = new ArrayList<Item>();
    int covered = 0;
    for (Item item :
        selected.stream()
            .sorted(Comparator.comparingInt(each -> each.element().index()))
            .toList()) {
      if (item.element().start() >= covered) {
        branches.add(item);
        covered = item.element().end();
      }
    }
    return branches;
  }

  void apply(String label, Item at, Function<XmlDocument, Result> surgery) {
    OpenFile file = at.file();
    Result result = surgery.apply(file.editable());
    editor
        .workspace()
        .change(
            label,
            "",
            () -> Map.of(file, file.with(result.document())),
            () -> editor.selectElements(at, result.selected()));
  }

  static List<XmlElement> elements(List<Item> items) {
    return items.stream().map(Item::element).toList();
  }

  private void insert(String label, Slot slot, String xml) {
    Item parent = slot.parent();
    apply(
        label,
        parent,
        document ->
            Surgery.insert(document, parent.element(), takesOne(parent), slot.position(), xml));
  }

  private void changeEach(String label, BiConsumer<XmlEdit, XmlElement> change) {
    List<Item> items = branches();
    apply(
        label,
        items.get(0),
        document -> {
          XmlEdit edit = document.edit();
          elements(items).forEach(node -> change.accept(edit, node));
          return new Result(edit.apply(), elements(items).stream().map(XmlElement::index).toList());
        });
  }

  private static boolean takesOne(Item parent) {
    return parent.mostChildren() == 1;
  }

  private static void retype(XmlEdit edit, XmlElement node, Choice choice) {
    XmlElement model = Surgery.parse(choice.xml()).root().children().get(0);
    boolean call = choice.figure() == Figure.CALL;
    boolean explicit = TreeFile.isExplicit(node) && !call;
    String kind = choice.figure().name();
    edit.rename(
        node, explicit ? kind.charAt(0) + kind.substring(1).toLowerCase(Locale.ROOT) : model.tag());
    for (XmlAttribute old : node.attributes()) {
      boolean lost =
          switch (old.name()) {
            case "ID" -> !call && !explicit;
            case "_library" -> model.attribute("_library").isEmpty();
            case Nodes.AUTOREMAP -> !call;
            default -> TreeFile.isPort(old) && !choice.takes(old.name());
          };
      if (lost) {
        edit.unset(node, old.name());
      }
    }
    if (explicit) {
      edit.set(node, "ID", model.tag());
    }
    model.attributes().forEach(attribute -> edit.set(node, attribute.name(), attribute.value()));
  }
}
