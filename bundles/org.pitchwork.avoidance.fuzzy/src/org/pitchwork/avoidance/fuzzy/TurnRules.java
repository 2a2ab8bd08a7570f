package org.pitchwork.avoidance.fuzzy;

import java.util.List;
import org.pitchwork.api.drawing.Gauge;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.motion.support.follow.Rules;

/** Asks the rule base which way round to go and by how much to turn. */
final class TurnRules {
  static final List<String> INPUTS = List.of("al", "dl", "ar", "dr");

  /** Radians added to the side that was not taken last time. */
  private static final double LOYALTY = 0.5;

  private final Rules rules;
  private final int turn;

  /** The inputs by their names in the rules, so that the workbench can show which rules fire. */
  private final List<Gauge> gauges;

  /** 1 while going round on the left, -1 on the right, else 0. */
  private int side;

  TurnRules(StageContext context, Rules rules) {
    this.rules = rules;
    gauges =
        INPUTS.stream()
            .map(name -> context.gauge("fuzzy-type2/" + name, name.startsWith("a") ? "deg" : "m"))
            .toList();
    turn = rules.output("ta");
  }

  void forgetSide() {
    side = 0;
  }

  /**
   * Returns radians counter-clockwise from the line to the goal, safety margin included. Where both
   * sides are alike the rules for left and right cancel, which would lead straight into the
   * obstacle. So they are asked twice: for the side, and then with the other side closed.
   */
  double turn(Boundary left, Boundary right) {
    side =
        ask(side < 0 ? disfavoured(left) : left, side > 0 ? disfavoured(right) : right) >= 0
            ? 1
            : -1;
    Boundary taken = side > 0 ? left : right;
    double angle = side > 0 ? ask(left, Boundary.CLOSED) : ask(Boundary.CLOSED, right);
    // The rules end at a quarter turn or so; what lies beyond that, the margin makes up.
    double covered = Math.max(0, Math.min(Math.PI / 2, taken.tight()));
    return angle + side * (taken.safe() - covered);
  }

  private static Boundary disfavoured(Boundary side) {
    return new Boundary(
        Math.max(0, side.tight()) + LOYALTY, side.safe(), side.distance() + LOYALTY);
  }

  /** The rules are in the thesis' terms: degrees, and positive to the right. */
  private double ask(Boundary left, Boundary right) {
    double[] inputs = {
      Math.toDegrees(left.tight()), left.distance(), Math.toDegrees(right.tight()), right.distance()
    };
    for (int i = 0; i < inputs.length; i++) {
      gauges.get(i).set(inputs[i]);
    }
    return -Math.toRadians(rules.evaluate(turn, inputs));
  }
}
