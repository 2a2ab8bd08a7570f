package org.pitchwork.sim.settings;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;

/**
 * Draws physics from a seed, over the range that our defaults, grSim, ER-Force's simulator and
 * Sumatra's span. Their kickers all give what is commanded; a real one does not, so gains vary too.
 */
public final class Draw {
  /** Keeps the draw apart from the noise that the same seed makes. */
  private static final long SALT = 0x70687973696373L;

  private final SplittableRandom random;
  private Settings settings;

  private Draw(Settings given, long seed) {
    random = new SplittableRandom(seed ^ SALT);
    settings = given;
  }

  /** With {@code physics=seeded}, sets what is not set; otherwise returns the settings as given. */
  public static Settings from(Settings given, long seed) {
    if (!isAskedBy(given)) {
      return given;
    }
    var draw = new Draw(given, seed);
    draw.motors();
    draw.carpet();
    draw.ballHandling();
    if (!given.get(SimSettings.PRESET).equals("clean")) {
      draw.evenly(SimSettings.VISION_DELAY, 0, 0.04);
      draw.evenly(SimSettings.COMMAND_DELAY, 0, 0.02);
    }
    return draw.settings;
  }

  public static boolean isAskedBy(Settings settings) {
    return settings.get(SimSettings.PHYSICS).equals("seeded");
  }

  /** Returns the value in force of each setting that can be drawn, by its key. */
  public static Map<String, Double> values(Settings settings) {
    var values = new LinkedHashMap<String, Double>();
    PhysicsSettings.ALL.forEach(setting -> values.put(setting.key(), settings.get(setting)));
    values.put(
        SimSettings.VISION_DELAY.key(), SimSettings.fault(settings, SimSettings.VISION_DELAY));
    values.put(
        SimSettings.COMMAND_DELAY.key(), SimSettings.fault(settings, SimSettings.COMMAND_DELAY));
    return values;
  }

  /** Returns the factor on the gains of the robots with one id, the same in both teams. */
  public static double kickerFactor(Settings settings, long seed, int id) {
    double offset = new SplittableRandom((seed ^ SALT) + 1000L * (id + 1)).nextDouble(-1, 1);
    return rounded(1 + offset * settings.get(PhysicsSettings.KICK_SPREAD));
  }

  /**
   * From grSim's even 4.2 m/s² to motors that start at 7 and fade; a weak one that fades crawls.
   */
  private void motors() {
    double fading = random.nextDouble();
    set(PhysicsSettings.MOTOR_DRAG, 1.12 * fading);
    set(PhysicsSettings.MOTOR_STRENGTH, (0.6 + 0.4 * fading) * random.nextDouble(0.95, 1.1));
    set(PhysicsSettings.SIDEWAYS_STRENGTH, 1.2 - 0.2 * fading);
  }

  private void carpet() {
    byRatio(PhysicsSettings.BALL_SLIDING, 3, 10.3);
    byRatio(PhysicsSettings.BALL_ROLLING, 0.26, 0.7);
    evenly(PhysicsSettings.ROLLING_SHARE, 0.64, 0.71);
    evenly(PhysicsSettings.BOUNCE_FORWARD, 0.6, 0.8);
    evenly(PhysicsSettings.BOUNCE_UP, 0.42, 0.57);
  }

  private void ballHandling() {
    evenly(PhysicsSettings.KICK_GAIN, 0.9, 1.1);
    evenly(PhysicsSettings.CHIP_GAIN, 0.9, 1.1);
    evenly(PhysicsSettings.KICK_SPREAD, 0, 0.04);
    // A kicker either sets the ball's speed, as grSim's does, or adds to it, as ER-Force's does.
    double some = random.nextDouble(-0.2, 0.2);
    set(PhysicsSettings.KICK_CARRY, random.nextBoolean() ? some : 1 - Math.abs(some));
    evenly(PhysicsSettings.KICK_REBOUND, 0, 0.25);
    evenly(PhysicsSettings.FACE_SLIP, 0, 1);
    evenly(PhysicsSettings.FACE_BOUNCE, 0, 0.3);
    evenly(PhysicsSettings.HULL_BOUNCE, 0.1, 0.6);
    byRatio(PhysicsSettings.DRIBBLER_GRIP, 3, 30);
  }

  private void evenly(Setting<Double> setting, double least, double most) {
    set(setting, random.nextDouble(least, most));
  }

  /** Every doubling is as likely as any other. */
  private void byRatio(Setting<Double> setting, double least, double most) {
    set(setting, least * StrictMath.pow(most / least, random.nextDouble()));
  }

  /** A value is drawn even if one is given, so that giving one changes no other. */
  private void set(Setting<Double> setting, double drawn) {
    if (!settings.isSet(setting)) {
      settings = settings.with(setting, rounded(drawn));
    }
  }

  /** What is reported is then exactly what is in force. */
  private static double rounded(double value) {
    return Math.round(value * 1000) / 1000.0;
  }
}
