package org.pitchwork.benchmarks.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.monitor.Follower;
import org.pitchwork.monitor.History;
import org.pitchwork.monitor.Observer;
import org.pitchwork.monitor.RemoteNode;
import org.pitchwork.monitor.TreeLog;
import org.pitchwork.monitor.Wire;
import org.pitchwork.tree.xml.TreeFile;
import org.pitchwork.tree.xml.document.XmlDocument;
import org.pitchwork.tree.xml.document.XmlElement;

/** Damages a BehaviorTree.CPP program's log, or one of its replies, which a first byte names. */
public final class MonitorReplies implements FuzzTarget {
  private static final String FIXTURES =
      "bundles/org.pitchwork.monitor/src_test/org/pitchwork/monitor/fixtures";
  private static final byte LOG = 'L';

  private final Map<Byte, byte[]> bodies = new TreeMap<>();

  private record Program(Map<Byte, byte[]> bodies) implements Wire {
    @Override
    public List<byte[]> ask(List<byte[]> request) {
      byte[] header = request.get(0);
      return List.of(Arrays.copyOf(header, 22), bodies.getOrDefault(header[1], new byte[0]));
    }
  }

  @Override
  public List<byte[]> samples() throws IOException {
    for (String line :
        Files.readAllLines(Samples.ROOT.resolve(FIXTURES).resolve("exchanges.txt"))) {
      String[] words = line.split(" ", -1);
      if (words[0].equals("<") && words.length > 2) {
        bodies.putIfAbsent(HexFormat.of().parseHex(words[1])[1], HexFormat.of().parseHex(words[2]));
      }
    }
    bodies.keySet().removeIf(type -> "TStB".indexOf(type) < 0);
    bodies.put(LOG, Samples.files(".btlog", FIXTURES).get(0));
    return bodies.entrySet().stream()
        .map(
            body ->
                ByteBuffer.allocate(1 + body.getValue().length)
                    .put(body.getKey())
                    .put(body.getValue())
                    .array())
        .toList();
  }

  @Override
  public void consume(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    byte[] body = Arrays.copyOfRange(input, 1, input.length);
    var replies = new HashMap<>(bodies);
    replies.put(input[0], body);
    History history =
        input[0] == LOG
            ? TreeLog.read("fuzz.btlog", new ByteArrayInputStream(body), Observer.NONE).history()
            : Follower.sample(new Program(replies), "fuzz");
    history.at(history.end() / 2);
    List<XmlElement> drawn = XmlDocument.parse(TextFile.of("", history.tree().xml())).elements();
    for (RemoteNode node : history.tree().nodes()) {
      if (!TreeFile.typeId(drawn.get(node.index() + 2)).equals(node.type())) {
        throw new AssertionError(node + " is drawn as " + drawn.get(node.index() + 2));
      }
    }
  }
}
