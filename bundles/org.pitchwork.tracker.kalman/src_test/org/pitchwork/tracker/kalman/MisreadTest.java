package org.pitchwork.tracker.kalman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.tracker.kalman.Rig.FRAME;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/** Patterns that are read wrongly, and covers that lie about. */
class MisreadTest {
  private static final Pose HOME = Pose.of(-1, 0, 0);
  private static final Pose ON_FIELD = Pose.of(2, 2, 0);

  private final Rig rig = new Rig().onField();

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void aRobotThatIsMissedWhileItsIdShowsElsewhereKeepsItsWay(long seed) {
    var random = new SplittableRandom(seed);
    double rate = random.nextDouble(-3, 3);
    DoubleFunction<Pose> way = t -> new Pose(Vec2.polar(0.4, Rotation.of(rate * t)), Rotation.ZERO);
    rig.film(1, t -> rig.sees(3, way.apply(t)));

    for (int i = 0; i < 40; i++) {
      Vec2 aside = Vec2.polar(random.nextDouble(0.45, 3), Rotation.of(random.nextDouble(7)));
      var ghost = new Pose(way.apply(rig.time()).position().plus(aside), Rotation.ZERO);
      DoubleConsumer both = t -> rig.sees(3, ghost).sees(3, way.apply(t));
      DoubleConsumer holds = t -> isAt(way.apply(t), 0.1, 2);
      rig.film(random.nextInt(3) * FRAME, both, holds);
      rig.film(random.nextInt(1, 7) * FRAME, t -> rig.sees(3, ghost), holds);
      rig.film(random.nextInt(3) * FRAME, both, holds);
      rig.film(0.5, t -> rig.sees(3, way.apply(t)), holds);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.04, 0.05, 0.06, 0.07, 0.12, 0.3})
  void aFalsePatternRightBesideARobotGivesItNoGreatSpeed(double aside) {
    for (int frames = 1; frames < 10; frames++) {
      rig.film(1, t -> rig.sees(3, HOME));

      DoubleConsumer holds = t -> isAt(HOME, aside + 0.05, 3);
      rig.film(frames * FRAME, t -> rig.sees(3, Pose.of(-1, aside, 0)), holds);
      rig.film(0.5, t -> rig.sees(3, HOME), holds);
      isAt(HOME, 0.005, 0.1);
    }
  }

  @Test
  void aPatternThatRacesAboutIsNoFasterThanARobot() {
    rig.film(
        2,
        t -> rig.sees(3, Pose.of(5 * t * t - 4, 0, 40 * t * t)),
        t ->
            assertThat(rig.latest().robots())
                .allMatch(it -> it.velocity().linear().length() < 6.001)
                .allMatch(it -> Math.abs(it.velocity().angular()) <= 50));
  }

  @ParameterizedTest
  @CsvSource({"2, 0.9", "3.15, 4", "3.7, 8"})
  void aSpareCoverNeverStandsInForARobotThatIsHidden(double y, double hidden) {
    Pose cover = Pose.of(0, y, 0);
    rig.film(0.5, t -> rig.sees(3, HOME));
    rig.film(1, t -> rig.sees(3, cover).sees(3, HOME));

    rig.film(
        hidden,
        t -> rig.sees(3, cover),
        t -> assertThat(rig.latest().robots()).allMatch(it -> it.position().y() < 0.1));
    rig.film(0.25, t -> rig.sees(3, cover).sees(3, HOME));

    isAt(HOME, 0.005, 0.1);
  }

  @Test
  void oneOfOursThatIsHiddenGoesWhereItsCommandsTakeIt() {
    DoubleConsumer command =
        t -> {
          Twist velocity = t < 1.2 ? Twist.of(1, 0, 0) : t < 1.6 ? Twist.of(1, 0.5, 0) : Twist.ZERO;
          rig.tracker.commanded(
              t, List.of(new RobotCommand(3, velocity, WheelSpeeds.of(), Optional.empty(), 0)));
        };
    rig.film(1, t -> rig.sees(3, Pose.of(t, 0, 0)), command);

    rig.film(0.95, t -> {}, command);

    isAt(Pose.of(1.73, 0.22, 0), 0.06, 0.05);
    assertThat(rig.robot().unseenFor()).isCloseTo(0.95, within(1e-6));
  }

  @Test
  void aTwinOnTheFieldStandsInForALostRobotUntilThatIsBack() {
    rig.film(0.5, t -> rig.sees(3, HOME));
    rig.film(1, t -> rig.sees(3, ON_FIELD).sees(3, HOME));

    rig.film(2, t -> rig.sees(3, ON_FIELD));
    isAt(ON_FIELD, 0.005, 0.1);
    rig.film(0.25, t -> rig.sees(3, ON_FIELD).sees(3, HOME));

    rig.film(2, t -> rig.sees(3, ON_FIELD).sees(3, HOME), t -> isAt(HOME, 0.005, 0.1));
  }

  @ParameterizedTest
  @CsvSource({"3.15, 1, 0", "3.7, 1, 0", "2, 0.5, 0", "3.15, 1, 2", "3.7, 1, 2", "2, 0.5, 2"})
  void aCoverThatWasSeenFirstGivesWayToTheRobot(double y, double confidence, double headStart) {
    DoubleConsumer cover = t -> rig.sees(BLUE, 3, Pose.of(0, y, 0), confidence);
    DoubleConsumer both = cover.andThen(t -> rig.sees(3, HOME));
    rig.film(headStart, cover);

    rig.film(headStart == 0 ? FRAME : 0.25, both);

    rig.film(1, both, t -> isAt(HOME, 0.005, 0.5));
  }

