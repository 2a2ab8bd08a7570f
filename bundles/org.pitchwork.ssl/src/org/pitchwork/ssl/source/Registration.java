package org.pitchwork.ssl.source;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.referee.TeamRequest;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.ssl.net.Datagram;
import org.pitchwork.ssl.net.Inlet;
import org.pitchwork.ssl.team.Seat;
import org.pitchwork.ssl.team.SigningKey;
import org.pitchwork.ssl.team.TeamClient;
import org.pitchwork.ssl.team.TeamIdentity;

/** Reads the referee's stream, and by it steers the team's connection to the game controller. */
final class Registration implements Decoder<RefereeMessage> {
  static final Setting<String> TEAM_NAME =
      Setting.text(
          "team-name",
          "",
          "Our name in the game controller, to register with it over TCP. Empty only listens.");
  static final Setting<String> CONTROLLER =
      Setting.text(
          "controller",
          "",
          "Where to register, as host:port. Empty for port 10008 of the referee packets' sender.");
  static final Setting<String> KEY =
      Setting.file("key", "Our private RSA key as PEM, if the controller has our public one.");
  static final Setting<Integer> KEEPER =
      Setting.integer(
              "keeper", -1, "The keeper to ask for until it is granted once; -1 for no wish.")
          .range(-1, Robot.ID_COUNT - 1);
  static final List<Setting<?>> SETTINGS = List.of(TEAM_NAME, CONTROLLER, KEY, KEEPER);

  /** Seconds for which a sight of our robots holds. */
  private static final double SIGHT_HOLDS = 0.5;

  private final Controllers referee;
  private final OneSender hosts = new OneSender();
  private final TeamIdentity team;
  private final Optional<InetSocketAddress> controller;
  private final KeeperWish keeper;
  private final TeamClient client;
  private Seat seat = Seat.NONE;
  private @Nullable World world;

  private Registration(StageContext context, Controllers referee, Duration pause) {
    Settings settings = context.settings();
    Optional<SigningKey> key = given(settings, KEY).map(Path::of).map(SigningKey::read);
    this.referee = referee;
    team = new TeamIdentity(settings.get(TEAM_NAME), context.team(), key);
    controller = given(settings, CONTROLLER).map(text -> Addresses.parse(text, TeamClient.PORT));
    keeper = new KeeperWish(settings.get(KEEPER));
    client = new TeamClient(team, pause);
  }

  /** Returns a source that registers if the settings name the team, and else one that listens. */
  static RefereeSource source(StageContext context, Inlet inlet, Duration pause) {
    Settings settings = context.settings();
    var referee = new Controllers(settings.get(Controllers.FOLLOW), settings.get(TEAM_NAME));
    if (given(settings, TEAM_NAME).isPresent()) {
      var registration = new Registration(context, referee, pause);
      return new DecodingSource.Referee(context, inlet, registration) {
        @Override
        public boolean request(TeamRequest request) {
          return registration.request(request);
        }

        @Override
        public void see(World world) {
          registration.world = world;
        }
      };
    }
    for (Setting<?> setting : SETTINGS) {
      if (!settings.get(setting).equals(setting.defaultValue())) {
        throw new InputException(
            "'" + setting.key() + "' needs 'team-name', our name in the game controller");
      }
    }
    return new DecodingSource.Referee(context, inlet, referee);
  }

  @Override
  public Optional<RefereeMessage> decode(Datagram datagram, Notes notes) {
    Optional<RefereeMessage> decoded = referee.decode(datagram, notes);
    decoded
        .filter(unused -> referee.wasFromFollowed())
        .ifPresent(message -> follow(message, datagram, notes));
    return decoded;
  }

  @Override
  public Optional<String> trouble() {
    return referee.trouble().or(client::trouble);
  }

  @Override
  public void close() {
    client.close();
  }

  private boolean request(TeamRequest request) {
    if (!seat.isOurs()) {
      return false;
    }
    switch (request.kind()) {
      case KEEPER -> keeper.ask(request.robot());
      case SUBSTITUTION, NO_SUBSTITUTION ->
          client.askForSubstitution(request.kind() == TeamRequest.Kind.SUBSTITUTION);
      case PLAY_ON, STOP_GAME -> client.chooseAdvantage(request.kind() == TeamRequest.Kind.PLAY_ON);
    }
    return true;
  }

  private void follow(RefereeMessage message, Datagram datagram, Notes notes) {
    seat = Seat.of(team, message);
    client.sitAt(seat);
    controller.ifPresentOrElse(
        client::connectTo,
        () -> datagram.sender().ifPresent(sender -> followSender(sender, datagram.time())));
    if (seat.isOurs()) {
      client.takeGrantedKeeper().ifPresent(keeper::granted);
      client.askForKeeper(
          keeper.wanted(
              message.command(),
              message.team(team.color()).keeper(),
              id -> isInView(id, datagram.time())));
    } else if (seat == Seat.OTHER_COLOUR) {
      String theirs = team.color().opponent().name().toLowerCase(Locale.ROOT);
      notes.warn(
          datagram,
          "the referee has '" + team.name() + "' as " + theirs + "; use --team " + theirs);
    }
  }

  private boolean isInView(int id, double now) {
    return world != null && now - world.time() < SIGHT_HOLDS && world.plays(id);
  }

  /** A controller with two links sends from both, so keep to one address while it is heard. */
  private void followSender(InetSocketAddress sender, double now) {
    if (hosts.admits(sender.getAddress().getHostAddress(), now)) {
      client.connectTo(new InetSocketAddress(sender.getAddress(), TeamClient.PORT));
    }
  }

  private static Optional<String> given(Settings settings, Setting<String> setting) {
    return Optional.of(settings.get(setting)).filter(text -> !text.isEmpty());
  }
}
