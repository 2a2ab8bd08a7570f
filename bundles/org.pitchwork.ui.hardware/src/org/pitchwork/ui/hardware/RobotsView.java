package org.pitchwork.ui.hardware;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.DeskView;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Traffic;
import org.pitchwork.ui.session.Words;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.Place.Perspective;
import org.pitchwork.ui.view.Place.Region;
import org.pitchwork.ui.view.ViewFactory;

/** Each of our robots that vision sees or the radio hears, with its reports and its state. */
@Component(service = ViewFactory.class)
public final class RobotsView extends DeskView {

  private static final String UNKNOWN = "–";

  /** Seconds unseen after which a robot counts as lost. */
  private static final double LOST = 0.3;

  public RobotsView() {
    super(
        "robots",
        "Robots",
        "robot",
        new Place(Perspective.HARDWARE, Region.CENTRE, 10),
        new Place(Perspective.MATCH, Region.BELOW, 30));
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    Ui.column(parent);
    var bar = new CoachBar(parent, desk);
    Table table = Ui.fill(Ui.table(parent, "Robot reports", 100, 66, 76, 76, 66, 84, 70, 90));
    table.addListener(SWT.Selection, event -> bar.choose(idOf(table.getSelection())));
    Ui.headings(
        table, "Robot", "Vision", "Replies", "Battery", "Kicker", "Signal", "Ball", "State");
    Label none = Ui.paragraph(parent, "", "muted");
    ((GridData) none.getLayoutData()).horizontalIndent = 10;
    desk.onTick(
        table,
        () -> {
          show(table, desk, bar.chosen());
          Ui.say(
              none,
              table.getItemCount() == 0
                  ? "No robot is seen or heard. Switch one on, and check the radio.\n"
                  : "");
        });
  }

  private static void show(Table table, Desk desk, OptionalInt selected) {
    Traffic traffic = Traffic.shownIn(desk.session());
    Map<Integer, RobotFeedback> replies = traffic.lastReplies();
    Map<Integer, Double> rates = traffic.replyRates();
    var ids = new TreeSet<>(replies.keySet());
    desk.world().ifPresent(world -> world.ours().forEach(robot -> ids.add(robot.id())));
    table.setItemCount(ids.size());
    int row = 0;
    for (int id : ids) {
      Optional<RobotFeedback> reply = Optional.ofNullable(replies.get(id));
      boolean seen =
          desk.world()
              .flatMap(world -> world.our(id))
              .filter(robot -> robot.unseenFor() < LOST)
              .isPresent();
      TableItem item = table.getItem(row++);
      item.setData(id);
      // Rows shift when a robot comes or goes, and the selection must stay with its robot.
      if (!selected.equals(OptionalInt.of(id))) {
        table.deselect(row - 1);
      } else if (!table.isSelected(row - 1)) {
        table.select(row - 1);
      }
      item.setImage(
          desk.look()
              .icon(
                  "robot",
                  reply.isPresent() ? Tone.of(desk.session().watch().team()) : Tone.MUTED));
      item.setText(
          new String[] {
            "Robot " + id,
            seen ? "seen" : UNKNOWN,
            reply.isPresent() ? Readings.rate(rates.getOrDefault(id, 0.0)) : "silent",
            figure(reply, RobotFeedback::battery, volts -> Words.fixed(volts, 1) + " V"),
            figure(reply, RobotFeedback::kickerCharge, share -> Words.fixed(100 * share, 0) + " %"),
            figure(reply, RobotFeedback::signal, dbm -> Words.fixed(dbm, 0) + " dBm"),
            reply.map(one -> one.touchesBall() ? "● has it" : "○").orElse(UNKNOWN),
            desk.world().map(world -> Words.handicaps(world, id)).orElse("")
          });
    }
  }

  private static OptionalInt idOf(TableItem... rows) {
    return Arrays.stream(rows).mapToInt(row -> (Integer) row.getData()).findFirst();
  }

  private static String figure(
      Optional<RobotFeedback> reply,
      Function<RobotFeedback, OptionalDouble> part,
      DoubleFunction<String> words) {
    return reply
        .map(part)
        .filter(OptionalDouble::isPresent)
        .map(value -> words.apply(value.getAsDouble()))
        .orElse(UNKNOWN);
  }
}
