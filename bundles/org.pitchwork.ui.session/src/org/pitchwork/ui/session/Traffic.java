package org.pitchwork.ui.session;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.StageReport;

/** What went over a team's links in the last seconds before a moment. Rates are per second. */
public final class Traffic {
  private static final double WINDOW = 3;
  private static final int LEAST_CYCLES = 10;

  /**
   * One camera.
   *
   * @param processing mean seconds from capture to sending, as vision stamps them
   */
  public record Camera(int id, double rate, double processing) {}

  private final List<CycleReport> cycles;
  private final double seconds;

  public Traffic(History history, double time, TeamColor team) {
    var byTime = new TreeMap<Double, CycleReport>();
    history
        .between(time - WINDOW, time)
        .forEach(
            snapshot ->
                snapshot.report(team).ifPresent(report -> byTime.put(report.time(), report)));
    seconds = byTime.size() < 2 ? WINDOW : byTime.lastKey() - byTime.firstKey();
    // What the first cycle took in arrived before the time that is counted.
    cycles = byTime.values().stream().skip(1).toList();
  }

  /** Returns the traffic at the time cursor, for the team that is watched. */
  public static Traffic shownIn(Session session) {
    return new Traffic(
        session.cursor().history(), session.cursor().shown().time(), session.watch().team());
  }

  public List<Camera> cameras() {
    Map<Integer, DoubleSummaryStatistics> delays =
        cycles.stream()
            .flatMap(cycle -> cycle.inputs().vision().stream())
            .flatMap(packet -> packet.message().frame().stream())
            .collect(
                Collectors.groupingBy(
                    CameraFrame::camera,
                    TreeMap::new,
                    Collectors.summarizingDouble(frame -> frame.sentAt() - frame.capturedAt())));
    return delays.entrySet().stream()
        .map(
            camera ->
                new Camera(
                    camera.getKey(),
                    camera.getValue().getCount() / seconds,
                    camera.getValue().getAverage()))
        .toList();
  }

  public double refereeRate() {
    return cycles.stream().mapToInt(cycle -> cycle.inputs().referee().size()).sum() / seconds;
  }

  /** Returns the rate of the commands handed to the radio, each robot's counted. */
  public double commandRate() {
    return cycles.stream().mapToInt(cycle -> cycle.commands().size()).sum() / seconds;
  }

  /** Returns the rate of each robot's reports, by id. */
  public Map<Integer, Double> replyRates() {
    return replies()
        .collect(
            Collectors.toMap(RobotFeedback::id, reply -> 1 / seconds, Double::sum, TreeMap::new));
  }

  /** Returns each robot's newest report, by id. */
  public Map<Integer, RobotFeedback> lastReplies() {
    return replies()
        .collect(
            Collectors.toMap(
                RobotFeedback::id, reply -> reply, (older, newer) -> newer, TreeMap::new));
  }

  /**
   * Returns the milliseconds that a slot took in these cycles; all of the cycle for an empty name.
   */
  public DoubleSummaryStatistics millis(String slot) {
    // The first few cycles load classes, and a league log has no times.
    return cycles.stream()
        .filter(cycle -> cycles.size() >= LEAST_CYCLES && cycle.nanos() > 0)
        .mapToDouble(
            cycle ->
                (slot.isEmpty()
                        ? cycle.nanos()
                        : Quantity.stage(cycle, slot).map(StageReport::nanos).orElse(0L))
                    / 1e6)
        .summaryStatistics();
  }

  private Stream<RobotFeedback> replies() {
    return cycles.stream()
        .flatMap(cycle -> cycle.inputs().feedback().stream())
        .map(Received::message);
  }
}
