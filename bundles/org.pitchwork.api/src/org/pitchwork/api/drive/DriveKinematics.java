package org.pitchwork.api.drive;

import org.pitchwork.api.stage.Stage;
import org.pitchwork.geometry.Twist;

/** The wheels of a team's robots. Velocities are in the robot's own frame: +x ahead, +y left. */
public interface DriveKinematics extends Stage {
  /** Returns the wheel speeds that give a velocity, even if the motors cannot reach them. */
  WheelSpeeds toWheels(Twist velocity);

  /** Returns the velocity that fits the wheel speeds best. */
  Twist toBody(WheelSpeeds wheels);

  /** Scales a velocity down as a whole until every motor can reach it, so its direction is kept. */
  Twist limit(Twist velocity);
}
