package org.pitchwork.example.roomy;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.planning.PathPlanner;
import org.pitchwork.api.planning.PathPlannerFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;

/** Offers the planner {@code roomy}. */
@Component(service = PathPlannerFactory.class)
public final class RoomyPlannerFactory implements PathPlannerFactory {
  static final Setting<Double> ROOM =
      Setting.number("room", 0.4, "The room that it likes to have, beyond the clearance.")
          .unit("m")
          .range(0.01, 2);
  static final Setting<Double> PRICE =
      Setting.number(
              "price", 4, "The metres of detour that it takes to avoid one metre with no room.")
          .range(0, 100);
  static final Setting<Double> CELL =
      Setting.number("cell", 0.15, "The grid's spacing; narrower gaps may be missed.")
          .unit("m")
          .range(0.03, 1);

  @Override
  public String id() {
    return "roomy";
  }

  @Override
  public String description() {
    return "Trades length for room, for robots that follow paths loosely.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ROOM, PRICE, CELL);
  }

  @Override
  public PathPlanner create(StageContext context) {
    Settings settings = context.settings();
    return request -> {
      var terrain = new Terrain(request, settings.get(ROOM), settings.get(PRICE));
      return new GridSearch(request, terrain, settings.get(CELL)).run();
    };
  }
}
