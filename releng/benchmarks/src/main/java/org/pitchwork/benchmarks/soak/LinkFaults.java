package org.pitchwork.benchmarks.soak;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.VisionPacket;

/** What goes wrong with cameras, the referee and the radio. */
final class LinkFaults {
  private static final List<Double> JUMPS = List.of(0.1, 0.4, 2.0, 3600.0, 1.7e9);

  private final Venue venue;
  private final Dice dice;

  /** The seconds by which each camera's clock has been set. Mending does not set it back. */
  private final double[] clockErrors = new double[2];

  LinkFaults(Venue venue, Dice dice) {
    this.venue = venue;
    this.dice = dice;
  }

  Fault vision() {
    Cable<VisionPacket> cable = venue.cameras;
    int camera = dice.below(clockErrors.length);
    switch (dice.below(8)) {
      case 0 -> {
        cable.sender = packet -> Optional.empty();
        return Fault.stopping("vision: blackout", this::mendVision);
      }
      case 1 -> {
        cable.sender =
            packet ->
                Optional.of(stamped(packet))
                    .filter(it -> it.frame().filter(frame -> frame.camera() == camera).isEmpty());
        return Fault.bearable("vision: one camera lost", this::mendVision);
      }
      case 2 -> {
        cable.noise = 1;
        return Fault.stopping("vision: nothing but noise", this::mendVision);
      }
      case 3 -> {
        cable.damaged = dice.between(0.05, 1);
        return Fault.bearable("vision: damaged packets", this::mendVision);
      }
      case 4 -> {
        cable.late = dice.between(0.05, 0.6);
        return Fault.bearable("vision: reordered and doubled", this::mendVision);
      }
      case 5 -> {
        var frozen = cable.arrived().stream().map(it -> it.message()).findFirst();
        cable.sender = packet -> frozen;
        return Fault.stopping("vision: frozen picture", this::mendVision);
      }
      case 6 -> {
        double jump = jump(camera);
        clockErrors[0] += jump;
        clockErrors[1] += jump;
        mendVision();
        return Fault.bearable("vision: its clock jumps", () -> {});
      }
      default -> {
        clockErrors[camera] += jump(camera);
        mendVision();
        return Fault.bearable("vision: one camera's clock jumps", () -> {});
      }
    }
  }

  Fault referee() {
    Cable<?> cable = venue.whistle;
    if (dice.chance(0.3)) {
      cable.damaged = dice.between(0, 1);
      cable.noise = dice.between(0, 1);
      return Fault.bearable("referee: damaged packets", cable::mend);
    }
    cable.late = dice.chance(0.5) ? 0 : 0.6;
    venue.simulator.referee().give(RefereeCommand.HALT);
    return Fault.stopping("referee: halt" + (cable.late > 0 ? ", reordered" : ""), cable::mend);
  }

  Fault radio() {
    Air air = venue.air;
    switch (dice.below(3)) {
      case 0 -> {
        air.spoil(dice.between(0.2, 0.9), Status.OK);
        return Fault.bearable("radio: packets lost", air::mend);
      }
      case 1 -> {
        air.spoil(1, Status.error("unplugged"));
        return Fault.stopping("radio: unplugged", air::mend);
      }
      default -> {
        air.spoil(0, Status.error("failing"));
        return Fault.stopping("radio: fails, but still sends", air::mend);
      }
    }
  }

  /** Leads back towards the true time, so that the stamps keep their precision. */
  private double jump(int camera) {
    return Math.copySign(dice.oneOf(JUMPS), -clockErrors[camera]);
  }

  private void mendVision() {
    venue.cameras.mend();
    venue.cameras.sender = packet -> Optional.of(stamped(packet));
  }

  private VisionPacket stamped(VisionPacket packet) {
    UnaryOperator<CameraFrame> restamp =
        frame -> {
          double error = clockErrors[frame.camera()];
          return new CameraFrame(
              frame.camera(),
              frame.number(),
              frame.capturedAt() + error,
              frame.sentAt() + error,
              frame.balls(),
              frame.robots());
        };
    return new VisionPacket(packet.frame().map(restamp), packet.geometry());
  }
}
