package org.pitchwork.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.zeromq.SocketType;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;

/** Answers on loopback as a real program did. It refuses a hook that the real one was not sent. */
final class RecordedProgram implements AutoCloseable {
  static final Path FIXTURES =
      Path.of(
          System.getProperty("pitchwork.root"),
          "bundles/org.pitchwork.monitor/src_test/org/pitchwork/monitor/fixtures");

  /** The type of each request, and then its argument. */
  final List<String> heard = new CopyOnWriteArrayList<>();

  final int port;
  volatile String hooks = "";

  private final Map<String, List<byte[]>> replies = new HashMap<>();
  private final ZContext context = new ZContext();
  private final ZMQ.Socket server = context.createSocket(SocketType.REP);
  private final ZMQ.Socket publisher = context.createSocket(SocketType.PUB);
  private final Thread thread = new Thread(this::serve);
  private List<byte[]> notice = List.of();
  private boolean toldTransitions;
  private volatile boolean closed;

  /** Port 0 takes any two free ones. */
  RecordedProgram(String run, int wanted, boolean publishes) throws IOException {
    String asked = "";
    for (String line :
        Files.readAllLines(FIXTURES.resolve("exchanges.txt")).stream()
            .dropWhile(line -> !line.equals("= " + run))
            .skip(1)
            .takeWhile(line -> !line.startsWith("="))
            .toList()) {
      List<byte[]> frames =
          Stream.of(line.substring(2).split(" ", -1)).map(HexFormat.of()::parseHex).toList();
      switch (line.charAt(0)) {
        case '>' -> asked = words(frames);
        case '<' -> replies.put(asked, frames);
        default -> notice = frames;
      }
    }
    port = bind(wanted, publishes);
    server.setReceiveTimeOut(10);
    thread.start();
  }

  /** A port that was only just closed takes a moment to come free. */
  private int bind(int wanted, boolean publishes) {
    for (int tries = 0; ; tries++) {
      int first = wanted > 0 ? wanted : 20_000 + 2 * new Random().nextInt(5000);
      try {
        server.bind("tcp://127.0.0.1:" + first);
        if (publishes) {
          publisher.bind("tcp://127.0.0.1:" + (first + 1));
        }
        return first;
      } catch (ZMQException e) {
        if (tries > 100) {
          throw e;
        }
        LockSupport.parkNanos(10_000_000);
      }
    }
  }

  long count(String start) {
    return heard.stream().filter(request -> request.startsWith(start)).count();
  }

  private void serve() {
    while (!closed) {
      byte[] header = server.recv();
      if (header != null) {
        answer(server.hasReceiveMore() ? List.of(header, server.recv()) : List.of(header));
      }
    }
  }

  private void answer(List<byte[]> request) {
    String words = words(request);
    heard.add(words);
    var reply =
        new ArrayList<>(
            replies.getOrDefault(words, List.of("error".getBytes(UTF_8), request.get(0))));
    if (replies.containsKey(words)) {
      reply.set(0, ByteBuffer.wrap(reply.get(0).clone()).put(request.get(0)).array());
    }
    if (words.equals("t") && toldTransitions) {
      reply.set(1, new byte[0]);
    }
    if (words.equals("D") && !hooks.isEmpty()) {
      reply.set(1, hooks.getBytes(UTF_8));
    }
    toldTransitions |= words.equals("t");
    send(server, reply);
    if (words.contains("\"mode\":0")) {
      send(publisher, notice);
    }
  }

  private static void send(ZMQ.Socket socket, List<byte[]> frames) {
    for (int i = 0; i < frames.size(); i++) {
      socket.send(frames.get(i), i < frames.size() - 1 ? ZMQ.SNDMORE : 0);
    }
  }

  private static String words(List<byte[]> request) {
    return (char) request.get(0)[1] + (request.size() > 1 ? new String(request.get(1), UTF_8) : "");
  }

  @Override
  public void close() throws InterruptedException {
    closed = true;
    thread.join();
    context.close();
  }
}
