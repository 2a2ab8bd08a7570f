package org.pitchwork.ssl.source;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.UnknownFieldSet;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.Signature;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.pitchwork.ssl.Packet;

/** The game controller's side of the team connection, by the league's field numbers alone. */
final class StandInController implements AutoCloseable {
  /** What it has accepted, such as "Blau", "Blau as 2" and "keeper 3". */
  final List<String> accepted = new CopyOnWriteArrayList<>();

  volatile boolean ballInOurHalf;
  volatile String unknownTeam = "Invalid team name";

  private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final String teamName;
  private final Optional<PublicKey> key;
  private volatile Socket connection = new Socket();
  private int token;

  StandInController(String teamName, Optional<PublicKey> key) throws IOException {
    this.teamName = teamName;
    this.key = key;
    var thread = new Thread(this::serve);
    thread.setDaemon(true);
    thread.start();
  }

  String address() {
    return "127.0.0.1:" + server.getLocalPort();
  }

  void hangUp() throws IOException {
    connection.close();
  }

  @Override
  public void close() throws IOException {
    server.close();
    hangUp();
  }

  private void serve() {
    while (!server.isClosed()) {
      try (Socket socket = server.accept()) {
        connection = socket;
        converse();
      } catch (IOException | GeneralSecurityException e) {
        accepted.add("hung up");
      }
    }
  }

  private void converse() throws IOException, GeneralSecurityException {
    reply("");
    UnknownFieldSet registration = receive();
    String name = bytes(registration, 1).toStringUtf8();
    if (!name.equals(teamName) || !isSigned(registration, 2)) {
      reply(name.equals(teamName) ? "Invalid signature" : unknownTeam);
      return;
    }
    accepted.add(name + (registration.hasField(3) ? " as " + number(registration, 3) : ""));
    reply("");
    while (true) {
      UnknownFieldSet request = receive();
      if (!isSigned(request, 1)) {
        reply("Invalid signature");
      } else if (request.hasField(2) && ballInOurHalf) {
        reply("Ball is not in the opponents half");
      } else {
        accepted.add(words(request));
        reply("");
      }
    }
  }

  private static String words(UnknownFieldSet request) {
    List<String> fields = List.of("keeper ", "advantage ", "substitute ");
    for (int i = 0; i < fields.size(); i++) {
      if (request.hasField(i + 2)) {
        return fields.get(i) + number(request, i + 2);
      }
    }
    return "ping";
  }

  private static long number(UnknownFieldSet message, int field) {
    return message.getField(field).getVarintList().get(0);
  }

  private boolean isSigned(UnknownFieldSet message, int field)
      throws IOException, GeneralSecurityException {
    if (key.isEmpty() || !message.hasField(field)) {
      return key.isEmpty();
    }
    byte[] emptied = new Packet().text(1, "token " + token).bytes(2, new byte[0]).toBytes();
    UnknownFieldSet.Field blank =
        UnknownFieldSet.Field.newBuilder().addLengthDelimited(ByteString.copyFrom(emptied)).build();
    Signature check = Signature.getInstance("SHA256withRSA");
    check.initVerify(key.get());
    check.update(message.toBuilder().addField(field, blank).build().toByteArray());
    return check.verify(bytes(UnknownFieldSet.parseFrom(bytes(message, field)), 2).toByteArray());
  }

  private UnknownFieldSet receive() throws IOException {
    InputStream in = connection.getInputStream();
    byte[] message = new byte[CodedInputStream.readRawVarint32(in.read(), in)];
    new DataInputStream(in).readFully(message);
    return UnknownFieldSet.parseFrom(message);
  }

  private void reply(String refusal) throws IOException {
    Packet reply = new Packet().whole(1, refusal.isEmpty() ? 1 : 2).text(2, refusal);
    byte[] answer = reply.text(3, "token " + ++token).as(1).toBytes();
    connection.getOutputStream().write(new Packet().varint(answer.length).raw(answer).toBytes());
  }

  private static ByteString bytes(UnknownFieldSet message, int field) {
    return message.getField(field).getLengthDelimitedList().get(0);
  }
}
