package org.pitchwork.radio.xbee;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.drawing.Insight;
import org.pitchwork.api.stage.Status;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.radio.support.Arrival;
import org.pitchwork.radio.support.Medium;
import org.pitchwork.radio.support.Message;
import org.pitchwork.serial.support.Line;

/** The conversation with one XBee module. */
public final class XbeeMedium implements Medium {
  private static final long SILENCE = TimeUnit.SECONDS.toNanos(1);

  /** Within a frame; a USB adapter alone may hold bytes back for 16 ms. */
  private static final long LONGEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(50);

  private final Line line;
  private final XbeeSetup setup;
  private final LongSupplier nanoTime;
  private final Framing framing;
  private final ZigbeeSignals signals = new ZigbeeSignals();
  private volatile Parameters parameters;
  private volatile Deliveries deliveries = new Deliveries();

  /** When the oldest frame was written after which the module has said nothing. */
  private @Nullable Long unansweredSince;

  private long lastByte;
  private boolean zigbeeBroadcast;

  /** Takes the settings of {@link XbeeRadioFactory}, and a clock like {@link System#nanoTime}. */
  public XbeeMedium(Line line, Settings settings, LongSupplier nanoTime) {
    this.line = line;
    this.setup = XbeeSetup.of(settings);
    this.nanoTime = nanoTime;
    framing = new Framing(setup.escaped());
    parameters = new Parameters(setup);
  }

  @Override
  public boolean hasAddress(int robot) {
    return setup.robots().containsKey(robot);
  }

  @Override
  public int mostBytes(int receiver) {
    return Math.min(setup.payload(receiver), parameters.payload());
  }

  @Override
  public double seconds(Message message) {
    return line.seconds(framing.wrap(request(1, message)).length);
  }

  @Override
  public void open() throws IOException {
    line.open();
    forgetModule();
  }

  @Override
  public boolean ready() throws IOException {
    return line.idle() && deliveries.mayWrite(nanoTime.getAsLong());
  }

  @Override
  public void write(List<Message> messages) throws IOException {
    configure();
    deliveries.startRound(nanoTime.getAsLong());
    zigbeeBroadcast = false;
    for (Message message : messages) {
      zigbeeBroadcast |= setup.zigbee() && message.receiver() == Message.EVERYONE;
      send(request(deliveries.request(message.receiver()), message));
    }
  }

  @Override
  public List<Arrival> read() throws IOException {
    var arrivals = new ArrayList<Arrival>();
    byte[] bytes = line.read();
    long now = nanoTime.getAsLong();
    lastByte = bytes.length > 0 ? now : lastByte;
    for (byte[] frame : now - lastByte > LONGEST_PAUSE ? framing.giveUp() : framing.accept(bytes)) {
      unansweredSince = null;
      Reply.parse(frame).ifPresent(reply -> take(reply, arrivals));
    }
    if (line.idle()) {
      configure();
    }
    return arrivals;
  }

  @Override
  public Status status() {
    if (unansweredSince != null && nanoTime.getAsLong() - unansweredSince > SILENCE) {
      return Status.warning(
          "the XBee does not answer; check that its AP matches 'api-mode' and its BD 'baud'");
    }
    if (zigbeeBroadcast) {
      return Status.warning(
          "Zigbee passes only about one broadcast a second; list every robot in 'addresses'");
    }
    return parameters.complaint().or(deliveries::complaint).map(Status::warning).orElse(Status.OK);
  }

  @Override
  public void publish(Insight insight) {
    if (parameters.channel() != 0) {
      insight.gauge("xbee/channel", "").set(parameters.channel());
    }
    if (!Double.isNaN(deliveries.deliveredShare())) {
      insight.gauge("xbee/delivered", "%").set(100 * deliveries.deliveredShare());
    }
  }

  @Override
  public void close() {
    line.close();
  }

  private void take(Reply reply, List<Arrival> arrivals) {
    if (reply instanceof Reply.Data data) {
      Arrival arrival = data.arrival();
      arrivals.add(
          arrival.signal().isPresent()
              ? arrival
              : new Arrival(arrival.bytes(), signals.heard(data.from())));
    } else if (reply instanceof Reply.Delivery delivery) {
      deliveries.record(delivery);
    } else if (reply instanceof Reply.Answer answer) {
      parameters.record(answer);
      signals.record(answer);
    } else if (reply instanceof Reply.Restart) {
      forgetModule();
    }
  }

  private void configure() throws IOException {
    long now = nanoTime.getAsLong();
    for (byte[] frame : parameters.due(now)) {
      send(frame);
    }
    if (signals.due(now)) {
      send(Requests.at(1, ZigbeeSignals.COMMAND));
    }
  }

  private void forgetModule() {
    parameters = new Parameters(setup);
    deliveries = new Deliveries();
    unansweredSince = null;
  }

  private byte[] request(int frameId, Message message) {
    XbeeAddress to = setup.addressOf(message.receiver());
    return Requests.transmit(frameId, to, setup.zigbee(), message.bytes());
  }

  private void send(byte[] frame) throws IOException {
    line.write(framing.wrap(frame));
    if (unansweredSince == null) {
      unansweredSince = nanoTime.getAsLong();
    }
  }
}
