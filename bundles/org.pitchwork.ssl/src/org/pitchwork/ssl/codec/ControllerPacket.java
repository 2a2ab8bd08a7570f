package org.pitchwork.ssl.codec;

import java.util.List;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.ssl.wire.RefereeWire;

/** A referee's message with all that the league's controller sends beside it. */
public record ControllerPacket(
    RefereeMessage message, List<GameEvent> events, Standing blue, Standing yellow) {
  private static final String ORIGIN = "Pitchwork";
  private static final int FRIENDLY = 3;
  private static final int TIMEOUTS = 4;
  private static final double TIMEOUT_SECONDS = 300;

  /**
   * What is noted of a team beyond the message.
   *
   * @param substitutionTimeLeft seconds; more than 0 while the team may substitute
   */
  public record Standing(
      int placementFailures,
      boolean mayPlace,
      boolean wantsSubstitution,
      int substitutionsLeft,
      double substitutionTimeLeft) {}

  public ControllerPacket {
    events = List.copyOf(events);
  }

  /** Returns the packet of the controller that {@code source} tells apart from all others. */
  public byte[] encode(String source) {
    RefereeWire.Packet.Builder wire =
        RefereeCodec.wire(message).setSource(source).setMatchType(FRIENDLY);
    events.forEach(event -> wire.addEvents(event.encode(ORIGIN)));
    add(blue, wire.getBlueBuilder());
    add(yellow, wire.getYellowBuilder());
    return wire.build().toByteArray();
  }

  private static void add(Standing standing, RefereeWire.Team.Builder wire) {
    wire.setTimeouts(TIMEOUTS)
        .setTimeoutTime((int) Units.microseconds(TIMEOUT_SECONDS))
        .setPlacementFailures(standing.placementFailures())
        .setCanPlace(true)
        .setPlacementFailuresReached(!standing.mayPlace())
        .setWantsSubstitution(standing.wantsSubstitution())
        .setSubstituting(standing.substitutionTimeLeft() > 0)
        .setSubstitutionsLeft(standing.substitutionsLeft())
        .setSubstitutionTimeLeft((int) Units.microseconds(standing.substitutionTimeLeft()));
  }
}
