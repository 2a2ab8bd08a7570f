package org.pitchwork.recording;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Choice;
import org.pitchwork.runtime.setup.KickerKeys;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.tree.NodeLibrary;

/** Writes the part of a setup that decides commands as TOML. A replay opens no links. */
final class SetupText {
  private final StringBuilder text = new StringBuilder();

  private SetupText() {}

  static String of(Setup setup, Plugins plugins) {
    var out = new SetupText();
    out.keys(SetupKeys.TOP, setup.top());
    // The correction is always stated, since a recording without it is from before there was one.
    Settings robot = SetupKeys.robotSettings(setup);
    out.section(
        "robot",
        SetupKeys.ROBOT,
        robot.with(KickerKeys.CORRECTION, robot.get(KickerKeys.CORRECTION)));
    out.section("safety", SetupKeys.SAFETY, setup.safety());
    for (Slot<?> slot : Slot.ALL) {
      Choice choice = setup.choice(slot);
      if (!slot.isLink()) {
        out.text.append("[" + slot.name() + "]\nuse = " + value(choice.id()) + "\n");
        plugins.find(slot, choice.id()).ifPresent(it -> out.keys(it.settings(), choice.settings()));
      }
    }
    for (NodeLibrary library : plugins.all(NodeLibrary.class)) {
      out.section(
          "nodes." + value(library.id()), library.settings(), setup.nodeSettings(library.id()));
    }
    return out.text.toString();
  }

  private void section(String name, List<Setting<?>> known, Settings settings) {
    if (known.stream().anyMatch(settings::isSet)) {
      text.append("[" + name + "]\n");
      keys(known, settings);
    }
  }

  private void keys(List<Setting<?>> known, Settings settings) {
    for (Setting<?> setting : known) {
      if (settings.isSet(setting)) {
        text.append(setting.key() + " = " + value(settings.get(setting)) + "\n");
      }
    }
  }

  private static String value(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(SetupText::value).collect(Collectors.joining(", ", "[", "]"));
    }
    if (!(value instanceof String string)) {
      return value.toString();
    }
    var quoted = new StringBuilder("\"");
    for (int c : string.codePoints().toArray()) {
      if (c == '"' || c == '\\' || Character.isISOControl(c)) {
        quoted.append(String.format(Locale.ROOT, "\\u%04X", c));
      } else {
        quoted.appendCodePoint(c);
      }
    }
    return quoted.append('"').toString();
  }
}
