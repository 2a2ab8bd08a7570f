package org.pitchwork.match.outside;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.match.Contest;
import org.pitchwork.match.Opened;
import org.pitchwork.match.net.TeamDesk;
import org.pitchwork.match.serve.Endpoints;
import org.pitchwork.match.serve.Server;
import org.pitchwork.match.serve.Terms;
import org.pitchwork.match.statistics.Statistics;
import org.pitchwork.match.watch.RemoteMatch;
import org.pitchwork.match.watch.Venue;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.referee.Referee;
import org.pitchwork.sim.settings.Words;

/** A match with other programs in it, which it starts on ports of its own, watches and stops. */
final class Meeting implements Contest {
  private final Arrangement arrangement;
  private final long seed;
  private final Optional<Path> logs;
  private final Consumer<String> news;
  private final Opened opened = new Opened();
  private final List<Child> children = new ArrayList<>();
  private final Contest match;
  private Optional<String> failure = Optional.empty();

  /** Where one outside team listens. */
  private record Ears(InetSocketAddress vision, InetSocketAddress referee) {}

  Meeting(
      Arrangement arrangement,
      Map<TeamColor, Contender> teams,
      long seed,
      Optional<Path> logs,
      Consumer<String> news) {
    this.arrangement = arrangement;
    this.seed = seed;
    this.logs = logs;
    this.news = news;
    try {
      Ports ports = opened.add(Ports.reserve());
      var outsiders = new EnumMap<TeamColor, Contender.Outside>(TeamColor.class);
      var ears = new EnumMap<TeamColor, Ears>(TeamColor.class);
      var robots = new EnumMap<TeamColor, InetSocketAddress>(TeamColor.class);
      teams.forEach(
          (color, team) -> {
            robots.put(color, address(Words.of(color) + "-port", ports));
            if (team instanceof Contender.Outside outside) {
              outsiders.put(color, outside);
              ears.put(color, new Ears(ports.next(), ports.next()));
            }
          });
      var wiring =
          new Venue(
              address(OutsideFiles.VISION, ports),
              address(OutsideFiles.CONTROL, ports),
              robots,
              ears.values().stream().map(Ears::vision).toList(),
              ears.values().stream().map(Ears::referee).toList(),
              Optional.of(new TeamDesk.Door(ports.next(), true)));
      match =
          arrangement.ground().isPresent()
              ? away(teams, outsiders, wiring)
              : home(teams, outsiders, wiring);
      outsiders.forEach(
          (color, team) -> start(color, team, Objects.requireNonNull(ears.get(color)), wiring));
    } catch (RuntimeException e) {
      opened.close();
      throw e;
    }
  }

  private InetSocketAddress address(String blank, Ports ports) {
    return arrangement.ground().map(ground -> ground.fixed().get(blank)).orElseGet(ports::next);
  }

  private Contest home(
      Map<TeamColor, Contender> teams, Map<TeamColor, Contender.Outside> outsiders, Venue wiring) {
    var seats = new HashMap<>(wiring.robots());
    seats.keySet().retainAll(outsiders.keySet());
    var stepping = new HashSet<>(outsiders.keySet());
    stepping.removeIf(color -> !Objects.requireNonNull(outsiders.get(color)).lockStep());
    double speed = stepping.size() == outsiders.size() ? Double.POSITIVE_INFINITY : 1;
    return opened.add(
        new Server(
            arrangement.simulated(teams, seed).lineUp(),
            new Endpoints(seats, wiring.control(), wiring.relay(), wiring.referee(), wiring.desk()),
            new Terms(Terms.Start.SUPERVISED, stepping, speed, arrangement.patience()),
            news));
  }

  private Contest away(
      Map<TeamColor, Contender> teams, Map<TeamColor, Contender.Outside> outsiders, Venue wiring) {
    OutsideGround ground = arrangement.ground().orElseThrow();
    // A second simulator on the same ports would fail in silence, and leave us with the first.
    ground.fixed().forEach((blank, address) -> Ports.requireFree(address, ground.name()));
    double warmUp =
        outsiders.values().stream().mapToDouble(Contender.Outside::warmUp).max().orElse(0);
    var fixed =
        new RemoteMatch.Fixed(
            arrangement.division(), arrangement.settings(), warmUp, arrangement.patience());
    RemoteMatch remote = opened.add(new RemoteMatch(wiring, fixed, arrangement.plugins(), news));
    teams.forEach(
        (color, team) -> {
          remote.referee().setName(color, team.name());
          if (team instanceof Contender.Ours ours) {
            remote.join(color, ours.setup(), arrangement.plugins(), seed);
          }
        });
    Map<String, String> values = common();
    values.put(OutsideFiles.VISION, "" + wiring.vision().getPort());
    values.put(OutsideFiles.CONTROL, "" + wiring.control().getPort());
    wiring
        .robots()
        .forEach((color, at) -> values.put(Words.of(color) + "-port", "" + at.getPort()));
    start(ground.name(), "ground", ground.program(), values);
    return remote;
  }

  private void start(TeamColor color, Contender.Outside team, Ears ears, Venue wiring) {
    Map<String, String> values = common();
    values.put("team", Words.of(color));
    values.put("name", team.name());
    values.put(OutsideFiles.VISION, "" + ears.vision().getPort());
    values.put("referee-port", "" + ears.referee().getPort());
    values.put("robots-port", "" + Objects.requireNonNull(wiring.robots().get(color)).getPort());
    values.put("team-port", "" + wiring.desk().orElseThrow().address().getPort());
    start(Words.team(color, team.name()), Words.of(color), team.program(), values);
  }

  private void start(String name, String ending, Program program, Map<String, String> values) {
    Optional<Path> log =
        logs.map(stem -> stem.resolveSibling(stem.getFileName() + "-" + ending + ".txt"));
    children.add(opened.add(new Child(name, program, values, log, news)));
  }

  private Map<String, String> common() {
    return new HashMap<>(Map.of("division", arrangement.division().name(), "seed", "" + seed));
  }

  @Override
  public void step() {
    match.step();
    for (Child child : children) {
      failure = failure.or(child::failure);
    }
  }

  @Override
  public Optional<String> abandoned() {
    return failure.or(match::abandoned);
  }

  @Override
  public void finish() {
    match.finish();
  }

  @Override
  public Optional<Simulator> ownSimulator() {
    return match.ownSimulator();
  }

  @Override
  public Referee referee() {
    return match.referee();
  }

  @Override
  public Statistics statistics() {
    return match.statistics();
  }

  @Override
  public double time() {
    return match.time();
  }

  @Override
  public void record(Path file) {
    match.record(file);
  }

  @Override
  public void close() {
    opened.close();
  }
}
