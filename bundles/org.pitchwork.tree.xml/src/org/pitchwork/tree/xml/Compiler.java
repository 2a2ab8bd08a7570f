package org.pitchwork.tree.xml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.engine.Binding;
import org.pitchwork.tree.engine.NodeSpec;
import org.pitchwork.tree.engine.Place;
import org.pitchwork.tree.engine.Problems;
import org.pitchwork.tree.script.Values;
import org.pitchwork.tree.xml.Catalog.Offer;
import org.pitchwork.tree.xml.Project.Definition;
import org.pitchwork.tree.xml.document.Parts;
import org.pitchwork.tree.xml.document.XmlAttribute;
import org.pitchwork.tree.xml.document.XmlElement;

/**
 * Turns a project's trees into specs, each tree once. A faulty node is reported and replaced by a
 * placeholder, so that the faults around it are found too.
 */
final class Compiler {
  /** Of a tree with its subtrees expanded. */
  private static final int DEEPEST = 512;

  private static final int MOST_SUGGESTIONS = 100;

  /** A spec with the {@link Parts} and height that it has when expanded. */
  record Compiled(NodeSpec spec, long size, int height) {}

  private final Catalog catalog;
  private final Project project;
  private final TypeLookup types;
  private final Attributes attributes;
  private final Problems problems;
  private final Map<String, Compiled> compiled = new HashMap<>();
  private final Set<String> calling = new LinkedHashSet<>();
  private final Set<String> called = new HashSet<>();
  private final Map<TreeFile, Function<String, TextFile>> readers = new HashMap<>();
  private final Map<String, TextFile> read = new HashMap<>();

  /** Of all the specs so far. Defaults can make this far more than the files have. */
  private long parts;

  private int missingTrees;
  private boolean tooBig;

  Compiler(Catalog catalog, Project project, TypeLookup types, Problems problems) {
    this.catalog = catalog;
    this.project = project;
    this.types = types;
    this.problems = problems;
    this.attributes = new Attributes(catalog.constants(), problems);
  }

  /** Compiles a tree and those that it calls; gives nothing if it is too big to build. */
  Optional<Compiled> compile(Definition tree) {
    Compiled result = tree(tree, 0);
    boolean fits = result.size() <= Parts.MOST && parts <= Parts.MOST;
    if (fits && result.height() <= DEEPEST) {
      return Optional.of(result);
    }
    // A caller that was compiled earlier is too big as well, and has been reported.
    if (!tooBig || !isCalled(tree)) {
      String excess =
          fits ? "is nested deeper than the limit of " + DEEPEST : "has " + Parts.TOO_MANY;
      problems.error(tree.place(), "with its subtrees '" + tree.id() + "' " + excess);
    }
    tooBig = true;
    return Optional.empty();
  }

  /** Tells whether a SubTree compiled so far runs a tree. */
  boolean isCalled(Definition tree) {
    return called.contains(tree.id());
  }

  private Compiled tree(Definition tree, int depth) {
    Compiled result = compiled.get(tree.id());
    if (result == null) {
      calling.add(tree.id());
      List<Compiled> roots = children(tree.file(), tree.element(), depth);
      calling.remove(tree.id());
      if (roots.size() != 1) {
        problems.error(
            tree.place(),
            "the tree '"
                + tree.id()
                + "' needs one root node, but has "
                + roots.size()
                + (roots.isEmpty() ? "" : "; put them in a Sequence"));
      }
      result = roots.size() == 1 ? roots.get(0) : placeholder(tree.file(), tree.element(), roots);
      compiled.put(tree.id(), result);
    }
    return result;
  }

  private List<Compiled> children(TreeFile file, XmlElement element, int depth) {
    var children = new ArrayList<Compiled>(element.children().size());
    for (XmlElement child : element.children()) {
      children.add(
          depth > DEEPEST || parts > Parts.MOST
              ? placeholder(file, child, List.of())
              : node(file, child, depth + 1));
    }
    return children;
  }

  private Compiled node(TreeFile file, XmlElement element, int depth) {
    List<Compiled> children = children(file, element, depth);
    try {
      return element.tag().equals("SubTree")
          ? subtree(file, element, depth)
          : typed(file, element, children);
    } catch (InputException e) {
      problems.error(file.place(element), "", e);
      return placeholder(file, element, children);
    }
  }

  private Compiled typed(TreeFile file, XmlElement element, List<Compiled> children) {
    Place place = file.place(element);
    Offer offer = types.find(file, element);
    types
        .clash(file, element, offer)
        .ifPresent(clash -> reportClash(place, element, offer.type(), clash));
    Optional<List<Binding>> bindings = attributes.ports(place, element, offer);
    checkShape(element, offer.type());
    if (bindings.isPresent()) {
      String name = element.value("name").filter(text -> !text.isEmpty()).orElse(offer.type().id());
      return sized(
          new NodeSpec(
              offer.type(),
              offer.library(),
              name,
              place,
              reader(file),
              bindings.get(),
              attributes.hooks(place, element),
              null,
              specs(children)),
          element,
          children);
    }
    return placeholder(file, element, children);
  }

