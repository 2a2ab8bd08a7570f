package org.pitchwork.ssl.codec;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.pitchwork.api.world.Robot;
import org.pitchwork.ssl.proto.Messages;
import org.pitchwork.ssl.wire.TrackedWire;

/**
 * Tells from one sender's tracked frames what its cameras have lost. The league fixes only the ends
 * of the scale. TIGERs' referee sends the share of the last second in which it saw a robot, so a
 * low value may be a robot in view, and a high one that keeps falling is not.
 */
public final class Visibility {
  /** Below this, nothing is seen; TIGERs' scale ends at 0.01. */
  private static final double LEAST = 0.05;

  /** The fall, without a rise or a pause, that shows a loss. */
  private static final double LOSS = 0.1;

  /** A smaller change is none. */
  private static final double STEP = 0.004;

  /** Seconds without a fall after which a value is steady. */
  private static final double PAUSE = 0.1;

  private final Trend ball = new Trend();
  private final Trend[] robots = new Trend[2 * Robot.ID_COUNT];

  public Visibility() {
    Arrays.setAll(robots, unused -> new Trend());
  }

  /** Takes the next datagram that {@link TrackedCodec#open} has read, and returns what is seen. */
  public ByteBuffer withoutUnseen(ByteBuffer datagram) {
    TrackedWire.Packet packet = Messages.read(TrackedWire.Packet.parser(), datagram).orElseThrow();
    TrackedWire.Frame frame = packet.getFrame();
    TrackedWire.Frame.Builder seen = frame.toBuilder().clearRobots();
    if (frame.getBallsCount() > 0
        && !ball.shows(frame.getBalls(0).getVisibility(), frame.getTime())) {
      // The others go too, or the next would pass for the ball in play.
      seen.clearBalls();
    }
    for (TrackedWire.Robot robot : frame.getRobotsList()) {
      int slot = TrackedCodec.slot(robot.getIdentity());
      if (slot < 0 || robots[slot].shows(robot.getVisibility(), frame.getTime())) {
        seen.addRobots(robot);
      }
    }
    boolean whole =
        seen.getBallsCount() == frame.getBallsCount()
            && seen.getRobotsCount() == frame.getRobotsCount();
    return whole
        ? datagram
        : ByteBuffer.wrap(packet.toBuilder().setFrame(seen).build().toByteArray());
  }

  private static final class Trend {
    private double last;
    private double top;
    private double fellAt = Double.NEGATIVE_INFINITY;

    boolean shows(double sent, double time) {
      double value = Double.isNaN(sent) ? 1 : Math.min(1, sent);
      if (value < last - STEP) {
        fellAt = time;
        last = value;
      } else if (value > last + STEP || Math.abs(time - fellAt) > PAUSE) {
        top = value;
        last = value;
      }
      return value >= LEAST && top - value <= LOSS;
    }
  }
}
