package org.pitchwork.match.tuning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.match.outside.Setups;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.xml.document.AtomicSave;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;

/** The team that a search starts from: the numbers that it has, and copies of it with others. */
public final class Original {
  private final Path file;
  private final String text;
  private final Setup setup;
  private final TreeKnobs trees;
  private final List<Section> sections = new ArrayList<>();
  private final Map<String, Knob> knobs = new LinkedHashMap<>();

  /**
   * One table of a setup.
   *
   * @param prefix of its keys, such as "nodes.soccer."
   * @param use the plugin, in a slot's table
   * @param counts whether its numbers have a say in a match, which brings its own links
   */
  private record Section(
      String prefix, List<Setting<?>> settings, Optional<String> use, boolean counts) {}

  /** Reads a setup file, or takes the shipped team; throws an {@link InputException}. */
  public Original(Path file, Plugins plugins) {
    this.file = file;
    setup = Setups.ours(file, plugins, "only a setup can be tuned").setup();
    text = Setups.isDefault(file) ? "" : TextFile.read(file).text();
    trees = new TreeKnobs(setup.top().get(SetupKeys.TREE), plugins);
    sections.add(new Section("", List.of(SetupKeys.RATE), Optional.empty(), true));
    sections.add(new Section("robot.", SetupKeys.ROBOT, Optional.empty(), true));
    sections.add(new Section("safety.", SetupKeys.SAFETY, Optional.empty(), true));
    for (Slot<?> slot : Slot.ALL) {
      Plugin plugin = plugins.require(slot, setup.choice(slot).id());
      sections.add(
          new Section(
              slot.name() + ".", plugin.settings(), Optional.of(plugin.id()), !slot.isLink()));
    }
    for (NodeLibrary library : plugins.all(NodeLibrary.class)) {
      sections.add(
          new Section("nodes." + library.id() + ".", library.settings(), Optional.empty(), true));
    }
    MutableTomlTable toml = Toml.parse(text);
    sections.stream().filter(Section::counts).forEach(section -> addKnobs(section, toml));
    trees.knobs().forEach(knob -> knobs.put(knob.key(), knob));
  }

  /** Returns the file as the user named it. */
  public Path file() {
    return file;
  }

  /** Returns all that can be searched. */
  public List<Knob> knobs() {
    return List.copyOf(knobs.values());
  }

  /** Reads what the user chose, each as KEY or KEY=LOW:HIGH; throws an {@link InputException}. */
  public List<Axis> axes(List<String> choices) {
    try {
      var axes = new LinkedHashMap<String, Axis>();
      for (String choice : choices) {
        Axis axis = Axis.parse(choice, knobs);
        if (axes.put(axis.knob().key(), axis) != null) {
          throw new InputException("'" + axis.knob().key() + "' is named twice");
        }
      }
      if (axes.isEmpty()) {
        throw new InputException("name a setting or a port to search; --list shows all");
      }
      return List.copyOf(axes.values());
    } catch (InputException e) {
      throw e.at("--vary", 0);
    }
  }

  /**
   * Writes the setup with other values as NAME.toml in a folder that exists, comments and all. If a
   * port is among them, the trees go into NAME-trees beside it.
   */
  Path write(Path folder, String name, Map<String, Double> values) throws IOException {
    MutableTomlTable toml = Toml.parse(text);
    if (!toml.contains(SetupKeys.FORMAT.key())) {
      toml.set(SetupKeys.FORMAT.key(), SetupKeys.FORMAT_VERSION);
    }
    String treeKey = SetupKeys.TREE.key();
    if (values.keySet().stream().anyMatch(trees::has)) {
      Path first = trees.write(folder.resolve(name + "-trees"), values);
      toml.set(treeKey, name + "-trees/" + first.getFileName());
    } else if (!trees.isFromLibrary()) {
      rebase(toml, treeKey, folder);
    }
    for (Section section : sections) {
      for (Setting<?> setting : section.settings()) {
        String key = section.prefix() + setting.key();
        Double value = values.get(key);
        if (value != null) {
          section.use().ifPresent(id -> toml.set(section.prefix() + "use", id));
          toml.set(key, setting.read(value));
        } else if (setting.type() == Setting.Type.FILE) {
          rebase(toml, key, folder);
        }
      }
    }
    Path target = folder.resolve(name + ".toml");
    AtomicSave.save(target, TextFile.of(target.toString(), toml.toToml()));
    return target;
  }

  private void addKnobs(Section section, MutableTomlTable toml) {
    for (Setting<?> setting : section.settings()) {
      String key = section.prefix() + setting.key();
      if (Objects.requireNonNullElse(toml.get(key), setting.defaultValue())
          instanceof Number value) {
        String allowed = setting.allowed().isEmpty() ? "" : " (" + setting.allowed() + ")";
        boolean whole = setting.type() == Setting.Type.INTEGER;
        knobs.put(
            key,
            new Knob(
                key,
                value.doubleValue(),
                whole,
                setting.min(),
                setting.max(),
                setting.description() + allowed));
      }
    }
  }

  /** Makes a relative path lead to the same file from another folder. */
  private void rebase(MutableTomlTable toml, String key, Path folder) throws IOException {
    if (toml.get(key) instanceof String path && !path.isEmpty() && !Path.of(path).isAbsolute()) {
      Path home = file.toAbsolutePath().resolveSibling("").toRealPath();
      Path from = folder.toRealPath();
      Path way = Objects.equals(from.getRoot(), home.getRoot()) ? from.relativize(home) : home;
      toml.set(key, way.resolve(path).toString().replace('\\', '/'));
    }
  }
}
