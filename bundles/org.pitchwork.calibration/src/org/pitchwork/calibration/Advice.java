package org.pitchwork.calibration;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.calibration.fit.Figure;
import org.pitchwork.calibration.fit.Reading;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.KickerKeys;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.runtime.setup.TomlEdit;
import org.pitchwork.tree.xml.document.AtomicSave;

/** The values for a setup that follow from findings. What was not measured stays as it is. */
public final class Advice {
  /** The share of the motors' push that is planned with; the rest is for corrections. */
  private static final double USED = 0.8;

  /** The m/s at which that push is taken, since it changes with speed. */
  private static final double USUAL_SPEED = 1;

  /** The m/s of rebound that a dribbler is trusted to swallow. */
  private static final double SWALLOWED = 0.8;

  private static final List<String> ROBOT = List.of("robot");

  /** One value, with the names of its section. */
  public record Line(List<String> section, String key, Object value) {
    /** Returns its dotted key, as in "robot.kick-gain". */
    public String path() {
      return String.join(".", section) + "." + key;
    }

    @Override
    public String toString() {
      return path() + " = " + (value instanceof String text ? '"' + text + '"' : value);
    }
  }

  private final Findings findings;
  private final Plugins plugins;
  private final List<Line> lines = new ArrayList<>();

  /** Takes the user's own setup, not the one that the robot was measured on. */
  public Advice(Findings findings, Setup setup, Plugins plugins) {
    this.findings = findings;
    this.plugins = plugins;
    double fade = USUAL_SPEED * value(Figure.FADE);
    add(
        ROBOT,
        SetupKeys.ACCELERATION,
        USED
            * (Math.min(value(Figure.ACCELERATION_AHEAD), value(Figure.ACCELERATION_SIDEWAYS))
                - fade));
    add(
        ROBOT,
        SetupKeys.BRAKING,
        USED * (Math.min(value(Figure.BRAKING_AHEAD), value(Figure.BRAKING_SIDEWAYS)) + fade));
    add(ROBOT, KickerKeys.KICK_GAIN, value(Figure.KICK_GAIN));
    add(ROBOT, KickerKeys.CHIP_GAIN, value(Figure.CHIP_GAIN));
    add(ROBOT, KickerKeys.CARRY, value(Figure.KICK_CARRY));
    add(ROBOT, KickerKeys.REBOUND, value(Figure.KICK_REBOUND));
    add(ROBOT, KickerKeys.SLIP, value(Figure.KICK_SLIP));
    if (Double.isFinite(value(Figure.KICK_CARRY) + value(Figure.KICK_REBOUND))) {
      lines.add(new Line(ROBOT, KickerKeys.CALIBRATED.key(), true));
    }
    addLatency(setup.choice(Slot.TRACKER).id());
    Soccer.setting("slip", plugins)
        .ifPresent(key -> add(Soccer.SECTION, key, value(Figure.KICK_SLIP)));
    Soccer.setting("grip", plugins).ifPresent(key -> add(Soccer.SECTION, key, value(Figure.GRIP)));
    // A dead face is no reason for harder passes than the team has chosen.
    double safe = SWALLOWED / value(Figure.FACE_BOUNCE);
    Soccer.setting("pass-speed", plugins)
        .filter(key -> Soccer.value(key, setup) instanceof Double chosen && safe < chosen)
        .ifPresent(key -> add(Soccer.SECTION, key, safe));
  }

  public List<Line> lines() {
    return List.copyOf(lines);
  }

  /**
   * Puts the values into a setup file, which is made if need be. All else in it stays.
   *
   * @throws InputException if it has faults or cannot be written; it is then unchanged
   */
  public void writeTo(Path file) {
    TextFile before =
        Files.exists(file) ? TextFile.read(file) : TextFile.of(file.toString(), "format = 1\n");
    Path folder = file.toAbsolutePath().resolveSibling("");
    Setup.parse(before, folder, plugins);
    var toml = new TomlEdit(before.text());
    lines.forEach(line -> toml.set(line.section(), line.key(), line.value()));
    TextFile after = before.withText(toml.text());
    Setup.parse(after, folder, plugins);
    AtomicSave.save(file, after);
  }

  private void addLatency(String tracker) {
    List<String> section = List.of(Slot.TRACKER.name());
    plugins.find(Slot.TRACKER, tracker).stream()
        .flatMap(plugin -> plugin.settings().stream())
        .filter(
            key ->
                key.key().equals("latency")
                    && key.unit().equals("s")
                    && findings.readings().containsKey(Figure.LATENCY))
        .forEach(
            key -> {
              lines.add(new Line(section, "use", tracker));
              add(section, key, value(Figure.LATENCY));
            });
  }

  private void add(List<String> section, Setting<?> key, double value) {
    if (!Double.isNaN(value)) {
      double scale = Math.abs(value) < 2 ? 1000 : 10;
      lines.add(
          new Line(
              section,
              key.key(),
              Math.max(key.min(), Math.min(key.max(), Math.round(value * scale) / scale))));
    }
  }

  private double value(Figure figure) {
    return Optional.ofNullable(findings.readings().get(figure))
        .map(Reading::value)
        .orElse(Double.NaN);
  }
}
