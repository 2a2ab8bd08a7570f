package org.pitchwork.ui.tree.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Control;
import org.pitchwork.api.stage.Status;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.engine.Problem;
import org.pitchwork.tree.xml.Declaration;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.ui.tree.canvas.Pictures;
import org.pitchwork.ui.tree.model.diagram.Diagram;
import org.pitchwork.ui.tree.model.diagram.Item;
import org.pitchwork.ui.tree.model.edit.Editor;
import org.pitchwork.ui.tree.model.edit.Keys;
import org.pitchwork.ui.tree.model.edit.ModelEdits;
import org.pitchwork.ui.tree.model.edit.Renames;
import org.pitchwork.ui.tree.model.edit.TreeEdits;
import org.pitchwork.ui.tree.model.files.Disk;
import org.pitchwork.ui.tree.model.files.Nodes;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.studio.Prompt;
import org.pitchwork.ui.tree.studio.Studio;

/** The commands on files and whole trees. Their keys work anywhere on the Trees page. */
final class FileCommands {
  private static final String TREE_FILES = "*.xml;*.btproj";

  private final Studio studio;
  private final Editor editor;
  private final TreeEdits trees;
  private final Control owner;

  FileCommands(Studio studio, Control owner) {
    this.studio = studio;
    this.owner = owner;
    editor = studio.editor;
    trees = new TreeEdits(editor);
  }

  List<List<Command>> menu() {
    Disk disk = studio.deployment.disk();
    return List.of(
        List.of(
            new Command(
                "New file…",
                "Ctrl+N",
                () ->
                    Prompt.name(
                        studio,
                        owner,
                        "New file in " + disk.folder(),
                        "",
                        name -> editor.show(disk.create(name)))),
            new Command(
                "Open…",
                "Ctrl+O",
                () ->
                    pick(
                        "Open",
                        TREE_FILES + ";*.fcl",
                        "",
                        file -> editor.open(new TreeSource.OnDisk(file)))),
            new Command(
                "Go to tree or file…",
                "Ctrl+K",
                () ->
                    Prompt.choose(
                        studio, owner, "Go to a tree, a file or a path", "", this::places)),
            new Command(
                "Discard changes",
                "",
                () -> editor.file().filter(OpenFile::isChanged).isPresent(),
                () -> editor.file().ifPresent(disk::revert))),
        List.of(
            new Command(
                "New tree…",
                "Ctrl+Shift+N",
                () -> Prompt.name(studio, owner, "Name of the tree", "", trees::create)),
            new Command("Make this the main tree", "", trees::makeMain),
            new Command("Delete this tree", "", trees::delete),
            new Command("Rename a key…", "Ctrl+R", this::renameKey),
            new Command(
                "Declare a node…",
                "Ctrl+Shift+D",
                () -> DeclarationForm.open(studio, owner, Optional.empty())),
            new Command("Declare unknown nodes", "Ctrl+Shift+U", this::declareUnknown),
            new Command(
                "Include a file…", "", () -> pick("Include", TREE_FILES, "", trees::include)),
            new Command(
                "Add a palette file…",
                "",
                () ->
                    pick("Add a palette", TREE_FILES, "", file -> studio.usePalette(file, true)))),
        List.of(
            new Command("Export SVG…", "", () -> export("svg")),
            new Command("Export PNG…", "", () -> export("png"))));
  }

  List<Command> others() {
    var commands =
        new ArrayList<>(
            List.of(
                new Command("Save", "Ctrl+S", this::save),
                new Command("Run", "F8", studio.desk::hasTeam, studio.deployment::run),
                new Command("Undo", "Ctrl+Z", () -> step(true)),
                new Command("Redo", "Ctrl+Y", () -> step(false)),
                new Command("Redo", "Ctrl+Shift+Z", () -> step(false)),
                new Command("Search", "Ctrl+F", () -> studio.focus("tree-project")),
                new Command("Close file", "Ctrl+W", () -> editor.file().ifPresent(editor::close)),
                new Command("Next file", "Ctrl+PageDown", () -> turn(1)),
                new Command("Previous file", "Ctrl+PageUp", () -> turn(-1)),
                new Command("Convert to version 4", "", this::upgrade)));
    editor
        .projects()
        .palettes()
        .added()
        .forEach(
            file ->
                commands.add(
                    new Command(
                        "Remove the palette " + file.getFileName(),
                        "",
                        () -> studio.usePalette(file, false))));
    return commands;
  }

