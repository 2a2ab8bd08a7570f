package org.pitchwork.ssl.codec;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import java.util.Optional;
import java.util.OptionalInt;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.ssl.wire.RefereeWire;

/**
 * An event as a game controller publishes it.
 *
 * @param id different for each event of a match
 * @param time seconds on the referee's clock
 * @param robot the team's; in a drawn crash, yellow's
 * @param other in a drawn crash, blue's robot
 */
public record GameEvent(
    String id,
    Type type,
    double time,
    Optional<TeamColor> team,
    OptionalInt robot,
    OptionalInt other,
    Vec2 position) {
  private static final int TYPE = 40;
  private static final int ORIGIN = 41;
  private static final int CREATED_AT = 49;
  private static final int ID = 50;
  private static final int KICKING_TEAM = 6;

  /**
   * The league's number of a type, and the fields of its details, robot and position; 0 for none.
   */
  public enum Type {
    NO_PROGRESS(2, 2, 0, 1),
    PLACEMENT_FAILED(3, 3, 0, 0),
    PLACEMENT_SUCCEEDED(5, 5, 0, 0),
    OUT_OVER_TOUCH_LINE(6, 6, 2, 3),
    OUT_OVER_GOAL_LINE(7, 7, 2, 3),
    GOAL(8, 8, 2, 3),
    AIMLESS_KICK(11, 11, 2, 4),
    KEEPER_HELD_BALL(13, 13, 0, 2),
    DOUBLE_TOUCH(14, 14, 2, 3),
    ATTACKER_IN_DEFENSE_AREA(15, 15, 2, 3),
    DRIBBLED_TOO_FAR(17, 17, 2, 3),
    BALL_TOO_FAST(18, 18, 2, 3),
    TOO_NEAR_DEFENSE_AREA(19, 19, 2, 3),
    PLACEMENT_INTERFERENCE(20, 20, 2, 3),
    CRASH_DRAWN(21, 21, 1, 3),
    CRASH(22, 22, 2, 4),
    PUSHING(24, 24, 2, 4),
    BALL_HOLDING(26, 26, 2, 3),
    TOO_FAST_IN_STOP(28, 28, 2, 3),
    TOO_NEAR_KICK(29, 29, 2, 3),
    DEFENDER_IN_DEFENSE_AREA(31, 31, 2, 3),
    MULTIPLE_CARDS(32, 32, 0, 0),
    MULTIPLE_FOULS(34, 34, 0, 0),
    SUBSTITUTION(37, 37, 0, 0),
    TOO_MANY_ROBOTS(38, 38, 0, 4),
    POSSIBLE_GOAL(39, 39, 2, 3),
    BOUNDARY_CROSSING(41, 43, 0, 2),
    INVALID_GOAL(42, 44, 2, 3),
    PENALTY_FAILED(43, 45, 0, 2),
    TOO_MANY_SUBSTITUTIONS(48, 52, 0, 0);

    private final int number;
    private final int details;
    private final int robot;
    private final int position;

    Type(int number, int details, int robot, int position) {
      this.number = number;
      this.details = details;
      this.robot = robot;
      this.position = position;
    }
  }

  /** Thirty messages that differ only in their field numbers are a table, not a schema. */
  ByteString encode(String origin) {
    var details = UnknownFieldSet.newBuilder();
    int color = team.map(RefereeNumbers::of).orElse(0);
    if (type != Type.NO_PROGRESS && type != Type.CRASH_DRAWN) {
      details.addField(1, whole(color));
    }
    if (robot.isPresent() && type.robot > 0) {
      details.addField(type.robot, whole(robot.getAsInt()));
      if (type == Type.GOAL || type == Type.POSSIBLE_GOAL || type == Type.INVALID_GOAL) {
        details.addField(KICKING_TEAM, whole(color));
      }
    }
    other.ifPresent(blue -> details.addField(2, whole(blue)));
    if (type.position > 0) {
      var metres =
          RefereeWire.Point.newBuilder().setX((float) position.x()).setY((float) position.y());
      details.addField(type.position, nested(metres.build().toByteString()));
    }
    return UnknownFieldSet.newBuilder()
        .addField(type.details, nested(details.build().toByteString()))
        .addField(TYPE, whole(type.number))
        .addField(ORIGIN, nested(ByteString.copyFromUtf8(origin)))
        .addField(CREATED_AT, whole(Units.microseconds(time)))
        .addField(ID, nested(ByteString.copyFromUtf8(id)))
        .build()
        .toByteString();
  }

  private static UnknownFieldSet.Field whole(long value) {
    return UnknownFieldSet.Field.newBuilder().addVarint(value).build();
  }

  private static UnknownFieldSet.Field nested(ByteString value) {
    return UnknownFieldSet.Field.newBuilder().addLengthDelimited(value).build();
  }
}
