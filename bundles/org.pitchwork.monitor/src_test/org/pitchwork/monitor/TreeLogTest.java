package org.pitchwork.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.xml.document.XmlDocument;
import org.pitchwork.tree.xml.document.XmlElement;
import picocli.CommandLine;

class TreeLogTest {
  private static final Path LOG = RecordedProgram.FIXTURES.resolve("door.btlog");

  private static TreeLog.Contents read(byte[] bytes) throws IOException {
    return TreeLog.read("t.btlog", new ByteArrayInputStream(bytes), Observer.NONE);
  }

  private static RemoteTree tree(String nodes) {
    return new RemoteTree(
        "t", ("<root><BehaviorTree ID='M'>" + nodes + "</BehaviorTree></root>").getBytes(UTF_8));
  }

  @Test
  void putsEachUseOfASubtreeInItsPlace() {
    RemoteTree tree = TreeLog.read(LOG, Observer.NONE).history().tree();
    assertThat(tree.boards()).containsExactly("Main", "open", "Go::9");
    assertThat(tree.nodes())
        .filteredOn(node -> node.type().equals("Drive"))
        .map(node -> node.board() + " " + node.uid())
        .containsExactly("open 8", "Go::9 12");
    List<XmlElement> drawn = XmlDocument.parse(TextFile.of("", tree.xml())).elements();
    assertThat(tree.nodes())
        .allMatch(node -> drawn.get(node.index() + 2).tag().equals(node.type()));
  }

  @Test
  void theCommandPrintsEveryTransition() {
    var out = new StringWriter();
    var command =
        new CommandLine(new WatchCommand())
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(new StringWriter()));
    assertThat(command.execute(LOG.toString())).isZero();
    assertThat(out.toString().lines())
        .map(line -> line.replaceFirst("0\\.\\d{6} ", ""))
        .startsWith("Main/errand #1 IDLE -> RUNNING", "Main/Script #2 IDLE -> SUCCESS")
        .contains("Go::9/Drive #12 RUNNING -> SUCCESS");
  }

  @Test
  void aLogThatIsCutShortOpensUpToThere() throws IOException {
    byte[] whole = Files.readAllBytes(LOG);
    TreeLog.Contents cut = read(Arrays.copyOf(whole, whole.length - 4));
    assertThat(cut.history().end()).isEqualTo(read(whole).history().end() - 1);
    assertThat(cut.damage().orElseThrow()).contains("cut short");
    assertThatThrownBy(() -> read(Arrays.copyOf(whole, 100)))
        .hasMessage("t.btlog: the log ends before its first transition");
    assertThatThrownBy(() -> read(new byte[40])).hasMessageContaining("no log of BehaviorTree.CPP");
  }

  @Test
  void rewindsToAnyTransitionThatIsKept() {
    var history = new History(tree("<A _uid='1'/>"));
    List<Status> round = List.of(Status.RUNNING, Status.FAILURE, Status.IDLE);
    for (int i = 0; i < 4_300_000; i++) {
      history.add(new Transition(i, history.tree().nodes().get(0), round.get(i % 3)));
    }
    assertThat(history.end() - history.first()).isBetween(4_000_000L, 4_200_000L);
    for (long position : List.of(history.first(), 65_536L * 9, 65_536L * 9 + 1, 3_000_002L)) {
      assertThat(history.at(position).status(0)).isEqualTo(round.get((int) ((position - 1) % 3)));
    }
    assertThat(history.at(3_000_000).shown(0)).isEqualTo(Status.FAILURE);
    assertThat(history.before(65_536L * 9 + 1, 2))
        .map(Transition::micros)
        .containsExactly(65_536L * 9, 65_536L * 9 - 1);
  }

  @Test
  void theStatusesTellTheResultsOfTransitionsThatWereLost() throws IOException {
    Map<Character, byte[]> replies =
        Map.of(
            'T',
                "<root><BehaviorTree><A _uid='1'><B _uid='2'/></A></BehaviorTree></root>"
                    .getBytes(UTF_8),
            'S', HexFormat.of().parseHex("010001" + "02000d"),
            't', HexFormat.of().parseHex("000000000000010001".repeat(1000)),
            'B', HexFormat.of().parseHex("c0"));
    History history =
        Follower.sample(
            request ->
                List.of(
                    Arrays.copyOf(request.get(0), 22),
                    replies.getOrDefault((char) request.get(0)[1], new byte[0])),
            "t");
    assertThat(history.gaps()).isOne();
    assertThat(history.at(history.end()).status(1)).isEqualTo(Status.IDLE);
    assertThat(history.at(history.end()).shown(1)).isEqualTo(Status.FAILURE);
  }

  @Test
  void refusesWhatIsPastALimit() {
    assertThatThrownBy(() -> tree("<A _uid='65536'/>")).hasMessageContaining("below 65536");
    assertThatThrownBy(() -> tree("<A _uid='1'><B _uid='1'/></A>"))
        .hasMessageContaining("of its own");
    assertThatThrownBy(
            () -> Blackboards.read(HexFormat.of().parseHex("81a081a0" + "91".repeat(70))))
        .hasMessageContaining("limit of 64");
    assertThatThrownBy(() -> Blackboards.read(HexFormat.of().parseHex("81a081a0dbffffffff")))
        .hasMessageContaining("cut short");
    assertThat(
            Blackboards.read(HexFormat.of().parseHex("81a081a095ffcfffffffffffffffffd1ff00c3c0"))
                .get(""))
        .containsEntry("", "[-1, 18446744073709551615, -256, true, null]");
  }
}