  void save() {
    List<OpenFile> saved = studio.deployment.save();
    Optional<Path> copies =
        saved.stream()
            .filter(file -> saved.size() > 1 && file.shippedAs().isPresent())
            .findFirst()
            .flatMap(OpenFile::path);
    studio.say(
        saved.isEmpty()
            ? "Nothing has changed."
            : copies
                .map(path -> "Saved your own copies in " + path.getParent())
                .orElse(
                    "Saved "
                        + saved.stream().map(OpenFile::name).collect(Collectors.joining(", "))
                        + "."));
  }

  void step(boolean back) {
    editor
        .workspace()
        .nextStep(back)
        .ifPresent(label -> studio.say((back ? "Undid: " : "Redid: ") + label));
    editor.workspace().step(back);
  }

  void declareUnknown() {
    List<Declaration> declared = new ModelEdits(editor).declareUnknown();
    studio.say(
        declared.isEmpty()
            ? "No node is unknown."
            : "Declared in "
                + editor.project().root()
                + ": "
                + editor.projects().loader().describe(declared));
  }

  void upgrade() {
    List<Problem> warnings = trees.upgrade();
    warnings.forEach(
        warning ->
            studio.desk.session().journal().add(Status.Level.WARNING, "tree", warning.toString()));
    studio.say(
        warnings.isEmpty()
            ? "This is version 4 now."
            : "Converted. The Log tells where the meaning could not be kept.");
  }

  private void turn(int step) {
    List<OpenFile> tabs = editor.tabs();
    editor
        .file()
        .ifPresent(
            file -> editor.show(tabs.get(Math.floorMod(tabs.indexOf(file) + step, tabs.size()))));
  }

  private void renameKey() {
    List<String> keys = List.copyOf(new Keys(editor.project()).all());
    Prompt.choose(
        studio,
        owner,
        "Rename which key?",
        "",
        typed ->
            keys.stream()
                .filter(key -> key.contains(typed.strip()))
                .sorted(Comparator.comparing(key -> !key.equals(typed.strip())))
                .map(
                    key ->
                        new Prompt.Offer(
                            key,
                            "",
                            () ->
                                Prompt.name(
                                    studio,
                                    owner,
                                    "Rename the key in all files",
                                    key,
                                    name -> new Renames(editor).key(key, name))))
                .toList());
  }

  private List<Prompt.Offer> places(String typed) {
    var offers = new ArrayList<Prompt.Offer>();
    for (OpenFile file : editor.workspace().files()) {
      Nodes.trees(file.document())
          .forEach(
              tree ->
                  offers.add(
                      new Prompt.Offer(
                          Nodes.subject(tree), file.name(), () -> studio.goTo(file.ref(tree), 0))));
      offers.add(new Prompt.Offer(file.name(), file.source().name(), () -> editor.show(file)));
    }
    String wanted = typed.strip();
    offers.removeIf(
        offer -> !offer.text().toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT)));
    offers.sort(Comparator.comparing(offer -> !offer.text().equalsIgnoreCase(wanted)));
    if (wanted.matches(".*[./].*")) {
      offers.add(
          new Prompt.Offer(
              "Open " + wanted,
              "",
              () ->
                  editor.open(
                      editor.projects().loader().locate(wanted, Path.of("").toAbsolutePath()))));
    }
    return offers;
  }

  private void export(String ending) {
    Diagram diagram = editor.diagram();
    Item root = diagram.root().orElseThrow(() -> new InputException("no tree is shown"));
    pick(
        "Export",
        "*." + ending,
        root + "." + ending,
        chosen -> {
          Path file =
              chosen.toString().matches("(?is).*\\.(svg|png)")
                  ? chosen
                  : Path.of(chosen + "." + ending);
          Pictures.save(owner, diagram, file);
          studio.say("Exported " + file);
        });
  }

  private void pick(String title, String patterns, String suggested, Consumer<Path> action) {
    studio.desk.chooseFile(
        owner, title, patterns, suggested, file -> studio.attempt(() -> action.accept(file)));
  }
}
