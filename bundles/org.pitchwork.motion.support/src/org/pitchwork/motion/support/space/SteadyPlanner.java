package org.pitchwork.motion.support.space;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.planning.Path;
import org.pitchwork.api.planning.PathPlanner;
import org.pitchwork.api.planning.PlanRequest;
import org.pitchwork.api.planning.PlanResult;
import org.pitchwork.api.planning.PlanResult.Reason;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Vec2;

/**
 * Makes a planner of a search. It answers the trivial questions itself, and keeps to the side of
 * each obstacle that it chose last time until another way is clearly shorter.
 */
public final class SteadyPlanner implements PathPlanner {
  /** The setting that every planner built on this class lists. */
  public static final Setting<Double> STICKINESS =
      Setting.number("stickiness", 0.25, "How much shorter another way round must be to win.")
          .unit("m")
          .range(0, 100);

  /** An end that jumps by more metres than this makes a new journey. */
  private static final double SAME_JOURNEY = 0.5;

  private final Search search;
  private final double stickiness;
  private @Nullable Path last;
  private boolean asked;

  public SteadyPlanner(Search search, Settings settings) {
    this.search = search;
    this.stickiness = settings.get(STICKINESS);
  }

  @Override
  public PlanResult plan(PlanRequest request) {
    PlanResult result = answer(new FreeSpace(request));
    last = result instanceof PlanResult.Found found ? found.path() : null;
    asked = true;
    return result;
  }

  private PlanResult answer(FreeSpace space) {
    Vec2 start = space.request().start();
    Vec2 goal = space.request().goal();
    if (space.isFree(start, goal)) {
      return new PlanResult.Found(Path.of(start, goal));
    }
    if (!space.isFree(start)) {
      return new PlanResult.NoPath(Reason.START_BLOCKED);
    }
    if (!space.isFree(goal)) {
      return new PlanResult.NoPath(Reason.GOAL_BLOCKED);
    }
    PlanResult fresh = search.find(space, asked);
    if (last == null
        || last.start().distanceTo(start) > SAME_JOURNEY
        || last.goal().distanceTo(goal) > SAME_JOURNEY) {
      return fresh;
    }
    return steadier(space, last, fresh);
  }

  private PlanResult steadier(FreeSpace space, Path before, PlanResult fresh) {
    double worthKeeping = Double.POSITIVE_INFINITY;
    if (fresh instanceof PlanResult.Found found) {
      if (passOnSameSides(space, before, found.path())) {
        return fresh;
      }
      worthKeeping = found.path().length() + stickiness;
    }
    Optional<Path> kept = PathRepair.refit(space, before);
    return kept.isPresent() && kept.get().length() < worthKeeping
        ? new PlanResult.Found(kept.get())
        : fresh;
  }

  /** Tells whether no obstacle lies in the loop that the two paths make. */
  private static boolean passOnSameSides(FreeSpace space, Path first, Path second) {
    List<Vec2> starts = List.of(first.start(), second.start());
    List<Vec2> goals = List.of(first.goal(), second.goal());
    for (int disc = 0; disc < space.discCount(); disc++) {
      Vec2 centre = space.centre(disc);
      if (crossesRayOddly(first.points(), centre)
          ^ crossesRayOddly(second.points(), centre)
          ^ crossesRayOddly(starts, centre)
          ^ crossesRayOddly(goals, centre)) {
        return false;
      }
    }
    return true;
  }

  private static boolean crossesRayOddly(List<Vec2> line, Vec2 origin) {
    boolean odd = false;
    Vec2 from = line.get(0);
    for (int i = 1; i < line.size(); i++) {
      Vec2 to = line.get(i);
      if ((from.y() > origin.y()) != (to.y() > origin.y())) {
        odd ^= (to.minus(from).cross(origin.minus(from)) > 0) == (to.y() > from.y());
      }
      from = to;
    }
    return odd;
  }
}
