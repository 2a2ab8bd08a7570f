package org.pitchwork.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.Status;

/**
 * The requests of a Groot2Publisher, in version 2 of its protocol. Each throws an {@link
 * InputException} for a reply that makes no sense, and an IOException for none.
 */
final class Publisher {
  /** The program keeps no more transitions than this between two requests. */
  static final int MOST_TRANSITIONS = 1000;

  private static final byte PROTOCOL = 2;
  private static final int REQUEST_BYTES = 6;
  private static final int REPLY_BYTES = REQUEST_BYTES + 16;
  private static final int MOST_NOTICES = 10_000;

  /** In a status, this plus a result stands for IDLE after that result. */
  private static final int IDLE_AFTER = 10;

  /** The program answered with an error of its own. */
  static final class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
      super(message);
    }
  }

  /** The answer came from another publisher than those before. */
  static final class Restart extends IOException {
    private static final long serialVersionUID = 1L;
  }

  /** A node's status and, if it is idle, the result that it had before, or else IDLE. */
  record State(Status status, Status result) {}

  private final Wire wire;
  private String identity = "";
  private int requests;

  Publisher(Wire wire) {
    this.wire = wire;
  }

  static ByteBuffer numbers(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns what tells this publisher from any other, once it has answered. */
  String identity() {
    return identity;
  }

  RemoteTree tree(String source) throws IOException {
    return new RemoteTree(source, ask('T'));
  }

  /** Returns each node's state, by index. */
  State[] statuses(RemoteTree tree) throws IOException {
    var statuses = new State[tree.nodes().size()];
    Arrays.fill(statuses, new State(Status.IDLE, Status.IDLE));
    for (ByteBuffer bytes = records(ask('S'), 3); bytes.hasRemaining(); ) {
      int index = Transition.node(tree, bytes.getChar()).index();
      int code = bytes.get();
      Status status = Transition.status(code >= IDLE_AFTER ? code - IDLE_AFTER : code);
      statuses[index] =
          code < IDLE_AFTER
              ? new State(status, Status.IDLE)
              : new State(Status.IDLE, status == Status.RUNNING ? Status.IDLE : status);
    }
    return statuses;
  }

  /** Has the program keep its transitions, and tells whether its version can. */
  boolean record() throws IOException {
    try {
      ask('r', "start");
      return true;
    } catch (Refusal e) {
      return false;
    }
  }

  List<Transition> transitions(RemoteTree tree) throws IOException {
    var transitions = new ArrayList<Transition>();
    for (ByteBuffer bytes = records(ask('t'), Transition.BYTES); bytes.hasRemaining(); ) {
      transitions.add(Transition.read(bytes, tree));
    }
    return transitions;
  }

  Map<String, Map<String, String>> blackboards(Collection<String> names) throws IOException {
    return Blackboards.read(ask('B', String.join(";", names)));
  }

  /**
   * Tells whether there are hooks, all of which the program turned off when their owner fell
   * silent.
   */
  boolean hasOrphanedHooks() throws IOException {
    String hooks = new String(ask('D'), UTF_8).replace(" ", "");
    return hooks.contains("\"enabled\":false") && !hooks.contains("\"enabled\":true");
  }

  /** Hooks in before a node's tick. The library takes SKIPPED to mean that the tick goes ahead. */
  void insert(RemoteNode node, Mark mark) throws IOException {
    ask(
        'I',
        hook(node, mark.result())
            + ",\"enabled\":true,\"once\":false,\"mode\":"
            + (mark == Mark.BREAK ? 0 : 1)
            + "}");
  }

  void remove(RemoteNode node) throws IOException {
    ask('R', hook(node, Status.SKIPPED) + "}");
  }

  void unlock(RemoteNode node, Status result) throws IOException {
    ask('U', hook(node, result) + ",\"remove_when_done\":false}");
  }

  /** Also lets a stopped program go on. */
  void removeAllHooks() throws IOException {
    ask('A');
  }

  boolean hearsNotices() {
    return wire.hearsNotices();
  }

  /** Returns the numbers of the nodes whose hooks were reached since the last call. */
  Set<Integer> reached() {
    var uids = new LinkedHashSet<Integer>();
    for (int count = 0; count < MOST_NOTICES; count++) {
      List<byte[]> frames = wire.notice();
      if (frames.isEmpty()) {
        break;
      }
      boolean sound =
          frames.size() == 2 && frames.get(0).length == REQUEST_BYTES && frames.get(0)[1] == 'N';
      String uid = sound ? new String(frames.get(1), UTF_8) : "";
      if (uid.matches("\\d{1,5}")) {
        uids.add(Integer.parseInt(uid));
      }
    }
    return uids;
  }

  private static String hook(RemoteNode node, Status result) {
    return "{\"uid\":" + node.uid() + ",\"position\":0,\"desired_status\":\"" + result + "\"";
  }

  private static ByteBuffer records(byte[] bytes, int size) {
    if (bytes.length % size != 0) {
      throw new InputException(
          "a reply of " + bytes.length + " bytes is not made of records of " + size);
    }
    return numbers(bytes);
  }

  private byte[] ask(char type, String... arguments) throws IOException {
    byte[] header =
        numbers(new byte[REQUEST_BYTES]).put(PROTOCOL).put((byte) type).putInt(++requests).array();
    var request = new ArrayList<>(List.of(header));
    Stream.of(arguments).forEach(text -> request.add(text.getBytes(UTF_8)));
    List<byte[]> reply = wire.ask(request);
    byte[] head = reply.get(0);
    byte[] body = reply.size() > 1 ? reply.get(1) : new byte[0];
    if (Arrays.equals(head, "error".getBytes(UTF_8))) {
      throw new Refusal(new String(body, 0, Math.min(200, body.length), UTF_8));
    }
    if (head.length != REPLY_BYTES
        || !Arrays.equals(head, 0, REQUEST_BYTES, header, 0, REQUEST_BYTES)) {
      throw new InputException("this is no Groot2Publisher of protocol " + PROTOCOL);
    }
    String sender = HexFormat.of().formatHex(head, REQUEST_BYTES, REPLY_BYTES);
    if (!identity.isEmpty() && !identity.equals(sender)) {
      throw new Restart();
    }
    identity = sender;
    return body;
  }
}
