package org.pitchwork.soccer.nodes;

import java.util.List;
import org.pitchwork.api.world.Robot;
import org.pitchwork.core.input.InputException;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;

/** The ports that several nodes share, so that they are named and explained alike. */
public final class Ports {
  /** A point in metres, written "x;y". Our goal is at -x. */
  public static final PortType<Vec2> POINT = PortType.of("point", Vec2.class, Ports::point);

  public static final Port<Integer> ROBOT =
      Port.input("robot", PortType.INT, "The robot's id.").withDefault("{robot}");
  public static final Port<Integer> RANK =
      Port.input("rank", PortType.INT, "Tells apart roles of one title, from 1.").withDefault("1");
  public static final Port<Vec2> SPOT =
      Port.output("spot", POINT, "Where to stand.").withDefault("{spot}");
  public static final Port<Vec2> TARGET =
      Port.input("target", POINT, "Where the ball should go.").withDefault("{target}");
  public static final Port<Vec2> FOUND_TARGET =
      Port.output("target", POINT, "Where the ball should go.").withDefault("{target}");
  public static final Port<Integer> FOUND_RECEIVER =
      Port.output("receiver", PortType.INT, "The robot that the pass is for.")
          .withDefault("{receiver}");

  private Ports() {}

  /** Reads a port that holds a robot's id. */
  public static int robotId(Input<Integer> input) {
    int id = input.get();
    if (id < 0 || id >= Robot.ID_COUNT) {
      throw new InputException(
          "robot ids run from 0 to " + (Robot.ID_COUNT - 1) + ", unlike " + id);
    }
    return id;
  }

  /** Reads a port that holds a rank, and returns it as an index from 0. */
  public static int index(Input<Integer> rank) {
    if (rank.get() < 1) {
      throw new InputException("ranks count from 1, unlike " + rank.get());
    }
    return rank.get() - 1;
  }

  private static Vec2 point(String text) {
    List<String> parts = PortType.listOf(PortType.STRING).convert(text);
    Vec2 point =
        parts.size() == 2
            ? new Vec2(PortType.DOUBLE.convert(parts.get(0)), PortType.DOUBLE.convert(parts.get(1)))
            : null;
    if (point == null || !point.isFinite()) {
      throw new InputException("a point is x;y in metres, such as 1.5;-2, unlike '" + text + "'");
    }
    return point;
  }
}
