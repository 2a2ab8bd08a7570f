package org.pitchwork.radio.xbee;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Sets the module's channel and learns its parameters with AT frames. It asks again until each is
 * answered, and writes nothing to the module's flash memory.
 */
final class Parameters {
  private static final long ASK_EVERY = TimeUnit.MILLISECONDS.toNanos(500);
  private static final int READ = 1;
  private static final int SET = 2;

  /** No module carries fewer bytes. A checksum of 8 bits lets damage through now and then. */
  private static final int LEAST_PAYLOAD = 32;

  private final XbeeSetup setup;
  private boolean asked;
  private long lastAsked;
  private boolean channelAnswered;
  private boolean payloadAnswered;
  private int apiMode;
  private volatile int channel;
  private volatile int payload = Integer.MAX_VALUE;

  Parameters(XbeeSetup setup) {
    this.setup = setup;
    channelAnswered = setup.channel() == 0;
  }

  /** Returns the AT frames to send now; usually none. */
  List<byte[]> due(long now) {
    var frames = new ArrayList<byte[]>();
    if (asked && now - lastAsked < ASK_EVERY) {
      return frames;
    }
    asked = true;
    lastAsked = now;
    if (!channelAnswered) {
      frames.add(Requests.at(SET, "CH", (byte) setup.channel()));
    }
    if (!channelAnswered || channel == 0) {
      frames.add(Requests.at(READ, "CH"));
    }
    if (!payloadAnswered) {
      frames.add(Requests.at(READ, "NP"));
    }
    if (apiMode == 0) {
      frames.add(Requests.at(READ, "AP"));
    }
    return frames;
  }

  void record(Reply.Answer answer) {
    if (answer.frameId() == SET) {
      channelAnswered = true;
      channel = 0;
      return;
    }
    switch (answer.command()) {
      case "CH" -> channel = answer.value().orElse(0);
      case "AP" -> apiMode = answer.value().orElse(0);
      case "NP" -> {
        // A Series 1 module refuses NP.
        payloadAnswered = true;
        payload =
            answer.value().stream()
                .filter(bytes -> bytes >= LEAST_PAYLOAD)
                .findAny()
                .orElse(Integer.MAX_VALUE);
      }
      default -> {}
    }
  }

  /** Returns the channel, or 0 until the module has told it. Any thread. */
  int channel() {
    return channel;
  }

  /** Returns the most data bytes of a frame, if the module has told it. Any thread. */
  int payload() {
    return payload;
  }

  Optional<String> complaint() {
    if (apiMode != 0 && apiMode != (setup.escaped() ? 2 : 1)) {
      return Optional.of("the XBee is in API mode " + apiMode + "; set 'api-mode' to that");
    }
    if (setup.channel() != 0 && channelAnswered && channel != 0 && channel != setup.channel()) {
      return Optional.of("the XBee refuses channel " + setup.channel() + " and is on " + channel);
    }
    return Optional.empty();
  }
}