  @Test
  void ofTwoOnTheFieldTheOneThatDrivesIsTheRobot() {
    rig.film(1, t -> rig.sees(3, ON_FIELD).sees(3, HOME));

    rig.film(1, t -> rig.sees(3, ON_FIELD).sees(3, Pose.of(-1, (t - 1) * (t - 1), 0)));

    assertThat(rig.robot().position().x()).isCloseTo(-1, within(0.01));
  }

  @Test
  void aCoverBeyondTheWallsIsNoRobotEvenIfItWasSeenBeforeTheGeometry() {
    var early = new Rig();
    early.film(1, t -> early.sees(9, Pose.of(0, 3.7, 0)));

    early
        .onField()
        .film(
            1,
            t -> early.sees(9, Pose.of(0, 3.7, 0)),
            t -> assertThat(early.latest().robots()).isEmpty());
  }

  @ParameterizedTest
  @CsvSource({"BLUE, 9, 0, 0.3", "YELLOW, 3, 0, 0.3", "BLUE, 9, 1, 2", "YELLOW, 3, 1, 2"})
  void aRobotIsFollowedThroughAWrongIdOrColourAndMakesNoOther(
      TeamColor team, int id, double speed, double seconds) {
    DoubleFunction<Pose> way = t -> Pose.of(speed * t - 2, speed * Math.sin(t), 0);
    rig.film(1, t -> rig.sees(3, way.apply(t)));

    rig.film(seconds, t -> rig.sees(team, id, way.apply(t), 1), t -> isAt(way.apply(t), 0.01, 2));

    assertThat(rig.robot()).matches(it -> it.team() == BLUE && it.id() == 3 && it.unseenFor() == 0);
  }

  @Test
  void aRobotThatIsLongMisreadAsItsNeighbourMovesNeither() {
    Pose beside = Pose.of(-1, 0.18, 0);
    rig.film(1, t -> rig.sees(3, HOME).sees(4, beside));
    DoubleConsumer holds =
        t ->
            assertThat(rig.latest().robots())
                .hasSize(2)
                .allMatch(it -> Math.abs(it.position().y() - (it.id() - 3) * 0.18) < 0.01);

    rig.film(2, t -> rig.sees(3, beside).sees(3, HOME), holds);
    rig.film(0.2, t -> rig.sees(3, beside), holds);
  }

  @Test
  void anIdThatLastsIsBelievedAndTheOldOneComesBackAtOnce() {
    rig.film(1, t -> rig.sees(3, HOME));

    rig.film(0.45, t -> rig.sees(9, HOME));
    assertThat(rig.latest().robots()).extracting(Robot::id).containsExactly(9);
    rig.film(3 * FRAME, t -> rig.sees(3, HOME));
    assertThat(rig.latest().robots()).extracting(Robot::id).containsExactly(3);
  }

  @Test
  void aRobotWhoseIdAnotherShowedAtTheStartIsSoonFound() {
    rig.film(0.2, t -> rig.sees(3, ON_FIELD).sees(3, HOME));

    rig.film(0.3, t -> rig.sees(4, ON_FIELD).sees(3, HOME));

    assertThat(rig.latest().robots()).extracting(Robot::id).containsExactly(3, 4);
    assertThat(rig.robot().position().x()).isCloseTo(-1, within(0.01));
  }

  @Test
  void aGlimpseOfAnIdThatIsNotInPlayMakesNoRobot() {
    rig.film(1, t -> rig.sees(3, HOME));

    rig.film(10 * FRAME, t -> rig.sees(3, HOME).sees(9, ON_FIELD), t -> isAt(HOME, 0.005, 0.1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, -1.57, 3.14})
  void aHeadingThatIsMisreadStillTurnsWithItsRobot(double skew) {
    DoubleConsumer holds =
        t -> {
          assertThat(rig.robot().pose().heading().turnTo(Rotation.of(t * t)))
              .isCloseTo(0, within(0.05));
          assertThat(rig.robot().velocity().angular()).isCloseTo(2 * t, within(0.7));
        };
    rig.film(1, t -> rig.sees(3, Pose.of(0, 0, t * t)));

    rig.film(0.3, t -> rig.sees(3, Pose.of(0, 0, t * t + skew)), holds);
    rig.film(0.3, t -> rig.sees(3, Pose.of(0, 0, t * t)), holds);

    rig.film(0.45, t -> rig.sees(3, Pose.of(0, 0, t * t + skew)));
    rig.film(2 * FRAME, t -> rig.sees(3, Pose.of(0, 0, t * t)));
    rig.film(0.3, t -> rig.sees(3, Pose.of(0, 0, t * t)), holds);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 2.5, 3, 4})
  void aRobotThatIsKnockedAsideAndIntoASpinIsFollowed(double speed) {
    rig.film(1, t -> rig.sees(3, HOME));
    DoubleFunction<Pose> way = t -> Pose.of(-1 + speed * (t - 1), 0, 8 * speed * (t - 1));

    rig.film(0.15, t -> rig.sees(3, way.apply(t)));

    isAt(way.apply(rig.latest().time()), 0.02, 1.2 * speed);
    assertThat(rig.robot().velocity().angular()).isCloseTo(8 * speed, within(3.0));
  }

  private void isAt(Pose pose, double metres, double speed) {
    assertThat(rig.latest().robots()).as("at %.2f s", rig.time()).hasSize(1);
    assertThat(rig.robot().position().distanceTo(pose.position()))
        .as("at %.2f s", rig.time())
        .isLessThan(metres);
    assertThat(rig.robot().velocity().linear().length())
        .as("at %.2f s", rig.time())
        .isLessThan(speed);
  }
}
