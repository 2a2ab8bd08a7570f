package org.pitchwork.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Drawing;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.Inputs;
import org.pitchwork.runtime.report.LayerReport;
import org.pitchwork.runtime.report.TreeReport;

class HistoryTest {
  private final History history = new History();

  @Test
  void keepsTheLastMinute() {
    IntStream.rangeClosed(0, 200).forEach(second -> history.add(snapshot(second, List.of())));
    assertThat(history.earliest().time()).isEqualTo(140);
    assertThat(history.at(150.5).orElseThrow().time()).isEqualTo(150);
    assertThat(history.at(139)).isEmpty();
  }

  @Test
  void richLayersShortenItUntilTheyAreSwitchedOff() {
    var line = new Drawing.Line(Collections.nCopies(500_000, Vec2.ZERO), Color.RED);
    IntStream.range(0, 20).forEach(second -> history.add(snapshot(second, List.of(line))));
    assertThat(history.between(0, 99)).hasSize(4);
    IntStream.range(20, 100).forEach(second -> history.add(snapshot(second, List.of())));
    assertThat(history.between(0, 99)).hasSize(61);
  }

  @Test
  void csvLeavesGapsAndKeepsNamesAsText() {
    var quantities =
        List.of(
            new Quantity("=SUM(A1), \"x\"", "m", cycle -> cycle.time() / 4),
            new Quantity("odd", "", cycle -> cycle.time() == 1 ? 1e-7 : Double.NaN));
    assertThat(
            Csv.of(
                List.of(snapshot(1, List.of()), snapshot(2, List.of())),
                TeamColor.BLUE,
                quantities))
        .isEqualTo(
            "time (s),\"'=SUM(A1), \"\"x\"\" (m)\",odd\n1.0000,0.25,0.0000001\n2.0000,0.5,\n");
  }

  private static Snapshot snapshot(double time, List<Drawing> drawings) {
    return Snapshot.EMPTY.next(
        TeamColor.BLUE,
        new CycleReport(
            time,
            new Inputs(List.of(), List.of(), List.of()),
            Optional.empty(),
            false,
            false,
            new TreeMap<>(),
            List.of(),
            Optional.empty(),
            List.of(),
            List.of(new LayerReport("layer", false, drawings)),
            List.of(),
            TreeReport.NONE,
            0));
  }
}
