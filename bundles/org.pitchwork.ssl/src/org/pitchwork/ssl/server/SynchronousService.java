package org.pitchwork.ssl.server;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.util.Collection;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.ssl.codec.VisionCodec;
import org.pitchwork.ssl.proto.Messages;
import org.pitchwork.ssl.wire.SynchronousWire;
import org.pitchwork.ssl.wire.VisionWire;

/** One team's requests in the synchronous protocol. Each is begun, stepped and then answered. */
public final class SynchronousService {
  /** The longest step, in seconds. */
  public static final double LONGEST_STEP = 10;

  private final RobotControlService robots;
  private final SimulatorControlService control;
  private Problems problems = new Problems();

  public SynchronousService(RobotControlService robots, SimulatorControlService control) {
    this.robots = robots;
    this.control = control;
  }

  /** Obeys a request and returns the seconds to step; a bad one gets none. */
  public double begin(ByteBuffer request, double usualStep) {
    problems = new Problems();
    SynchronousWire.Step step = Messages.read(SynchronousWire.Step.parser(), request).orElse(null);
    if (step == null) {
      problems.add("UNREADABLE", "this connection takes SimulationSyncRequest messages");
      return 0;
    }
    double seconds = step.hasSeconds() ? step.getSeconds() : usualStep;
    if (!(seconds >= 0 && seconds <= LONGEST_STEP)) {
      problems.add("BAD_VALUE", "sim_step must be from 0 to " + (int) LONGEST_STEP + " seconds");
      return 0;
    }
    if (step.hasMoves()) {
      control.obey(step.getMoves().asReadOnlyByteBuffer(), problems);
    }
    if (step.hasCommands()) {
      robots.obey(step.getCommands().asReadOnlyByteBuffer(), problems);
    }
    return seconds;
  }

  /** Returns the response to the last request, with each camera's newest frame. */
  public byte[] end(Collection<CameraFrame> frames) {
    robots.addFeedback(problems);
    var response =
        SynchronousWire.Stepped.newBuilder().setResponse(ByteString.copyFrom(problems.reply()));
    frames.forEach(frame -> response.addFrames(ByteString.copyFrom(bare(frame))));
    return response.build().toByteArray();
  }

  private static byte[] bare(CameraFrame frame) {
    var packet = ByteBuffer.wrap(VisionCodec.encode(VisionPacket.of(frame)));
    return Messages.read(VisionWire.Packet.parser(), packet).orElseThrow().getFrame().toByteArray();
  }
}
