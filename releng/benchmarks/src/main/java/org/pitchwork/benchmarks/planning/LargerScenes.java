package org.pitchwork.benchmarks.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.pitchwork.api.planning.PlanRequest;
import org.pitchwork.cli.plan.Scene;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/** Makes scenes with ten times the obstacles on ten times the area. */
final class LargerScenes {
  private static final int TIMES = 10;
  private static final double STRETCH = Math.sqrt(TIMES);

  private final SplittableRandom random = new SplittableRandom(1);
  private final OurPlanner exact = new OurPlanner("tangent");
  private final List<Scene> made = new ArrayList<>();

  private LargerScenes() {}

  /**
   * Returns two families for each of the given: in "+far" the journey is the same and the new
   * obstacles lie round the old map; in "+long" the journey is stretched with the map.
   */
  static List<Scene> of(List<Scene> scenes) {
    var larger = new LargerScenes();
    scenes.forEach(scene -> larger.add(scene, false));
    scenes.forEach(scene -> larger.add(scene, true));
    return larger.made;
  }

  private void add(Scene scene, boolean stretched) {
    PlanRequest old = scene.request();
    Vec2 centre = old.bounds().centre();
    Vec2 size = old.bounds().corners().get(2).minus(centre).times(2 * STRETCH);
    Vec2 start = centre.interpolate(old.start(), stretched ? STRETCH : 1);
    Vec2 goal = centre.interpolate(old.goal(), stretched ? STRETCH : 1);
    var obstacles = new ArrayList<Shape>(stretched ? List.of() : old.obstacles());
    while (obstacles.size() < TIMES * old.obstacles().size()) {
      var model = (Circle) old.obstacles().get(obstacles.size() % old.obstacles().size());
      var offset =
          new Vec2(size.x() * (random.nextDouble() - 0.5), size.y() * (random.nextDouble() - 0.5));
      var circle = new Circle(centre.plus(offset), model.radius());
      if (Math.min(circle.distanceTo(start), circle.distanceTo(goal)) > 2 * old.clearance()
          && (stretched || !old.bounds().contains(circle.centre()))) {
        obstacles.add(circle);
      }
    }
    var request =
        new PlanRequest(
            start, goal, Rectangle.around(centre, size.x(), size.y()), old.clearance(), obstacles);
    String id = scene.family() + (stretched ? "+long" : "+far");
    double shortest = exact.length(new Scene(id, request, OptionalDouble.empty()));
    if (shortest > 0) {
      made.add(new Scene(id, request, OptionalDouble.of(shortest)));
    }
  }
}
