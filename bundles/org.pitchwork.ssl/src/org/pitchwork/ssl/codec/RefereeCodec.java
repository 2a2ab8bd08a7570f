package org.pitchwork.ssl.codec;

import static org.pitchwork.ssl.codec.Units.microseconds;
import static org.pitchwork.ssl.codec.Units.seconds;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.referee.TeamInfo;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.ssl.proto.Messages;
import org.pitchwork.ssl.wire.RefereeWire;

/** The game controller's packets. */
public final class RefereeCodec {
  private RefereeCodec() {}

  /**
   * A message with what its packet says besides.
   *
   * @param source the controller's name for itself; old ones give ""
   * @param unknownCommand the number of a command that was read as HALT for being unknown
   */
  public record Envelope(RefereeMessage message, String source, OptionalInt unknownCommand) {}

  /** Decodes a datagram, leaving its position as it is; empty if it is no whole packet. */
  public static Optional<RefereeMessage> decode(ByteBuffer datagram) {
    return open(datagram).map(Envelope::message);
  }

  /** Decodes like {@link #decode}, and tells who sent the message and what was not understood. */
  public static Optional<Envelope> open(ByteBuffer datagram) {
    return Messages.read(RefereeWire.Packet.parser(), datagram).map(RefereeCodec::envelope);
  }

  private static Envelope envelope(RefereeWire.Packet wire) {
    Optional<RefereeCommand> command = RefereeNumbers.command(wire.getCommand());
    RefereeWire.Point point = wire.getDesignatedPosition();
    var message =
        new RefereeMessage(
            seconds(wire.getSentAt()),
            RefereeNumbers.stage(wire.getStage()),
            secondsIf(wire.hasStageTimeLeft(), wire.getStageTimeLeft()),
            command.orElse(RefereeCommand.HALT),
            Integer.toUnsignedLong(wire.getCounter()),
            seconds(wire.getCommandAt()),
            RefereeNumbers.command(wire.getNextCommand()).filter(next -> wire.hasNextCommand()),
            secondsIf(wire.hasActionTimeLeft(), wire.getActionTimeLeft()),
            Optional.of(Units.point(point.getX(), point.getY()))
                .filter(position -> wire.hasDesignatedPosition() && Units.isPlausible(position)),
            Optional.of(wire.getBlueOnPositiveHalf() ? TeamColor.BLUE : TeamColor.YELLOW)
                .filter(team -> wire.hasBlueOnPositiveHalf()),
            team(wire.getBlue()),
            team(wire.getYellow()));
    OptionalInt unknown =
        command.isPresent() ? OptionalInt.empty() : OptionalInt.of(wire.getCommand());
    return new Envelope(message, wire.getSource(), unknown);
  }

  public static byte[] encode(RefereeMessage message) {
    return wire(message).build().toByteArray();
  }

  static RefereeWire.Packet.Builder wire(RefereeMessage message) {
    RefereeWire.Packet.Builder wire =
        RefereeWire.Packet.newBuilder()
            .setSentAt(microseconds(message.sentAt()))
            .setStage(RefereeNumbers.of(message.stage()))
            .setCommand(RefereeNumbers.of(message.command()))
            .setCounter((int) message.counter())
            .setCommandAt(microseconds(message.commandAt()))
            .setBlue(wire(message.blue()))
            .setYellow(wire(message.yellow()));
    message.stageTimeLeft().ifPresent(left -> wire.setStageTimeLeft(microseconds(left)));
    message.actionTimeLeft().ifPresent(left -> wire.setActionTimeLeft(microseconds(left)));
    message.next().map(RefereeNumbers::of).ifPresent(wire::setNextCommand);
    message.positiveHalf().ifPresent(team -> wire.setBlueOnPositiveHalf(team == TeamColor.BLUE));
    message
        .designatedPosition()
        .ifPresent(
            position ->
                wire.getDesignatedPositionBuilder()
                    .setX(Units.millimetres(position.x()))
                    .setY(Units.millimetres(position.y())));
    return wire;
  }

  private static OptionalDouble secondsIf(boolean present, long microseconds) {
    return present ? OptionalDouble.of(seconds(microseconds)) : OptionalDouble.empty();
  }

  private static TeamInfo team(RefereeWire.Team wire) {
    return new TeamInfo(
        wire.getName(),
        wire.getScore(),
        wire.getKeeper(),
        wire.getRedCards(),
        wire.getYellowCards(),
        wire.getYellowCardTimesList().stream()
            .limit(Robot.ID_COUNT)
            .map(left -> seconds(Integer.toUnsignedLong(left)))
            .toList(),
        wire.getFouls(),
        wire.hasAllowedRobots() ? OptionalInt.of(wire.getAllowedRobots()) : OptionalInt.empty());
  }

  private static RefereeWire.Team wire(TeamInfo team) {
    RefereeWire.Team.Builder wire =
        RefereeWire.Team.newBuilder()
            .setName(team.name())
            .setScore(team.score())
            .setKeeper(team.keeper())
            .setRedCards(team.redCards())
            .setYellowCards(team.yellowCards())
            .setFouls(team.fouls())
            .setTimeouts(0)
            .setTimeoutTime(0);
    team.yellowCardTimes().forEach(left -> wire.addYellowCardTimes((int) microseconds(left)));
    team.allowedRobots().ifPresent(wire::setAllowedRobots);
    return wire.build();
  }
}
