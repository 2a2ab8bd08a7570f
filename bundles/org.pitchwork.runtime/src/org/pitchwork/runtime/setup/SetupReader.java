package org.pitchwork.runtime.setup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.tree.NodeLibrary;

/** Checks a setup file against the plugins' descriptions. */
final class SetupReader {
  private static final String USE = "use";

  private final Plugins plugins;

  SetupReader(Plugins plugins) {
    this.plugins = plugins;
  }

  Setup read(TomlSection root) {
    root.refuseFormatAbove(SetupKeys.FORMAT_VERSION);
    var sections = new ArrayList<>(List.of("robot", "safety", "nodes"));
    var choices = new HashMap<String, Choice>();
    for (Slot<?> slot : Slot.ALL) {
      sections.add(slot.name());
      root.section(slot.name())
          .flatMap(section -> choice(slot, section))
          .ifPresent(choice -> choices.put(slot.name(), choice));
    }
    Settings top = withTreeResolved(root, root.only(SetupKeys.TOP, sections));
    Settings robot = root.settingsUnder("robot", SetupKeys.ROBOT);
    var setup =
        new Setup(
            top,
            SetupKeys.robot(robot),
            KickerKeys.among(robot),
            root.settingsUnder("safety", SetupKeys.SAFETY),
            choices,
            root.section("nodes").map(this::nodes).orElse(Map.of()));
    root.finish();
    return setup;
  }

  private static Settings withTreeResolved(TomlSection root, Settings top) {
    String tree = top.get(SetupKeys.TREE);
    try {
      // Two letters before the colon, since one letter is a Windows drive.
      return tree.matches("[a-z][a-z0-9-]+:.*")
          ? top
          : top.with(SetupKeys.TREE, root.resolve(tree));
    } catch (InputException e) {
      root.fault(SetupKeys.TREE.key(), e);
      return top;
    }
  }

  private Optional<Choice> choice(Slot<?> slot, TomlSection section) {
    Plugin plugin;
    try {
      plugin =
          plugins.require(slot, section.value(USE).map(Object::toString).orElse(slot.defaultId()));
    } catch (InputException e) {
      section.fault(USE, e);
      return Optional.empty();
    }
    for (String key : section.strangers(plugin.settings(), List.of(USE))) {
      List<String> owners = ownersOf(key, slot);
      if (owners.isEmpty()) {
        section.refuse(key, plugin.settings(), List.of(USE));
      } else {
        section.fault(
            key,
            "the "
                + slot.name()
                + " '"
                + plugin.id()
                + "' has no setting '"
                + key
                + "'; it belongs with use = \""
                + String.join("\" or \"", owners)
                + "\"");
      }
    }
    return Optional.of(
        new Choice(
            plugin.id(),
            section.settings(plugin.settings()),
            section.source(),
            section.lineOf(USE)));
  }

  private List<String> ownersOf(String key, Slot<?> slot) {
    return plugins.all(slot.service()).stream()
        .filter(plugin -> plugin.settings().stream().anyMatch(setting -> setting.key().equals(key)))
        .map(Plugin::id)
        .toList();
  }

  private Map<String, Settings> nodes(TomlSection nodes) {
    var libraries = new HashMap<String, Plugin>();
    plugins.all(NodeLibrary.class).forEach(library -> libraries.put(library.id(), library));
    var settings = new HashMap<String, Settings>();
    for (String id : nodes.keys()) {
      Plugin library = libraries.get(id);
      if (library == null) {
        nodes.fault(
            id, "no node library is called '" + id + "'" + NearMatch.hint(id, libraries.keySet()));
      } else {
        settings.put(id, nodes.settingsUnder(id, library.settings()));
      }
    }
    return settings;
  }
}
