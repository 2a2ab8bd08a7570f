package org.pitchwork.match.tuning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.xml.Project;
import org.pitchwork.tree.xml.TreeFile;
import org.pitchwork.tree.xml.TreeLoader;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.tree.xml.document.XmlAttribute;
import org.pitchwork.tree.xml.document.XmlEdit;
import org.pitchwork.tree.xml.document.XmlElement;

/** The numeric ports of a team's trees, and copies of those trees with other values. */
final class TreeKnobs {
  private static final String SUBTREE = "SubTree";

  private final List<NodeLibrary> libraries;
  private final TreeLoader loader;
  private final Project project;
  private final Map<String, Site> sites = new LinkedHashMap<>();

  private record Site(Knob knob, TreeFile file, XmlElement node, String port) {}

  TreeKnobs(String tree, Plugins plugins) {
    libraries = plugins.all(NodeLibrary.class);
    loader = new TreeLoader(libraries);
    project = loader.open(loader.locate(tree, Path.of("")));
    for (Project.Definition definition : project.trees().values()) {
      var byKind = new LinkedHashMap<String, List<XmlElement>>();
      below(definition.element())
          .forEach(
              node -> byKind.computeIfAbsent(kindOf(node), kind -> new ArrayList<>()).add(node));
      byKind.forEach(
          (kind, nodes) -> {
            for (int i = 0; i < nodes.size(); i++) {
              String name = nodes.size() == 1 ? kind : kind + ":" + (i + 1);
              add("tree." + definition.id() + "." + name + ".", definition.file(), nodes.get(i));
            }
          });
    }
  }

  List<Knob> knobs() {
    return sites.values().stream().map(Site::knob).toList();
  }

  boolean isFromLibrary() {
    return project.files().get(0).source() instanceof TreeSource.InLibrary;
  }

  boolean has(String key) {
    return sites.containsKey(key);
  }

  /** Copies all the trees, and the files that they name, into one folder; returns the first. */
  Path write(Path folder, Map<String, Double> values) throws IOException {
    Files.createDirectories(folder);
    var names = new HashMap<String, String>();
    project.files().forEach(file -> nameOf(file.source(), names));
    for (TreeFile file : project.files()) {
      XmlEdit edit = file.document().edit();
      for (XmlElement element : file.document().elements()) {
        for (XmlAttribute attribute : element.attributes()) {
          Optional<TreeSource> named = fileNamedBy(file, element, attribute);
          if (named.isPresent()) {
            edit.set(element, attribute.name(), copy(named.get(), folder, names));
          }
        }
      }
      values.forEach(
          (key, value) -> {
            Site site = sites.get(key);
            if (site != null && site.file().equals(file)) {
              edit.set(site.node(), site.port(), Knob.plain(value));
            }
          });
      Files.write(folder.resolve(nameOf(file.source(), names)), edit.apply().file().toBytes());
    }
    return folder.resolve(nameOf(project.files().get(0).source(), names));
  }

  private void add(String prefix, TreeFile file, XmlElement node) {
    var texts = new LinkedHashMap<String, String>();
    for (Port<?> port : portsOf(node)) {
      port.defaultText().ifPresent(text -> texts.put(port.name(), text));
    }
    node.attributes().stream()
        .filter(TreeFile::isPort)
        .forEach(it -> texts.put(it.name(), it.value()));
    texts.forEach(
        (port, text) -> {
          OptionalDouble value = Knob.number(text);
          List<PortType<?>> types = typesOf(node, port, new HashSet<>());
          boolean whole = types.contains(PortType.INT);
          boolean real =
              types.isEmpty() || types.contains(PortType.DOUBLE) || types.contains(PortType.ANY);
          if (value.isPresent() && (whole || real)) {
            var knob =
                new Knob(
                    prefix + port,
                    value.getAsDouble(),
                    whole,
                    Double.NEGATIVE_INFINITY,
                    Double.POSITIVE_INFINITY,
                    file.source().name() + ":" + node.line());
            sites.put(knob.key(), new Site(knob, file, node, port));
          }
        });
  }

  private List<Port<?>> portsOf(XmlElement node) {
    var ports = new ArrayList<Port<?>>();
    if (node.tag().equals(SUBTREE)) {
      ports.addAll(project.palette().subtrees().getOrDefault(kindOf(node), List.of()));
      return ports;
    }
    libraries.stream()
        .filter(library -> node.value("_library").orElse(library.id()).equals(library.id()))
        .flatMap(library -> library.nodeTypes().stream())
        .filter(type -> type.id().equals(kindOf(node)))
        .findFirst()
        .ifPresent(type -> ports.addAll(type.ports()));
    return ports;
  }

  /** Returns the types of the ports that a value reaches, through any subtrees. */
  private List<PortType<?>> typesOf(XmlElement node, String port, Set<String> seen) {
    var types = new ArrayList<PortType<?>>();
    Project.Definition called = project.trees().get(kindOf(node));
    if (!node.tag().equals(SUBTREE) || called == null) {
      portsOf(node).stream()
          .filter(it -> it.name().equals(port))
          .forEach(it -> types.add(it.type()));
    } else if (seen.add(called.id() + " " + port)) {
      for (XmlElement inner : below(called.element()).toList()) {
        inner.attributes().stream()
            .filter(it -> it.value().replace("{=}", "{" + it.name() + "}").equals("{" + port + "}"))
            .forEach(it -> types.addAll(typesOf(inner, it.name(), seen)));
      }
    }
    return types;
  }

  /** No port's type says that it names a file, such as a rule base; so it does if there is one. */
  private Optional<TreeSource> fileNamedBy(
      TreeFile file, XmlElement element, XmlAttribute attribute) {
    boolean likely =
        TreeFile.isPort(attribute) && attribute.value().matches("[^{]*\\.\\p{Alpha}\\w*");
    if (!likely && !(element.tag().equals("include") && attribute.name().equals("path"))) {
      return Optional.empty();
    }
    try {
      TreeSource source = loader.resolve(file.source(), attribute.value());
      source.read();
      return Optional.of(source);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static String copy(TreeSource source, Path folder, Map<String, String> names)
      throws IOException {
    if (!names.containsKey(source.identity())) {
      Files.write(folder.resolve(nameOf(source, names)), source.read().toBytes());
    }
    return nameOf(source, names);
  }

  /** Files from several folders may share a name. */
  private static String nameOf(TreeSource source, Map<String, String> names) {
    String own = source.name().replaceFirst("(?s).*[/\\\\:]", "");
    String name = own;
    for (int copy = 2; names.values().stream().anyMatch(name::equalsIgnoreCase); copy++) {
      name = copy + "-" + own;
    }
    return Objects.requireNonNullElse(names.putIfAbsent(source.identity(), name), name);
  }

  private static String kindOf(XmlElement node) {
    return node.tag().equals(SUBTREE) ? node.value("ID").orElse("") : TreeFile.typeId(node);
  }

  private static Stream<XmlElement> below(XmlElement element) {
    return element.children().stream()
        .flatMap(child -> Stream.concat(Stream.of(child), below(child)));
  }
}
