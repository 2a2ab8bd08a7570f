package org.pitchwork.match.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class PlotTest {
  private final Trace trace = new Trace(Field.DIVISION_B);

  @Test
  void roleStaysTextInEveryPanel() throws Exception {
    for (int second = 0; second <= 10; second++) {
      add(second, 0, "<b a='%s'>&\u0001");
    }
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(Plot.svg(trace, 0))));
    assertThat(svg.getElementsByTagName("g").getLength()).isEqualTo(2);
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent())
        .contains("7 <b a='%s'>&", "5.0 to 10.0 s");
  }

  @Test
  void ballThatIsCarriedLeavesNoTrail() {
    add(0, 0, "");
    add(0.1, 0.5, "");
    add(0.2, 4, "");
    assertThat(Plot.svg(trace, 1)).contains("d='M0.0 -100.0L50.0 -100.0M400.0 -100.0'");
  }

  private void add(double time, double ballX, String role) {
    var robot = new Robot(TeamColor.BLUE, 7, Pose.of(0, 0, 0), Twist.ZERO);
    trace.add(
        time,
        Optional.of(Ball.restingAt(new Vec2(ballX, 1))),
        List.of(new Trace.Player(robot, role)),
        Optional.empty());
  }
}
