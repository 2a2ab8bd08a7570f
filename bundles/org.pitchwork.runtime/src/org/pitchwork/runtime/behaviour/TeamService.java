package org.pitchwork.runtime.behaviour;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.behaviour.Progress;
import org.pitchwork.api.behaviour.Team;
import org.pitchwork.api.drawing.Gauge;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.referee.TeamRequest;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.rules.GameRules;
import org.pitchwork.runtime.stage.Board;

/** The team as the nodes of one tree see it. */
final class TeamService implements Team {
  private final Board board;
  private final RobotSpec robot;
  private final SortedMap<Integer, Intent> intents = new TreeMap<>();
  private final SortedMap<Integer, String> roles = new TreeMap<>();
  private final Set<TeamRequest> requests = new LinkedHashSet<>();
  private GameRules rules = new GameRules();
  private @Nullable World world;
  private IntFunction<Progress> progress = id -> Progress.IDLE;

  TeamService(Board board, RobotSpec robot) {
    this.board = board;
    this.robot = robot;
  }

  void begin(World newWorld, IntFunction<Progress> newProgress, GameRules newRules) {
    rules = newRules;
    roles.clear();
    world = newWorld;
    progress = newProgress;
    intents.clear();
    requests.clear();
  }

  List<TeamRequest> requests() {
    return List.copyOf(requests);
  }

  SortedMap<Integer, Intent> intents() {
    var named = new TreeMap<>(intents);
    roles.forEach(
        (id, role) -> {
          Intent intent = named.getOrDefault(id, Intent.stand());
          named.put(id, intent.role().isEmpty() ? intent.as(role) : intent);
        });
    return Collections.unmodifiableSortedMap(named);
  }

  @Override
  public World world() {
    return Objects.requireNonNull(world, "there is no world before the first tick");
  }

  @Override
  public RobotSpec robot() {
    return robot;
  }

  /** Throwing here fails the node at fault, by name, and leaves the robot standing. */
  @Override
  public void intend(int robotId, Intent intent) {
    if (!isSound(intent)) {
      intents.remove(robotId);
      throw new IllegalArgumentException(
          "the intent for robot " + robotId + " holds NaN or a negative limit");
    }
    intents.put(checked(robotId), intent);
  }

  @Override
  public void nameRole(int robotId, String role) {
    roles.put(checked(robotId), role);
  }

  @Override
  public boolean waitsForAnotherTouch(int robotId) {
    return rules.waitsForAnotherTouch(checked(robotId));
  }

  @Override
  public Optional<Vec2> dribblingFrom(int robotId) {
    return rules.dribblingFrom(checked(robotId));
  }

  @Override
  public Progress progress(int robotId) {
    return progress.apply(checked(robotId));
  }

  @Override
  public void request(TeamRequest request) {
    requests.add(request);
  }

  @Override
  public Layer layer(String name) {
    return board.layer(name, false);
  }

  @Override
  public Gauge gauge(String name, String unit) {
    return board.gauge(name, unit);
  }

  private static int checked(int robotId) {
    if (robotId < 0 || robotId >= Robot.ID_COUNT) {
      throw new IllegalArgumentException(
          "robot ids run from 0 to " + (Robot.ID_COUNT - 1) + ", not " + robotId);
    }
    return robotId;
  }

  private static boolean isSound(Intent intent) {
    return intent.target().map(Pose::isFinite).orElse(true)
        && intent.velocity().isFinite()
        && intent.speedLimit() >= 0
        && intent.accelerationLimit() > 0
        && Double.isFinite(intent.ballClearance() + intent.dribble())
        && !Double.isNaN(intent.kick().map(Kick::speed).orElse(0.0));
  }
}
