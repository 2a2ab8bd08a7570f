package org.pitchwork.benchmarks.driving;

import java.util.List;
import java.util.function.BiFunction;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.behaviour.Team;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/** A tree of one node, which gives each robot the intent that a drill chooses. */
record Orders(BiFunction<World, Robot, Intent> intents) implements NodeLibrary {
  static final String TREE = "drill:obey.xml";

  @Override
  public String id() {
    return "drill";
  }

  @Override
  public String description() {
    return "Hands on a drill's intents.";
  }

  @Override
  public List<NodeType> nodeTypes() {
    return List.of(
        NodeType.action(
            "Obey",
            description(),
            context -> {
              Team team = context.service(Team.class);
              return () -> {
                team.world()
                    .ours()
                    .forEach(robot -> team.intend(robot.id(), intents.apply(team.world(), robot)));
                return Status.RUNNING;
              };
            }));
  }
}
