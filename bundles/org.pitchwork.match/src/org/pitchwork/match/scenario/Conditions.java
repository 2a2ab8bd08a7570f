package org.pitchwork.match.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.Match;
import org.pitchwork.match.statistics.Count;
import org.pitchwork.sim.referee.Call;

/** Reads a statement about a match, such as "ball within 0.15 of 2 1 and no foul by blue". */
final class Conditions {
  /** A robot, the ball or a fixed point. */
  private record Thing(Vec2 position, double speed) {}

  private final Phrase phrase;

  private Conditions(Phrase phrase) {
    this.phrase = phrase;
  }

  static Predicate<Match> parse(String text) {
    var phrase = new Phrase(text);
    var parser = new Conditions(phrase);
    Predicate<Match> any = parser.all();
    while (phrase.take("or")) {
      any = any.or(parser.all());
    }
    phrase.end();
    return any;
  }

  private Predicate<Match> all() {
    Predicate<Match> all = clause();
    while (phrase.take("and")) {
      all = all.and(clause());
    }
    return all;
  }

  private Predicate<Match> clause() {
    if (phrase.take("no") || phrase.take("not")) {
      return clause().negate();
    }
    boolean before = phrase.take("before");
    if (before || phrase.take("after")) {
      double time = phrase.number();
      return match -> (Trial.elapsed(match) < time) == before;
    }
    if (phrase.take("phase")) {
      Phase phase = phrase.take(Phase.values()).orElseThrow(phrase::puzzled);
      return match -> match.referee().phase() == phase;
    }
    return event().map(this::byTeam).orElseGet(() -> state(things()));
  }

  /** Reads something that a team has done at some time so far. */
  private Optional<BiPredicate<Match, Optional<TeamColor>>> event() {
    Optional<Call.Kind> kind = phrase.take(Call.Kind.values());
    if (kind.isPresent()) {
      return Optional.of(
          (match, team) ->
              match.referee().calls().stream()
                  .anyMatch(
                      call -> call.kind() == kind.get() && team.map(call::isBy).orElse(true)));
    }
    return count()
        .map(
            count ->
                (match, team) ->
                    team.map(List::of).orElse(List.of(TeamColor.values())).stream()
                        .anyMatch(color -> match.statistics().count(count, color) > 0));
  }

  private Optional<Count> count() {
    List<String> words =
        List.of("shot", "pass", "foul", "card", "breach", "stall", "role-flicker", "safety-stop");
    List<Count> counts =
        List.of(
            Count.SHOTS,
            Count.PASSES_ARRIVED,
            Count.FOULS,
            Count.CARDS,
            Count.BREACHES,
            Count.STALLS,
            Count.ROLE_FLICKERS,
            Count.SAFETY_STOPS);
    for (int i = 0; i < words.size(); i++) {
      if (phrase.take(words.get(i))) {
        return Optional.of(counts.get(i));
      }
    }
    return Optional.empty();
  }

  private Predicate<Match> byTeam(BiPredicate<Match, Optional<TeamColor>> event) {
    Optional<TeamColor> team = phrase.take("by") ? Optional.of(phrase.team()) : Optional.empty();
    return match -> event.test(match, team);
  }

  /** Reads what is said of some things; it holds if it does for any of them. */
  private Predicate<Match> state(Function<Match, List<Thing>> things) {
    BiPredicate<Match, Thing> test = property();
    return match -> things.apply(match).stream().anyMatch(thing -> test.test(match, thing));
  }

  private BiPredicate<Match, Thing> property() {
    if (phrase.take("within")) {
      double distance = phrase.number();
      phrase.expect("of");
      Function<Match, List<Thing>> others = phrase.atNumber() ? fixed(phrase.point()) : things();
      return (match, thing) ->
          others.apply(match).stream()
              .anyMatch(
                  other ->
                      !other.equals(thing)
                          && other.position().distanceTo(thing.position()) <= distance);
    }
    if (phrase.take("in")) {
      Vec2 one = phrase.point();
      Vec2 other = phrase.point();
      Rectangle area =
          Rectangle.around(
              one.interpolate(other, 0.5),
              Math.abs(one.x() - other.x()),
              Math.abs(one.y() - other.y()));
      return (match, thing) -> area.contains(thing.position());
    }
    boolean faster = phrase.take("faster");
    if (!faster) {
      phrase.expect("slower");
    }
    phrase.expect("than");
    double speed = phrase.number();
    return (match, thing) -> faster ? thing.speed() > speed : thing.speed() < speed;
  }

  /** Reads "ball", "blue 3", or "blue" for each robot of that colour. */
  private Function<Match, List<Thing>> things() {
    if (phrase.take("ball")) {
      return match -> List.of(new Thing(match.ball().position(), match.ball().speed()));
    }
    TeamColor team = phrase.team();
    int id = phrase.atNumber() ? phrase.id() : -1;
    return match ->
        match.truth().robots(team).stream()
            .filter(robot -> id < 0 || robot.id() == id)
            .map(robot -> new Thing(robot.position(), robot.velocity().linear().length()))
            .toList();
  }

  /** A point has no speed, and so is never taken for the thing that stands on it. */
  private static Function<Match, List<Thing>> fixed(Vec2 point) {
    return match -> List.of(new Thing(point, Double.NaN));
  }
}
