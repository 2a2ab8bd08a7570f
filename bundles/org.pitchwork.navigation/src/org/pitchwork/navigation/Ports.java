package org.pitchwork.navigation;

import java.util.Arrays;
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
    double[] parts = Arrays.stream(text.split(";", -1)).mapToDouble(Double::parseDouble).toArray();
    if (parts.length != 3 || !Arrays.stream(parts).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("a pose is x;y;heading");
    }
    return Pose.of(parts[0], parts[1], parts[2]);
  }
}
