package org.pitchwork.runtime.setup;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.pitchwork.api.stage.LinkFactory;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;

/**
 * What one team runs, checked against the installed plugins.
 *
 * @param top the values of {@link SetupKeys#TOP}
 * @param kicker the values of {@link KickerKeys#ALL}
 * @param safety the values of {@link SetupKeys#SAFETY}
 * @param choices by slot name; a slot that is absent has its default
 * @param nodes the settings of node libraries, by id
 */
public record Setup(
    Settings top,
    RobotSpec robot,
    Settings kicker,
    Settings safety,
    Map<String, Choice> choices,
    Map<String, Settings> nodes) {
  /** What an empty file gives. */
  public static final Setup DEFAULT =
      new Setup(
          Settings.defaults(),
          RobotSpec.SSL,
          Settings.defaults(),
          Settings.defaults(),
          Map.of(),
          Map.of());

  public Setup {
    choices = Map.copyOf(choices);
    nodes = Map.copyOf(nodes);
  }

  /** Reads a setup file, or throws an {@link InputException} with all its faults. */
  public static Setup read(Path file, Plugins plugins) {
    return new SetupReader(plugins).read(TomlSection.read(file));
  }

  /** Reads a setup from text; paths in it are relative to the working folder. */
  public static Setup parse(String text, Plugins plugins) {
    return parse(TextFile.of("setup", text), Path.of(""), plugins);
  }

  /** Reads a setup whose paths are relative to a folder. */
  public static Setup parse(TextFile text, Path folder, Plugins plugins) {
    return new SetupReader(plugins).read(TomlSection.parse(text, folder));
  }

  public TeamColor team() {
    return TeamColor.valueOf(top.get(SetupKeys.TEAM).toUpperCase(Locale.ROOT));
  }

  /** Tells whether the league's rules are enforced. */
  public boolean hasRules() {
    return !top.get(SetupKeys.RULES).equals("none");
  }

  /** Returns the seconds from one live cycle to the next. */
  public double period() {
    return 1 / top.get(SetupKeys.RATE);
  }

  public Choice choice(Slot<?> slot) {
    return choices.getOrDefault(slot.name(), Choice.of(slot.defaultId(), Settings.defaults()));
  }

  public Settings nodeSettings(String libraryId) {
    return nodes.getOrDefault(libraryId, Settings.defaults());
  }

  public Setup withTeam(TeamColor team) {
    return with(SetupKeys.TEAM, team.name().toLowerCase(Locale.ROOT));
  }

  /** Returns this setup with one of {@link SetupKeys#TOP} changed. */
  public <T> Setup with(Setting<T> key, T value) {
    return new Setup(top.with(key, value), robot, kicker, safety, choices, nodes);
  }

  /** Returns this setup with one of {@link KickerKeys#ALL} changed. */
  public <T> Setup withKicker(Setting<T> key, T value) {
    return new Setup(top, robot, kicker.with(key, value), safety, choices, nodes);
  }

  public Setup with(Slot<?> slot, Choice choice) {
    var changed = new HashMap<>(choices);
    changed.put(slot.name(), choice);
    return new Setup(top, robot, kicker, safety, changed, nodes);
  }

  /**
   * Returns this setup with a link chosen by a URI such as {@code udp://host:port}, or by a bare
   * plugin id. If that plugin was chosen already, its other settings stay.
   */
  public Setup withLink(Slot<?> slot, String uri, Plugins plugins) {
    String flag = "--" + slot.name();
    String[] parts = uri.split(":(//)?", 2);
    try {
      var factory = (LinkFactory<?>) plugins.require(slot, parts[0]);
      Choice before = choice(slot);
      Settings settings =
          before.id().equals(factory.id()) ? before.settings() : Settings.defaults();
      if (parts.length > 1) {
        settings = settings.with(factory.address(), parts[1]);
      }
      return with(slot, new Choice(factory.id(), settings, flag, 0));
    } catch (InputException e) {
      throw e.at(flag, 0);
    }
  }
}
