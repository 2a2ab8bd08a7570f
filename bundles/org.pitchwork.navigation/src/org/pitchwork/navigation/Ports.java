package org.pitchwork.navigation;

import java.util.List;
import org.pitchwork.geometry.Pose;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;

/** The ports that the nodes share. */
final class Ports {
  private static final PortType<Pose> POSE = PortType.of("pose", Pose.class, Ports::parse);

  static final Port<Pose> GOAL =
      Port.input("goal", POSE, "Where to go, as x;y;heading.").withDefault("{goal}");
  static final Port<Pose> NEW_GOAL =
      Port.output("goal", POSE, "The operator's goal.").withDefault("{goal}");

  private Ports() {}

  private static Pose parse(String text) {
    List<Double> parts = PortType.listOf(PortType.DOUBLE).convert(text);
    if (parts.size() != 3) {
      throw new IllegalArgumentException("write x;y;heading");
    }
    return Pose.of(parts.get(0), parts.get(1), parts.get(2));
  }
}
