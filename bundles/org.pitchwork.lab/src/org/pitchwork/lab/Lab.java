package org.pitchwork.lab;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Goal;
import org.pitchwork.api.world.World;
import org.pitchwork.base.protocol.Commands;
import org.pitchwork.base.protocol.Reports;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;

/** Runs a team in a simulated room, as fast as it can. */
public final class Lab implements AutoCloseable {
  private final Scenario scenario;
  private final Room room;
  private final TeamLoop team;
  private final List<Trip.Sample> samples = new ArrayList<>();
  private final List<Trip.Event> events = new ArrayList<>();
  private final Map<String, String> said = new HashMap<>();
  private final Map<String, Double> values = new HashMap<>();
  private Optional<World> world = Optional.empty();

  /**
   * Puts the room in place of the setup's vision and radio, and lets no referee hold the base up.
   */
  public Lab(Scenario scenario, Setup setup, Plugins plugins, long seed) {
    this.scenario = scenario;
    var simulated = new Room(scenario, seed);
    room = simulated;
    double side = scenario.settings().get(ScenarioFile.AREA);
    VisionPacket area = Reports.area(side, side);
    team =
        TeamLoop.builder(setup.withLink(Slot.REFEREE, "fixed:force-start", plugins), plugins)
            .seed(seed)
            .clock(simulated::time)
            .vision(
                () ->
                    List.of(
                        new Received<>(simulated.time(), area),
                        new Received<>(
                            simulated.time(),
                            Reports.read(simulated.report().toString(), setup.team()))))
            .radio(commands -> simulated.obey(Commands.write(0, commands).toString()))
            .build();
    team.watchValues(true);
  }

  public TeamLoop team() {
    return team;
  }

  /** Runs one cycle, and lets its time pass. */
  public CycleReport step() {
    CycleReport report = team.cycle();
    note(report);
    room.advance(team.setup().period());
    samples.add(new Trip.Sample(room.time(), room.pose(), room.base().wheels()));
    return report;
  }

  /** Runs until no goal is left and the base stands, or the scenario's time is up. */
  public Trip run(Consumer<CycleReport> listener) {
    do {
      listener.accept(step());
    } while (!finished() && room.time() < scenario.settings().get(ScenarioFile.DURATION));
    List<Goal> goals = world.map(World::goals).orElse(List.of());
    return new Trip(
        List.copyOf(samples),
        List.copyOf(events),
        goals.stream().reduce((first, second) -> second).map(Goal::pose),
        count("reached", 0),
        count("failed", 0),
        count("open", goals.size()),
        count("recoveries", 0),
        room.clearance(),
        world.map(World::obstacles).orElse(List.of()));
  }

  @Override
  public void close() {
    team.close();
  }

  private boolean finished() {
    return count("open", 1) == 0
        && !room.hasOrdersLeft()
        && room.base().wheels().stream().allMatch(speed -> speed == 0);
  }

  private int count(String name, int otherwise) {
    return values.getOrDefault("navigation/" + name, (double) otherwise).intValue();
  }

  private void note(CycleReport report) {
    world = report.world();
    report.values().forEach(value -> values.put(value.name(), value.value()));
    report.intents().values().stream()
        .filter(intent -> !intent.role().isEmpty())
        .forEach(intent -> say("robot", intent.role()));
    report.stages().forEach(stage -> say(stage.slot(), stage.status().reason()));
    say("safety", report.braking().orElse(""));
  }

  private void say(String topic, String text) {
    if (!text.equals(said.getOrDefault(topic, ""))) {
      said.put(topic, text);
      events.add(new Trip.Event(room.time(), topic + ": " + (text.isEmpty() ? "ok" : text)));
    }
  }
}
