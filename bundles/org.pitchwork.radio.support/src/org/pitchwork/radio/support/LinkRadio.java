package org.pitchwork.radio.support;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RobotCodec;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.world.Robot;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;

/** A radio to real robots, made of a medium and a codec. */
public final class LinkRadio implements RadioTransport {
  static final Setting<String> CODEC =
      Setting.text(
          "codec",
          "velocity",
          "The bytes that the firmware speaks: 'velocity', 'wheels' or a codec plugin's id.");
  static final Setting<Integer> ROBOTS =
      Setting.integer("robots", 11, "The size of the team, to check at start that the link fits.")
          .range(1, Robot.ID_COUNT);
  static final Setting<Double> RATE =
      Setting.number("rate", 60, "How often to send at most. If left out, in every cycle.")
          .unit("Hz")
          .range(Budget.LEAST_RATE, 1000);

  private final StageContext context;
  private final Codecs codecs;
  private final Status budget;
  private final Pump pump;
  private Packer packer;
  private List<RobotCommand> last = List.of();
  private Status reported = Status.OK;
  private long sequence;

  private LinkRadio(StageContext context, Medium medium, Codecs codecs) {
    Settings settings = context.settings();
    this.context = context;
    this.codecs = codecs;
    packer = new Packer(medium, codecs.require(settings.get(CODEC)));
    double cycleRate = 1 / context.period();
    if (cycleRate < Budget.LEAST_RATE) {
      throw new InputException(
          "real robots need "
              + Budget.LEAST_RATE
              + " commands a second, or their watchdogs stop them; raise the setup's 'rate'");
    }
    double rate = settings.isSet(RATE) ? Math.min(cycleRate, settings.get(RATE)) : cycleRate;
    budget = Budget.check(packer, settings.get(ROBOTS), rate);
    pump = new Pump(medium, rate < cycleRate ? 1 / rate : 0);
  }

  /** Returns a radio's own settings, followed by those that all share. */
  public static List<Setting<?>> settings(Setting<?>... own) {
    return Stream.concat(Stream.of(own), Stream.of(CODEC, ROBOTS, RATE)).toList();
  }

  /**
   * Opens the medium and starts its thread.
   *
   * @param codecs the codec services, kept up to date by the caller
   * @throws InputException if it cannot be opened, or cannot carry the team
   */
  public static RadioTransport open(StageContext context, Medium medium, List<RobotCodec> codecs) {
    var radio = new LinkRadio(context, medium, new Codecs(codecs));
    try {
      medium.open();
    } catch (IOException e) {
      medium.close();
      throw new InputException(String.valueOf(e.getMessage()));
    }
    radio.report(radio.budget);
    radio.pump.start();
    return radio;
  }

  @Override
  public void send(List<RobotCommand> commands) {
    last = commands;
    String id = context.settings().get(CODEC);
    Optional<RobotCodec> codec = codecs.find(id);
    if (codec.isEmpty()) {
      // The codec's bundle has stopped, but its loaded code can still say "stop".
      pump.offer(stops());
      report(Status.error("the codec '" + id + "' is gone; start its bundle again"));
      return;
    }
    packer = new Packer(packer.medium(), codec.get());
    pump.offer(packer.pack(commands, sequence++));
    Status link = pump.status();
    report(link.level() == Status.Level.OK ? budget : link);
  }

  @Override
  public List<Received<RobotFeedback>> poll() {
    packer.medium().publish(context);
    var reports = new ArrayList<Received<RobotFeedback>>();
    for (Arrival arrival : pump.drain()) {
      for (RobotFeedback robot : packer.codec().decode(arrival.bytes())) {
        var feedback =
            new RobotFeedback(
                robot.id(),
                robot.touchesBall(),
                robot.battery(),
                robot.kickerCharge(),
                arrival.signal().isPresent() ? arrival.signal() : robot.signal());
        reports.add(new Received<>(context.clock().now(), feedback));
      }
    }
    return reports;
  }

  @Override
  public void close() {
    List<Message> stops = List.of();
    try {
      stops = stops();
    } finally {
      pump.close(stops);
    }
  }

  private List<Message> stops() {
    return packer.pack(
        last.stream().map(command -> RobotCommand.stop(command.id())).toList(), sequence++);
  }

  private void report(Status status) {
    if (!status.equals(reported)) {
      reported = status;
      context.report(status);
    }
  }
}
