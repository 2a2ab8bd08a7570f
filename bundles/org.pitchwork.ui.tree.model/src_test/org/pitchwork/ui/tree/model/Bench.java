package org.pitchwork.ui.tree.model;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Output;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.engine.Tree;
import org.pitchwork.tree.engine.TreeHost;
import org.pitchwork.tree.standard.StandardNodes;
import org.pitchwork.tree.xml.TreeLoader;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.ui.tree.model.diagram.Item;
import org.pitchwork.ui.tree.model.edit.Choice;
import org.pitchwork.ui.tree.model.edit.Editor;
import org.pitchwork.ui.tree.model.edit.Edits;
import org.pitchwork.ui.tree.model.edit.Renames;
import org.pitchwork.ui.tree.model.edit.TreeEdits;
import org.pitchwork.ui.tree.model.files.Disk;
import org.pitchwork.ui.tree.model.files.Findings;
import org.pitchwork.ui.tree.model.files.Findings.Finding;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.Workspace;

/** An editor on a folder, with the standard nodes and a small library that brings files. */
final class Bench {
  private static final Port<String> WORD =
      Port.input("word", PortType.STRING, "What to say.").withDefault("{word}");
  private static final Port<Integer> SUM = Port.output("sum", PortType.INT, "Gets 7.");

  final List<NodeLibrary> libraries = new ArrayList<>();
  final Editor editor =
      new Editor(() -> List.copyOf(libraries), (text, title) -> 7 * text.length());
  final Workspace workspace = editor.workspace();
  final Edits edits = new Edits(editor);
  final TreeEdits trees = new TreeEdits(editor);
  final Renames renames = new Renames(editor);
  final Disk disk;

  private final Path folder;
  private final List<String> said = new ArrayList<>();

  private final class Talk implements NodeLibrary {
    @Override
    public String id() {
      return "talk";
    }

    @Override
    public String description() {
      return "Says words.";
    }

    @Override
    public List<NodeType> nodeTypes() {
      return List.of(
          NodeType.action("Say", "Speaks.", this::say, WORD),
          NodeType.action("Count", "", this::count, SUM));
    }

    @Override
    public List<String> treeFiles() {
      return List.of("team.xml");
    }

    @Override
    public Optional<URL> resource(String path) {
      try {
        return Optional.of(folder.resolve("shipped").resolve(path).toUri().toURL());
      } catch (MalformedURLException e) {
        throw new UncheckedIOException(e);
      }
    }

    private Node say(NodeContext context) {
      Input<String> word = context.input(WORD);
      return () -> said.add(word.get()) ? Status.SUCCESS : Status.FAILURE;
    }

    private Node count(NodeContext context) {
      Output<Integer> sum = context.output(SUM);
      return () -> {
        sum.set(7);
        return Status.SUCCESS;
      };
    }
  }

  Bench(Path folder) {
    this.folder = folder;
    libraries.addAll(List.of(new StandardNodes(), new Talk()));
    disk = new Disk(workspace, editor.projects(), () -> folder);
  }

  /** Returns a file whose main tree has that body; further trees and includes may follow. */
  static String file(String body, String... more) {
    return "<root BTCPP_format=\"4\" main_tree_to_execute=\"Main\">\n"
        + tree("Main", body)
        + String.join("", more)
        + "</root>\n";
  }

  static String part(String trees) {
    return "<root BTCPP_format=\"4\">\n" + trees + "</root>\n";
  }

  static String tree(String id, String body) {
    return "  <BehaviorTree ID=\"" + id + "\">\n" + body.indent(4) + "  </BehaviorTree>\n";
  }

  /** Returns a Sequence that says each word, in a node of that name. */
  static String saying(String... words) {
    return Stream.of(words)
        .map(word -> "  <Say name=\"%1$s\" word=\"%1$s\"/>\n".formatted(word))
        .collect(Collectors.joining("", "<Sequence>\n", "</Sequence>"));
  }

  Path write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Path write(String name, byte[] bytes) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String read(String name) {
    return TextFile.read(folder.resolve(name)).text();
  }

  OpenFile open(String text) {
    return open(write("main.xml", text));
  }

  OpenFile open(Path file) {
    return editor.open(new TreeSource.OnDisk(file));
  }

  Item item(String title) {
    return editor.diagram().items().stream()
        .filter(item -> item.toString().equals(title))
        .findFirst()
        .orElseThrow();
  }

  Edits select(String... titles) {
    editor.select(Stream.of(titles).map(this::item).toList());
    return edits;
  }

  Choice choice(String query) {
    return Choice.matching(Choice.all(editor), query).get(0);
  }

  /** Returns the tree that is shown, as in "Sequence(a b)". */
  String shape() {
    return shape(editor.diagram().items().get(1));
  }

  List<Finding> findings() {
    return Findings.job(workspace, editor.projects()).get().all();
  }

  /** Saves, loads main.xml as a team would, ticks once, and returns what was said. */
  List<String> run() {
    disk.save();
    said.clear();
    var host = new TreeHost(() -> 0, new SplittableRandom(1), error -> said.add(error.toString()));
    try (Tree tree =
        new TreeLoader(libraries).load(new TreeSource.OnDisk(folder.resolve("main.xml")), host)) {
      tree.tick();
    }
    return List.copyOf(said);
  }

  private static String shape(Item item) {
    return item
        + (item.children().isEmpty()
            ? ""
            : item.children().stream()
                .map(Bench::shape)
                .collect(Collectors.joining(" ", "(", ")")));
  }
}
