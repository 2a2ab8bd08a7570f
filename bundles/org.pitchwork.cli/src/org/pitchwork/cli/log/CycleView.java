package org.pitchwork.cli.log;

import static org.pitchwork.cli.log.Words.format;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.cli.Table;
import org.pitchwork.recording.RecordedCycle;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.TreeReport;
import org.pitchwork.ssl.net.Printable;

/** One recorded cycle as text. Positions are in the team's axes, commands in each robot's. */
record CycleView(RecordedCycle cycle, PrintWriter out) {
  private static final int DEEPEST_INDENT = 40;

  void print() {
    CycleReport report = cycle.report();
    var head = new Table().row("Cycle", format("%d at %.3f s", cycle.number(), report.time()));
    report.braking().ifPresent(reason -> head.row("Braking", Printable.of(reason)));
    report.stages().stream()
        .filter(stage -> stage.status().level() != Status.Level.OK)
        .forEach(
            stage -> head.row(Printable.of(stage.slot()), Printable.of(stage.status().reason())));
    report.world().ifPresent(world -> describe(world, head));
    head.print(out);

    var robots = new Table().row("ROBOT", "AT", "ROLE", "TARGET", "COMMAND");
    report.commands().forEach(command -> describe(command, robots));
    section(robots);

    var tree = new Table().row("NODE", "STATUS", "PLACE");
    report.tree().active().forEach(active -> describe(active, tree));
    section(tree);

    var values = new Table().row("VALUE OR LAYER", "");
    report
        .values()
        .forEach(
            it ->
                values.row(
                    Printable.of(it.name()),
                    Printable.of(format("%.4g %s", it.value(), it.unit()))));
    report
        .layers()
        .forEach(it -> values.row(Printable.of(it.name()), it.drawings().size() + " drawings"));
    section(values);
  }

  private void section(Table table) {
    out.println();
    table.print(out);
  }

  private static void describe(World world, Table table) {
    table.row("Game", Words.of(world.game().phase()) + " for " + Words.of(world.game().owner()));
    world
        .ball()
        .ifPresent(
            ball ->
                table.row(
                    "Ball",
                    format(
                        "at %s, %.2f m high, %s m/s, unseen for %.2f s",
                        Words.of(ball.position()),
                        ball.height(),
                        Words.of(ball.velocity()),
                        ball.unseenFor())));
  }

  private void describe(RobotCommand command, Table table) {
    Optional<Robot> robot = cycle.report().world().flatMap(world -> world.our(command.id()));
    Intent intent = cycle.report().intents().getOrDefault(command.id(), Intent.stand());
    table.row(
        String.valueOf(command.id()),
        robot.map(it -> Words.of(it.position())).orElse("lost"),
        Printable.of(intent.role()),
        intent.target().map(pose -> Words.of(pose.position())).orElse(""),
        Words.of(command.velocity())
            + command
                .kick()
                .map(kick -> format(", %s %.1f m/s", kick.chip() ? "chip" : "kick", kick.speed()))
                .orElse("")
            + (command.dribble() > 0 ? ", dribble" : ""));
  }

  private void describe(TreeReport.Active active, Table table) {
    List<TreeReport.Node> nodes = cycle.report().tree().nodes();
    TreeReport.Node node = nodes.get(active.index());
    int depth = 0;
    for (int above = node.parent();
        above >= 0 && above < nodes.size() && depth < DEEPEST_INDENT;
        depth++) {
      above = nodes.get(above).parent();
    }
    table.row(
        " ".repeat(depth) + Printable.of(node.name()),
        active.status().name(),
        Printable.of(node.source()) + ":" + node.line());
  }
}
