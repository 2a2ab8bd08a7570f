package org.pitchwork.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.drive.DriveKinematics;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.geometry.Twist;

class ByHandTest {
  private static final DriveKinematics ONE_WHEEL =
      new DriveKinematics() {
        @Override
        public WheelSpeeds toWheels(Twist velocity) {
          return WheelSpeeds.of(velocity.linear().x());
        }

        @Override
        public Twist toBody(WheelSpeeds wheels) {
          return Twist.of(wheels.speeds().get(0), 0, 0);
        }

        @Override
        public Twist limit(Twist velocity) {
          return new Twist(velocity.linear().limited(1), 0);
        }
      };

  private final AtomicLong nanos = new AtomicLong();
  private final ByHand byHand = new ByHand(nanos::get);

  @Test
  void aWishThatAFrozenWindowDoesNotRenewEnds() {
    byHand.drive(3, Twist.of(5, 0, 0), Optional.empty(), 0);
    nanos.addAndGet(200_000_000);
    assertThat(byHand.command(ONE_WHEEL).orElseThrow().velocity()).isEqualTo(Twist.of(1, 0, 0));
    nanos.addAndGet(60_000_000);
    assertThat(byHand.command(ONE_WHEEL)).isEmpty();
  }

  @Test
  void aWheelThatTheDriveLacksMovesNothing() {
    byHand.turnWheel(3, 1, 0.3);
    assertThat(byHand.command(ONE_WHEEL)).contains(RobotCommand.stop(3));
  }
}
