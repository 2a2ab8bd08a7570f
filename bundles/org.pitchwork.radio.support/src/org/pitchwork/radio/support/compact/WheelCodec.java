package org.pitchwork.radio.support.compact;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.radio.RobotCodec;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.core.input.InputException;

/** Sends four motor speeds in sixteenths of a rad/s. A robot with three gets zero for the last. */
@Component(service = RobotCodec.class)
public final class WheelCodec extends CompactCodec {
  private static final int KIND = 2;
  private static final int WHEELS = 4;

  public WheelCodec() {
    super(KIND, WHEELS);
  }

  @Override
  public String id() {
    return "wheels";
  }

  @Override
  public String description() {
    return "Pitchwork's robot protocol with four motor speeds, 10 bytes a robot.";
  }

  @Override
  double[] motion(RobotCommand command) {
    List<Double> speeds = command.wheels().speeds();
    if (speeds.size() > WHEELS) {
      throw new InputException(
          "the codec 'wheels' carries 4 wheels, not " + speeds.size() + "; use 'velocity'");
    }
    double[] motion = new double[WHEELS];
    for (int i = 0; i < speeds.size(); i++) {
      motion[i] = speeds.get(i) * 16;
    }
    return motion;
  }
}
