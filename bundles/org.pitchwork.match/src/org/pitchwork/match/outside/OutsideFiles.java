package org.pitchwork.match.outside;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.TomlSection;
import org.pitchwork.sim.settings.SimSettings;

/** Reads the TOML files that describe another team's program, or another simulator. */
public final class OutsideFiles {
  static final String VISION = "vision-port";
  static final String CONTROL = "control-port";
  static final String BLUE = "blue-port";
  static final String YELLOW = "yellow-port";

  private static final int VERSION = 1;
  private static final String TEAM = "outside-team";
  private static final String GROUND = "outside-ground";
  private static final List<String> TEAM_BLANKS =
      List.of(
          "team", "name", "division", "seed", VISION, "referee-port", "robots-port", "team-port");
  private static final List<String> GROUND_BLANKS =
      List.of("division", "seed", VISION, CONTROL, BLUE, YELLOW);

  private static final Setting<Integer> FORMAT =
      Setting.integer("format", VERSION, "The version of this format.").range(1, VERSION);
  private static final Setting<String> NAME =
      Setting.text("name", "", "What the referee calls it; by default, the file's name.");
  private static final Setting<Boolean> LOCK_STEP =
      Setting.flag(
          "lock-step", false, "Whether it answers each instant of vision, in its own time.");
  private static final Setting<Double> DRIBBLER_SPEED =
      Setting.number("dribbler-speed", 10_000, "What it sends for full grip.")
          .unit("rpm")
          .range(SimSettings.BLUE_DRIBBLER_SPEED.min(), SimSettings.BLUE_DRIBBLER_SPEED.max());
  private static final Setting<Double> WARM_UP =
      Setting.number("warm-up", 10, "How long it needs to start, on an outside ground.")
          .unit("s")
          .range(0, 600);
  private static final Setting<String> FIXED_VISION =
      Setting.text("vision", "127.0.0.1:10020", "Where it sends vision, if it cannot be told.");

  private OutsideFiles() {}

  /** Returns the team in a file, which is a setup or has an {@code [outside-team]} table. */
  public static Contender team(Path file, Plugins plugins) {
    TomlSection root = TomlSection.read(file);
    if (!root.keys().contains(TEAM)) {
      if (root.keys().contains(GROUND)) {
        throw new InputException(
            file.toString(),
            root.lineOf(GROUND),
            "this is a ground, not a team; give it as --ground");
      }
      return new Contender.Ours(nameOf(file), Setup.read(file, plugins));
    }
    TomlSection table = table(root, TEAM);
    Settings values =
        table.only(
            List.of(NAME, Program.START, Program.STOP, LOCK_STEP, DRIBBLER_SPEED, WARM_UP),
            List.of());
    Program program = Program.read(file, table, values, TEAM_BLANKS);
    for (String blank : List.of(VISION, "referee-port", "robots-port")) {
      if (!program.start().isEmpty() && !program.takes(blank)) {
        table.fault(
            "start", "pass {" + blank + "} to the program; each match has ports of its own");
      }
    }
    root.finish();
    return new Contender.Outside(
        values.get(NAME).isBlank() ? nameOf(file) : values.get(NAME),
        program,
        values.get(LOCK_STEP),
        values.isSet(DRIBBLER_SPEED)
            ? OptionalDouble.of(values.get(DRIBBLER_SPEED))
            : OptionalDouble.empty(),
        values.get(WARM_UP));
  }

  /** Returns the simulator in a file. A port that it is not told is the league's usual one. */
  public static OutsideGround ground(Path file) {
    TomlSection root = TomlSection.read(file);
    TomlSection table = table(root, GROUND);
    Settings values = table.only(List.of(Program.START, Program.STOP, FIXED_VISION), List.of());
    Program program = Program.read(file, table, values, GROUND_BLANKS);
    var fixed = new HashMap<String, InetSocketAddress>();
    fixed.put(CONTROL, Ports.loopback(10_300));
    fixed.put(BLUE, Ports.loopback(10_301));
    fixed.put(YELLOW, Ports.loopback(10_302));
    try {
      fixed.put(VISION, Addresses.parse(values.get(FIXED_VISION), 10_020));
    } catch (InputException e) {
      table.fault(FIXED_VISION.key(), e);
    }
    if (values.isSet(FIXED_VISION) && program.takes(VISION)) {
      table.fault(FIXED_VISION.key(), "leave this out; the program is told {" + VISION + "}");
    }
    root.finish();
    fixed.keySet().removeIf(program::takes);
    return new OutsideGround(nameOf(file), program, fixed);
  }

  /** Returns a file's name without its ending. */
  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.toml$", "");
  }

  private static TomlSection table(TomlSection root, String key) {
    root.refuseFormatAbove(VERSION);
    if (!root.keys().contains(key)) {
      throw new InputException(root.source(), 0, "there is no [" + key + "] table in this file");
    }
    root.only(List.of(FORMAT), List.of(key));
    Optional<TomlSection> table = root.section(key);
    if (table.isEmpty()) {
      root.finish();
    }
    return table.orElseThrow();
  }
}
