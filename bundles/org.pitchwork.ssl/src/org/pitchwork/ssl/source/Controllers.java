package org.pitchwork.ssl.source;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.ssl.codec.RefereeCodec;
import org.pitchwork.ssl.net.Datagram;
import org.pitchwork.ssl.net.Printable;

/**
 * Decides which of several game controllers to follow, and lets any of them halt us.
 *
 * <p>The one that is followed yields when it falls silent, to one that alone has our name, to one
 * that has halted us and goes on with the game, and while it merely idles in a HALT.
 */
final class Controllers implements Decoder<RefereeMessage> {
  static final Setting<String> FOLLOW =
      Setting.text(
          "follow",
          "",
          "The only game controller to obey: its IP address, address:port or source identifier. Empty chooses by itself.");

  /** Seconds of silence before another is taken; the league's recorder waits as long. */
  private static final double PATIENCE = 0.5;

  /** Seconds; a command that is older when its controller is first heard was not given just now. */
  private static final double FRESH = 1;

  private static final int MOST_REMEMBERED = 32;

  private static final class Controller {
    final String name;
    String label = "";
    RefereeMessage last;
    double heardAt;

    /** Whether its command was given while we listened. */
    boolean witnessed;

    Controller(String name, RefereeMessage first) {
      this.name = name;
      last = first;
      // A controller that has just been started says HALT with a counter of 0.
      witnessed = first.counter() > 0 && age() < FRESH;
    }

    boolean halts() {
      return last.command().equals(RefereeCommand.HALT);
    }

    double age() {
      return last.sentAt() - last.commandAt();
    }

    /** Takes a packet, and tells whether it has a new command. */
    boolean hear(RefereeMessage message) {
      double late = last.sentAt() - message.sentAt();
      if (late > 0 && late < FRESH && message.counter() < last.counter()) {
        return false;
      }
      boolean news =
          message.counter() != last.counter() || !message.command().equals(last.command());
      witnessed |= news;
      last = message;
      return news;
    }
  }

  private final String pinned;
  private final String teamName;

  /** The one that has been silent for longest first. */
  private final Map<String, Controller> known = new LinkedHashMap<>();

  private @Nullable Controller followed;

  /** Another one, whose HALT holds until either of the two gives its next command. */
  private @Nullable Controller halting;

  private boolean fromFollowed;

  /** Either text may be empty. */
  Controllers(String pinned, String teamName) {
    this.pinned = pinned.strip();
    this.teamName = teamName;
  }

  @Override
  public Optional<RefereeMessage> decode(Datagram datagram, Notes notes) {
    fromFollowed = false;
    Optional<RefereeCodec.Envelope> opened =
        Decoders.counted(RefereeCodec.open(datagram.payload()), "a referee's", datagram, notes);
    if (opened.isEmpty()) {
      return Optional.empty();
    }
    RefereeCodec.Envelope envelope = opened.get();
    if (!pinned.isEmpty() && !isPinned(envelope.source(), datagram)) {
      if (followed == null || datagram.time() - followed.heardAt >= PATIENCE) {
        notes.warn(
            datagram,
            "ignoring the game controller "
                + label(envelope.source(), datagram)
                + ", since 'follow' names '"
                + pinned
                + "', which is silent");
      }
      return Optional.empty();
    }
    Optional<RefereeMessage> message = weigh(envelope, datagram, notes);
    if (fromFollowed && envelope.unknownCommand().isPresent()) {
      notes.warn(
          datagram,
          "the referee's command "
              + envelope.unknownCommand().getAsInt()
              + " is unknown and taken as HALT");
    }
    return message;
  }

  /** Tells whether the last datagram was the followed controller's. */
  boolean wasFromFollowed() {
    return fromFollowed;
  }

  @Override
  public Optional<String> trouble() {
    return Optional.ofNullable(halting)
        .map(
            other ->
                "halted by a second game controller, "
                    + other.label
                    + "; if that is a stray one, name the real one with 'follow'");
  }

  private Optional<RefereeMessage> weigh(
      RefereeCodec.Envelope envelope, Datagram datagram, Notes notes) {
    // A name is the same on each of a controller's links.
    String name =
        envelope.source().isEmpty()
            ? datagram.sender().map(Addresses::show).orElse("")
            : envelope.source();
    Controller before = known.remove(name);
    Controller sender = before == null ? new Controller(name, envelope.message()) : before;
    boolean news = before == null ? sender.witnessed : sender.hear(envelope.message());
    sender.heardAt = datagram.time();
    sender.label = before == null ? label(envelope.source(), datagram) : sender.label;
    remember(sender);

    Controller current = followed == null || takesOver(sender, followed) ? sender : followed;
    followed = current;
    fromFollowed = sender.equals(current);
    if (fromFollowed) {
      halting = news || sender.equals(halting) ? null : halting;
      return Optional.of(halting == null ? envelope.message() : halted(envelope.message()));
    }
    if (news && sender.halts()) {
      halting = sender;
      return Optional.of(halted(current.last));
    }
    halting = sender.equals(halting) && !sender.halts() ? null : halting;
    if (halting == null) {
      notes.warn(
          datagram,
          "two game controllers are sending; following " + current.label + ", not " + sender.label);
    }
    return Optional.empty();
  }

  private boolean takesOver(Controller other, Controller current) {
    if (other.heardAt - current.heardAt >= PATIENCE) {
      return true;
    }
    if (hasUs(other) != hasUs(current)) {
      return hasUs(other);
    }
    boolean idles = current.halts() && !current.witnessed && other.age() < current.age();
    return !other.halts() && (idles || other.equals(halting));
  }

  private boolean hasUs(Controller controller) {
    return !teamName.isEmpty()
        && (controller.last.blue().name().equals(teamName)
            || controller.last.yellow().name().equals(teamName));
  }

  private void remember(Controller controller) {
    known.put(controller.name, controller);
    if (known.size() > MOST_REMEMBERED) {
      known.values().stream()
          .filter(it -> !it.equals(followed) && !it.equals(halting))
          .findFirst()
          .ifPresent(it -> known.remove(it.name));
    }
  }

  private boolean isPinned(String source, Datagram datagram) {
    return pinned.equals(source)
        || datagram
            .sender()
            .filter(
                from ->
                    pinned.equals(Addresses.show(from))
                        || pinned.equals(from.getAddress().getHostAddress()))
            .isPresent();
  }

  private static String label(String source, Datagram datagram) {
    String name = source.isEmpty() ? "" : "'" + Printable.of(source) + "'";
    return (name
        + datagram
            .sender()
            .map(from -> (name.isEmpty() ? "" : " at ") + Addresses.show(from))
            .orElse(""));
  }

  private static RefereeMessage halted(RefereeMessage message) {
    return new RefereeMessage(
        message.sentAt(),
        message.stage(),
        message.stageTimeLeft(),
        RefereeCommand.HALT,
        message.counter(),
        message.commandAt(),
        message.next(),
        message.actionTimeLeft(),
        message.designatedPosition(),
        message.positiveHalf(),
        message.blue(),
        message.yellow());
  }
}
