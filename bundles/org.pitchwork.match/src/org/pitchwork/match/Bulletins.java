package org.pitchwork.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.sim.referee.Bulletin;
import org.pitchwork.sim.referee.Call;
import org.pitchwork.sim.settings.Words;
import org.pitchwork.ssl.codec.ControllerPacket;
import org.pitchwork.ssl.codec.GameEvent;

/** Puts our referee's word into the packets of the league's game controller. */
public final class Bulletins {
  /** For recordings, which a seed must repeat. */
  public static final Bulletins RECORDED = new Bulletins("Pitchwork");

  private final String source;

  private Bulletins(String source) {
    this.source = source;
  }

  /** Returns one for the network, on which teams tell controllers apart by their identifiers. */
  public static Bulletins live() {
    return new Bulletins("Pitchwork-" + UUID.randomUUID());
  }

  public byte[] encode(Bulletin bulletin) {
    var events = new ArrayList<GameEvent>();
    for (Call call : bulletin.events()) {
      Optional<Call> rival = rival(call, bulletin.events());
      if (rival.isEmpty()) {
        types(call).forEach(type -> events.add(event(call, type, OptionalInt.empty())));
      } else if (call.isBy(TeamColor.YELLOW)) {
        events.add(event(call, GameEvent.Type.CRASH_DRAWN, rival.get().robot()));
      }
    }
    return new ControllerPacket(
            bulletin.message(), events, standing(bulletin.blue()), standing(bulletin.yellow()))
        .encode(source);
  }

  /** A crash that is the fault of both is two calls, and one event. */
  private static Optional<Call> rival(Call call, List<Call> all) {
    return call.kind() != Call.Kind.CRASH
        ? Optional.empty()
        : all.stream()
            .filter(
                other ->
                    other.kind() == call.kind()
                        && other.time() == call.time()
                        && !other.team().equals(call.team()))
            .findFirst();
  }

  private static List<GameEvent.Type> types(Call call) {
    return switch (call.kind()) {
      case GOAL -> List.of(GameEvent.Type.POSSIBLE_GOAL, GameEvent.Type.GOAL);
      case INVALID_GOAL -> List.of(GameEvent.Type.POSSIBLE_GOAL, GameEvent.Type.INVALID_GOAL);
      case YELLOW_CARD -> List.of(GameEvent.Type.MULTIPLE_FOULS);
      case RED_CARD -> List.of(GameEvent.Type.MULTIPLE_CARDS);
      // The league has no event for these.
      case RESTART_NOT_TAKEN, MOVED_IN_HALT, TOO_NEAR_BALL_IN_STOP, TOUCHED_BEFORE_START ->
          List.of();
      default -> List.of(GameEvent.Type.valueOf(call.kind().name()));
    };
  }

  private static GameEvent event(Call call, GameEvent.Type type, OptionalInt other) {
    String id =
        Math.round(call.time() * 1e6)
            + "-"
            + Words.of(type)
            + call.team().map(team -> "-" + Words.of(team)).orElse("");
    return new GameEvent(id, type, call.time(), call.team(), call.robot(), other, call.position());
  }

  private static ControllerPacket.Standing standing(Bulletin.Standing team) {
    return new ControllerPacket.Standing(
        team.placementFailures(),
        team.mayPlace(),
        team.wantsSubstitution(),
        team.substitutionsLeft(),
        team.substitutionTimeLeft());
  }
}
