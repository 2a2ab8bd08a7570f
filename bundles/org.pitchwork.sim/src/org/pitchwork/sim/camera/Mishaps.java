package org.pitchwork.sim.camera;

import static org.pitchwork.sim.settings.SimSettings.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.settings.SimSettings;

/**
 * What goes wrong with the patterns at a venue, for all cameras alike. A fault that is off draws no
 * random number, so it leaves a seed's packets as they are.
 */
final class Mishaps {
  /** The longest misreading and the longest hiding, in frames. */
  private static final int LONGEST_MISREAD = 15;

  private static final int LONGEST_HIDING = 90;

  /** Metres beyond a side wall at which spares lie: at the edge of the picture. */
  private static final double BEYOND_WALL = 0.12;

  private enum Kind {
    ID(SimSettings.MISREAD_IDS, LONGEST_MISREAD),
    COLOUR(SimSettings.SWAPPED_COLOURS, LONGEST_MISREAD),
    HEADING(SimSettings.MISREAD_HEADINGS, LONGEST_MISREAD),
    HIDDEN(SimSettings.HIDDEN_ROBOTS, LONGEST_HIDING);

    // Settings are immutable.
    @SuppressWarnings("ImmutableEnumChecker")
    final Setting<Double> rate;

    final int longest;

    Kind(Setting<Double> rate, int longest) {
      this.rate = rate;
      this.longest = longest;
    }
  }

  /**
   * One robot's trouble.
   *
   * @param until the first frame without it
   * @param size from 0 to 1; picks the wrong id or heading
   */
  private record Spell(Kind kind, TeamColor team, int id, long until, double size) {
    boolean isOn(Robot robot) {
      return robot.team() == team && robot.id() == id;
    }
  }

  private final RandomGenerator random;
  private final double[] chances = new double[Kind.values().length];
  private final List<Spell> spells = new ArrayList<>();
  private final List<Robot> covers = new ArrayList<>();
  private final List<Vec2> spareBalls = new ArrayList<>();

  Mishaps(Field field, Settings settings, RandomGenerator random) {
    this.random = random;
    for (int i = 0; i < chances.length; i++) {
      chances[i] = fault(settings, Kind.values()[i].rate) / Cameras.FRAMES_A_SECOND;
    }
    int count = SimSettings.count(settings, SimSettings.SPARE_COVERS);
    for (int i = 0; i < count; i++) {
      // Every other pair has ids that are in play in either division.
      int id = random.nextInt(i % 4 < 2 ? 6 : Robot.ID_COUNT);
      var pose = new Pose(beside(field, i, count), Rotation.of(random.nextDouble(2 * Math.PI)));
      covers.add(new Robot(i % 2 == 0 ? TeamColor.BLUE : TeamColor.YELLOW, id, pose, Twist.ZERO));
    }
    count = SimSettings.count(settings, SimSettings.SPARE_BALLS);
    for (int i = 0; i < count; i++) {
      spareBalls.add(beside(field, i, count));
    }
  }

  List<Vec2> spareBalls() {
    return spareBalls;
  }

  /** Returns the patterns as they are read in a frame; call it once for each. */
  List<Robot> patterns(List<Robot> robots, long frame) {
    spells.removeIf(spell -> spell.until() <= frame);
    for (int i = 0; i < chances.length; i++) {
      if (chances[i] > 0 && !robots.isEmpty() && random.nextDouble() < chances[i]) {
        begin(Kind.values()[i], robots.get(random.nextInt(robots.size())), frame);
      }
    }
    if (spells.isEmpty() && covers.isEmpty()) {
      return robots;
    }
    var patterns = new ArrayList<>(covers);
    for (Robot robot : robots) {
      Optional<Spell> spell = spells.stream().filter(it -> it.isOn(robot)).findFirst();
      (spell.isEmpty() ? Optional.of(robot) : read(robot, spell.get())).ifPresent(patterns::add);
    }
    return patterns;
  }

  private void begin(Kind kind, Robot robot, long frame) {
    if (spells.stream().noneMatch(spell -> spell.isOn(robot))) {
      long until = frame + 1 + random.nextInt(kind.longest);
      spells.add(new Spell(kind, robot.team(), robot.id(), until, random.nextDouble()));
    }
  }

  private static Optional<Robot> read(Robot robot, Spell spell) {
    TeamColor team = robot.team();
    Pose pose = robot.pose();
    int otherId = (robot.id() + 1 + (int) (spell.size() * (Robot.ID_COUNT - 1))) % Robot.ID_COUNT;
    var quarters = Rotation.of((1 + (int) (spell.size() * 3)) * Math.PI / 2);
    var turned = new Pose(pose.position(), pose.heading().plus(quarters));
    return switch (spell.kind()) {
      case ID -> Optional.of(new Robot(team, otherId, pose, Twist.ZERO));
      case COLOUR -> Optional.of(new Robot(team.opponent(), robot.id(), pose, Twist.ZERO));
      case HEADING -> Optional.of(new Robot(team, robot.id(), turned, Twist.ZERO));
      case HIDDEN -> Optional.empty();
    };
  }

  /** Returns a place in the {@code index}th of {@code count} stretches along either side wall. */
  private Vec2 beside(Field field, int index, int count) {
    double along = (index + random.nextDouble(0.2, 0.8)) / count - 0.5;
    double across = field.walls().maxY() + BEYOND_WALL;
    return new Vec2(along * field.length(), random.nextBoolean() ? across : -across);
  }
}
