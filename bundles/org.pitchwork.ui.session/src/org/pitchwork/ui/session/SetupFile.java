package org.pitchwork.ui.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Choice;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.runtime.setup.TomlEdit;
import org.pitchwork.runtime.setup.TomlSection;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.xml.document.AtomicSave;

/**
 * The setup file that the workbench edits. An edit starts from what is on disk, is checked, is
 * saved with the file's comments and encoding, and only then reaches the robots. Not for control
 * threads.
 */
public final class SetupFile {
  /** What a first start writes. */
  public static final String FIRST_TEXT =
      """
      # A team's setup. The workbench saves its changes here, and keeps your comments.
      # `pitchwork run` takes this file too.
      format = 1
      """;

  /** With a fault, the setup is the default one, and only stands in for the forms. */
  private record State(Path path, TextFile text, Setup setup, Optional<InputException> fault) {}

  private final Plugins plugins;
  private volatile State state;
  private volatile int revision;
  private volatile Consumer<Setup> listener = setup -> {};

  /**
   * Reads a file. One with faults opens too, to be mended, since a plugin that it names may have
   * gone.
   *
   * @throws InputException if it cannot be read as text
   */
  public SetupFile(Path path, Plugins plugins) {
    this.plugins = plugins;
    TextFile text = TextFile.read(path);
    try {
      state = check(path.toAbsolutePath(), text);
    } catch (InputException e) {
      state = new State(path.toAbsolutePath(), text, Setup.DEFAULT, Optional.of(e));
    }
  }

  /** Reads a file after making it, if it is not there. */
  public static SetupFile orNew(Path path, Plugins plugins) {
    if (!Files.exists(path)) {
      AtomicSave.save(path, TextFile.of(path.toString(), FIRST_TEXT));
    }
    return new SetupFile(path, plugins);
  }

  public Path path() {
    return state.path();
  }

  public Setup setup() {
    return state.setup();
  }

  /** Returns the setup to run, or throws an {@link InputException} with the file's faults. */
  Setup sound() {
    State now = state;
    now.fault()
        .ifPresent(
            fault -> {
              throw fault;
            });
    return now.setup();
  }

  /** Returns a number that changes whenever the setup may have. */
  public int revision() {
    return revision;
  }

  /** Returns all values that the file gives in a section; the top is the empty list. */
  public Map<String, Object> values(List<String> section) {
    var values = new LinkedHashMap<String, Object>();
    try {
      Optional<TomlSection> table = Optional.of(TomlSection.parse(state.text(), Path.of("")));
      for (String name : section) {
        table = table.flatMap(outer -> outer.section(name));
      }
      table.ifPresent(
          found ->
              found
                  .keys()
                  .forEach(key -> found.value(key).ifPresent(value -> values.put(key, value))));
    } catch (InputException e) {
      // It is no TOML, which the run reports.
    }
    return values;
  }

  /** Goes over to another file, or throws an {@link InputException} and stays with this one. */
  public synchronized void open(Path path) {
    take(check(path.toAbsolutePath(), TextFile.read(path)));
  }

  /**
   * Writes a copy and goes over to it. In another folder, it names its files by their whole paths.
   */
  public synchronized void saveAs(Path path) {
    Setup setup = sound();
    var toml = new TomlEdit(state.text().text());
    if (!path.toAbsolutePath().resolveSibling("").equals(path().resolveSibling(""))) {
      pin(toml, List.of(), SetupKeys.TOP, setup.top());
      for (Slot<?> slot : Slot.ALL) {
        Choice choice = setup.choice(slot);
        plugins
            .find(slot, choice.id())
            .ifPresent(
                plugin -> pin(toml, List.of(slot.name()), plugin.settings(), choice.settings()));
      }
      for (NodeLibrary library : plugins.all(NodeLibrary.class)) {
        pin(
            toml,
            List.of("nodes", library.id()),
            library.settings(),
            setup.nodeSettings(library.id()));
      }
    }
    AtomicSave.save(path, state.text().withText(toml.text()));
    open(path);
  }

  /**
   * Takes up what another program has saved, and returns whether there was anything.
   *
   * @throws InputException if that has faults; the setup stays as it was
   */
  public synchronized boolean reload() {
    TextFile text = TextFile.read(path());
    if (text.text().equals(state.text().text()) && state.fault().isEmpty()) {
      return false;
    }
    take(check(path(), text));
    return true;
  }

  /** Sets a value, or throws an {@link InputException} and changes nothing. */
  public void set(List<String> section, Setting<?> setting, Object value) {
    Object checked = Objects.requireNonNull(setting.read(value));
    edit(toml -> toml.set(section, setting.key(), checked));
  }

  /** Returns a setting to its default. */
  public void unset(List<String> section, Setting<?> setting) {
    edit(toml -> toml.remove(section, setting.key()));
  }

  /**
   * Chooses a plugin. The settings of the one before become comments, which turn back into settings
   * when it is chosen again.
   */
  public void use(Slot<?> slot, String id) {
    Plugin plugin = plugins.require(slot, id);
    edit(
        toml -> {
          List<String> section = List.of(slot.name());
          String before = toml.get(section, "use").map(Object::toString).orElse(slot.defaultId());
          if (!before.equals(id)) {
            toml.set(section, "use", id);
            toml.shelve(section, "use", before);
            toml.unshelve(section, id, plugin.settings());
          }
        });
  }

  void onChange(Consumer<Setup> newListener) {
    listener = newListener;
  }

  private synchronized void edit(Consumer<TomlEdit> change) {
    TextFile before = Files.exists(path()) ? TextFile.read(path()) : state.text();
    TomlSection.parse(before, Path.of(""));
    var toml = new TomlEdit(before.text());
    change.accept(toml);
    State after = check(path(), before.withText(toml.text()));
    AtomicSave.save(path(), after.text());
    take(after);
  }

  private static void pin(
      TomlEdit toml, List<String> section, List<Setting<?>> known, Settings resolved) {
    for (Setting<?> setting : known) {
      boolean namesFile = setting.type() == Setting.Type.FILE || setting.equals(SetupKeys.TREE);
      if (namesFile && toml.get(section, setting.key()).isPresent()) {
        toml.set(section, setting.key(), String.valueOf((Object) resolved.get(setting)));
      }
    }
  }

  private State check(Path path, TextFile text) {
    return new State(
        path,
        text,
        Setup.parse(text, Objects.requireNonNull(path.getParent()), plugins),
        Optional.empty());
  }

  private synchronized void take(State changed) {
    state = changed;
    revision++;
    listener.accept(changed.setup());
  }
}
