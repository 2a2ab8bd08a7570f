package org.pitchwork.recording.format;

import java.util.Map;
import java.util.Optional;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;

/** What the tree wanted of a robot, what it was sent, and what it reported. */
final class RobotForms {
  private RobotForms() {}

  static void command(Out out, RobotCommand command) {
    out.whole(command.id());
    out.twist(command.velocity());
    out.list(command.wheels().speeds(), Out::real);
    out.maybe(command.kick(), RobotForms::kick);
    out.real(command.dribble());
    out.flag(command.chargeKicker());
  }

  static RobotCommand command(In in) {
    return new RobotCommand(
        in.integer(),
        in.twist(),
        new WheelSpeeds(in.list(In::real)),
        in.maybe(RobotForms::kick),
        in.real(),
        in.flag());
  }

  static void feedback(Out out, Received<RobotFeedback> received) {
    RobotFeedback feedback = received.message();
    out.real(received.time());
    out.whole(feedback.id());
    out.flag(feedback.touchesBall());
    out.maybe(feedback.battery());
    out.maybe(feedback.kickerCharge());
    out.maybe(feedback.signal());
  }

  static Received<RobotFeedback> feedback(In in) {
    return new Received<>(
        in.real(),
        new RobotFeedback(in.integer(), in.flag(), in.maybeReal(), in.maybeReal(), in.maybeReal()));
  }

  static void intent(Out out, Map.Entry<Integer, Intent> entry) {
    Intent intent = entry.getValue();
    out.whole(entry.getKey());
    out.maybe(intent.target(), Out::pose);
    out.twist(intent.velocity());
    out.real(intent.speedLimit());
    out.real(intent.accelerationLimit());
    out.real(intent.ballClearance());
    out.real(intent.dribble());
    out.text(intent.role());
    out.flag(intent.isContesting());
    out.maybe(intent.kick(), RobotForms::kick);
  }

  static Map.Entry<Integer, Intent> intent(In in) {
    int id = in.integer();
    Optional<Pose> target = in.maybe(In::pose);
    Twist velocity = in.twist();
    Intent intent =
        target
            .map(pose -> Intent.follow(pose, velocity.linear()))
            .orElseGet(() -> Intent.drive(velocity))
            .withSpeedLimit(in.real())
            .withAccelerationLimit(in.real())
            .avoidingBall(in.real())
            .withDribble(in.real())
            .as(in.text());
    intent = in.flag() ? intent.contesting() : intent;
    return Map.entry(id, in.maybe(RobotForms::kick).map(intent::withKick).orElse(intent));
  }

  private static void kick(Out out, Kick kick) {
    out.real(kick.speed());
    out.flag(kick.chip());
  }

  private static Kick kick(In in) {
    return new Kick(in.real(), in.flag());
  }
}
