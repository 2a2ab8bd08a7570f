package org.pitchwork.radio.support.compact;

import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.radio.RobotCodec;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.geometry.Twist;

/** Sends the body's velocity in mm/s and mrad/s, and leaves the wheels to the firmware. */
@Component(service = RobotCodec.class)
public final class VelocityCodec extends CompactCodec {
  private static final int KIND = 1;

  public VelocityCodec() {
    super(KIND, 3);
  }

  @Override
  public String id() {
    return "velocity";
  }

  @Override
  public String description() {
    return "Pitchwork's robot protocol with the body's velocity, 8 bytes a robot.";
  }

  @Override
  double[] motion(RobotCommand command) {
    Twist milli = command.velocity().times(1000);
    return new double[] {milli.linear().x(), milli.linear().y(), milli.angular()};
  }
}
