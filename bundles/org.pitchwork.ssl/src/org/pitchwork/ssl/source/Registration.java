package org.pitchwork.ssl.source;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.world.Robot;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.ssl.net.Datagram;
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
      Setting.integer("keeper", -1, "The keeper to ask for at the next stoppage; -1 for no wish.")
          .range(-1, Robot.ID_COUNT - 1);
  static final List<Setting<?>> SETTINGS = List.of(TEAM_NAME, CONTROLLER, KEY, KEEPER);

  private final Decoder<RefereeMessage> referee = Decoders.referee();
  private final OneSender hosts = new OneSender();
  private final TeamIdentity team;
  private final Optional<InetSocketAddress> controller;
  private final int keeper;
  private final TeamClient client;

  private Registration(StageContext context, Duration pause) {
    Settings settings = context.settings();
    Optional<SigningKey> key = given(settings, KEY).map(Path::of).map(SigningKey::read);
    team = new TeamIdentity(settings.get(TEAM_NAME), context.team(), key);
    controller = given(settings, CONTROLLER).map(text -> Addresses.parse(text, TeamClient.PORT));
    keeper = settings.get(KEEPER);
    client = new TeamClient(team, pause);
    controller.ifPresent(client::connectTo);
  }

  /** Returns a decoder that registers if the settings name the team, and else one that listens. */
  static Decoder<RefereeMessage> decoder(StageContext context, Duration pause) {
    Settings settings = context.settings();
    if (given(settings, TEAM_NAME).isPresent()) {
      return new Registration(context, pause);
    }
    for (Setting<?> setting : SETTINGS) {
      if (!settings.get(setting).equals(setting.defaultValue())) {
        throw new InputException(
            "'" + setting.key() + "' needs 'team-name', our name in the game controller");
      }
    }
    return Decoders.referee();
  }

  @Override
  public Optional<RefereeMessage> decode(Datagram datagram, Notes notes) {
    Optional<RefereeMessage> decoded = referee.decode(datagram, notes);
    decoded.ifPresent(message -> follow(message, datagram, notes));
    return decoded;
  }

  @Override
  public Optional<String> trouble() {
    return client.trouble();
  }

  @Override
  public void close() {
    client.close();
  }

  private void follow(RefereeMessage message, Datagram datagram, Notes notes) {
    if (controller.isEmpty()) {
      datagram.sender().ifPresent(sender -> followSender(sender, datagram.time()));
    }
    boolean stoppage =
        switch (message.command().kind()) {
          case HALT, STOP, TIMEOUT, BALL_PLACEMENT -> true;
          default -> false;
        };
    boolean wanted = keeper >= 0 && message.team(team.color()).keeper() != keeper;
    client.askForKeeper(stoppage && wanted ? OptionalInt.of(keeper) : OptionalInt.empty());
    if (message.team(team.color().opponent()).name().equals(team.name())
        && !message.team(team.color()).name().equals(team.name())) {
      String theirs = team.color().opponent().name().toLowerCase(Locale.ROOT);
      notes.warn(
          datagram,
          "the referee has '" + team.name() + "' as " + theirs + "; use --team " + theirs);
    }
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
