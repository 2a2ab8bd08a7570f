package org.pitchwork.runtime.roster;

import java.util.Set;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.World;

/** What vision and its own reports have shown of one robot. */
final class Health {
  /** Seconds by which a robot's last reply may be older than another's before it is mute. */
  private static final double MUTE = 0.5;

  /** Seconds for which a command holds; robots stop by themselves after that. */
  private static final double COMMAND_HOLDS = 0.25;

  /** Seconds; a detection that is older is the tracker's guess. */
  private static final double IN_VIEW = 0.1;

  private final DriveWatch drive = new DriveWatch();
  private final KickerWatch kicker = new KickerWatch();
  private final DribblerWatch dribbler = new DribblerWatch();
  private RobotCommand sent = RobotCommand.stop(0);
  private double sentAt = Double.NEGATIVE_INFINITY;
  private double repliedAt = Double.POSITIVE_INFINITY;
  private boolean hasSensor;
  private boolean mute;

  void commanded(RobotCommand command, double now) {
    sent = command;
    sentAt = now;
  }

  void hear(RobotFeedback reply, double now) {
    repliedAt = now;
    hasSensor |= reply.touchesBall();
    reply.kickerCharge().ifPresent(charge -> kicker.hear(charge, sent.chargeKicker(), now));
  }

  /** Takes a sighting, and the time at which any robot last replied. */
  void watch(World seen, Robot robot, RobotSpec spec, double anyReplyAt) {
    mute = anyReplyAt - repliedAt > MUTE;
    if (robot.unseenFor() > IN_VIEW) {
      return;
    }
    double now = seen.time();
    RobotCommand command = now - sentAt < COMMAND_HOLDS ? sent : RobotCommand.stop(robot.id());
    drive.watch(seen, robot, command.velocity(), spec.radius(), mute);
    if (!drive.hasFailed()) {
      Grip grip = Grip.of(seen, robot, spec, hasSensor);
      kicker.watch(grip, command.kick(), now);
      dribbler.watch(grip, robot, command, now);
    }
  }

  /** Tells whether it has stopped replying, while others do. */
  boolean isMute() {
    return mute;
  }

  void addTo(Set<Handicap> handicaps, double now) {
    if (drive.hasFailed()) {
      handicaps.add(Handicap.NO_DRIVE);
    }
    if (kicker.hasFailed(now)) {
      handicaps.add(Handicap.NO_KICKER);
    }
    if (dribbler.hasFailed(now)) {
      handicaps.add(Handicap.NO_DRIBBLER);
    }
  }
}
