package org.pitchwork.match.tournament;

import java.util.Map;
import java.util.TreeMap;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.match.Contest;
import org.pitchwork.match.statistics.Count;
import org.pitchwork.sim.referee.Call;
import org.pitchwork.sim.settings.Words;

/**
 * One match that was played.
 *
 * @param seconds simulated
 */
public record Result(Fixture fixture, double seconds, Side blue, Side yellow) {
  /** One team's counts, and the referee's calls on it, by their keys in JSON. */
  public record Side(Map<String, Integer> counts, Map<String, Integer> calls) {
    public Side {
      counts = new TreeMap<>(Map.copyOf(counts));
      calls = new TreeMap<>(Map.copyOf(calls));
    }

    public int count(Count count) {
      return counts.getOrDefault(Words.key(count), 0);
    }

    int count(Call.Kind kind) {
      return calls.getOrDefault(Words.key(kind), 0);
    }

    private static Side of(Contest match, TeamColor team) {
      return new Side(
          Words.byKey(match.statistics().counts(team)),
          Words.byKey(match.statistics().calls(team)));
    }
  }

  static Result of(Fixture fixture, Contest match) {
    return new Result(
        fixture, match.time(), Side.of(match, TeamColor.BLUE), Side.of(match, TeamColor.YELLOW));
  }

  public boolean involves(int entrant) {
    return fixture.blue() == entrant || fixture.yellow() == entrant;
  }

  /** Returns by how much an entrant's count is above the other's. */
  public int lead(int entrant, Count count) {
    return (fixture.blue() == entrant ? 1 : -1) * (blue.count(count) - yellow.count(count));
  }

  Side side(int entrant) {
    return fixture.blue() == entrant ? blue : yellow;
  }
}