  /** A node that can run as the installed one does so, with a warning. */
  private void reportClash(Place place, XmlElement element, NodeType installed, String clash) {
    if (!Usage.fits(element, installed, catalog.constants())) {
      throw new InputException(clash);
    }
    problems.warn(place, clash);
  }

  private static void checkShape(XmlElement element, NodeType type) {
    int count = element.children().size();
    if (count < type.fewestChildren() || count > type.mostChildren()) {
      String advice =
          count > 1 && type.kind() == NodeType.Kind.DECORATOR ? "; put them in a Sequence" : "";
      throw new InputException(
          type + " takes " + NodeReference.children(type) + ", but has " + count + advice);
    }
    if (!TreeFile.isExplicit(element) && element.attribute("ID").isPresent()) {
      throw new InputException("<" + element.tag() + "> takes no ID; a node's label is its 'name'");
    }
  }

  private Compiled subtree(TreeFile file, XmlElement element, int depth) {
    Place place = file.place(element);
    String id =
        element
            .value("ID")
            .orElseThrow(() -> new InputException("<SubTree> needs the ID of a tree"));
    if (!element.children().isEmpty()) {
      problems.error(place, "SubTree takes no children, but has " + element.children().size());
    }
    Definition tree = project.trees().get(id);
    if (tree == null) {
      Optional<String> meant =
          missingTrees++ < MOST_SUGGESTIONS
              ? NearMatch.closest(id, project.trees().keySet())
              : Optional.empty();
      throw new InputException(
          "there is no tree '"
              + id
              + "'; "
              + meant
                  .map(other -> "did you mean '" + other + "'?")
                  .orElse("define it, or <include> its file"));
    }
    if (calling.contains(id)) {
      List<String> cycle = calling.stream().dropWhile(caller -> !caller.equals(id)).toList();
      throw new InputException(
          "a tree cannot run itself: "
              + String.join(" > ", cycle)
              + " > "
              + id
              + "; to loop, use Repeat");
    }
    called.add(id);
    Boolean autoremap = Values.truth(element.value("_autoremap").orElse("false"));
    if (autoremap == null) {
      throw new InputException("_autoremap must be true or false");
    }
    List<Binding> remappings =
        attributes.remappings(
            place, element, project.palette().subtrees().getOrDefault(id, List.of()), autoremap);
    List<Compiled> root = List.of(tree(tree, depth));
    String name = element.value("name").filter(text -> !text.isEmpty()).orElse(id);
    return sized(
        new NodeSpec(
            NodeSpec.SUBTREE,
            null,
            name,
            place,
            reader(file),
            remappings,
            attributes.hooks(place, element),
            new NodeSpec.Call(id, autoremap),
            specs(root)),
        element,
        root);
  }

  /** It may write any entry that it names, so that its fault brings no warnings in its train. */
  private Compiled placeholder(TreeFile file, XmlElement element, List<Compiled> children) {
    Place place = file.place(element);
    var ports = new ArrayList<Port<?>>();
    var bindings = new ArrayList<Binding>();
    for (XmlAttribute attribute : element.attributes()) {
      String port = "port" + ports.size();
      ports.add(Port.inout(port, PortType.ANY, ""));
      bindings.add(
          new Binding(
              port,
              Binding.keyIn(attribute.name(), attribute.value()).orElse(attribute.value()),
              null,
              attribute.line()));
    }
    String id = TreeFile.typeId(element).matches("\\w+") ? TreeFile.typeId(element) : "node";
    NodeType type =
        NodeType.control(
            id, "", context -> () -> context.fail("faulty"), ports.toArray(Port<?>[]::new));
    return sized(
        new NodeSpec(
            type,
            null,
            id,
            place,
            reader(file),
            bindings,
            attributes.hooks(place, element),
            null,
            specs(children)),
        element,
        children);
  }

  /** A file is read once, however many subtrees name it. */
  private Function<String, TextFile> reader(TreeFile file) {
    return readers.computeIfAbsent(
        file,
        unused -> {
          TreeSource source = file.source();
          Catalog libraries = catalog;
          Map<String, TextFile> known = read;
          return path -> {
            TreeSource named = libraries.resolve(source, path);
            return known.computeIfAbsent(named.identity(), identity -> named.read());
          };
        });
  }

  private static List<NodeSpec> specs(List<Compiled> children) {
    return children.isEmpty() ? List.of() : children.stream().map(Compiled::spec).toList();
  }

  /** Every instance of a node shares its name, but has its own ports and scripts. */
  private Compiled sized(NodeSpec spec, XmlElement element, List<Compiled> children) {
    long size = 1L + spec.bindings().size() + spec.hooks().size();
    for (XmlAttribute attribute : element.attributes()) {
      boolean shared = attribute.name().equals("name") || attribute.name().equals("ID");
      size += shared ? 0 : Parts.inValue(attribute.value());
    }
    parts += size;
    int height = 0;
    for (Compiled child : children) {
      size = Math.min(size + child.size(), Parts.MOST + 1L);
      height = Math.max(height, child.height());
    }
    return new Compiled(spec, size, height + 1);
  }
}
