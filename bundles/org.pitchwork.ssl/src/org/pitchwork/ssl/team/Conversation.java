package org.pitchwork.ssl.team;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.MessageLite;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.util.Optional;
import java.util.function.Function;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.ssl.wire.TeamWire;

/**
 * The requests on one connection. Each waits for its reply, and returns the controller's reason if
 * that is a refusal.
 */
final class Conversation {
  private static final int SUCCESS = 1;
  private static final int LONGEST_REPLY = 1 << 16;

  private final Socket socket;
  private final TeamIdentity team;
  private String token = "";

  Conversation(Socket socket, TeamIdentity team) {
    this.socket = socket;
    this.team = team;
  }

  /** The controller speaks first, with the token for the first signature. */
  Optional<String> register(boolean withColour) throws IOException {
    Optional<String> refusal = awaitReply();
    if (refusal.isPresent()) {
      return refusal;
    }
    TeamWire.Registration.Builder request = TeamWire.Registration.newBuilder().setName(team.name());
    if (withColour) {
      request.setTeam(team.color() == TeamColor.YELLOW ? 1 : 2);
    }
    return ask(request.build(), signature -> request.setSignature(signature).build());
  }

  Optional<String> askForKeeper(int id) throws IOException {
    return ask(TeamWire.Request.newBuilder().setKeeper(id));
  }

  Optional<String> askForSubstitution(boolean wanted) throws IOException {
    return ask(TeamWire.Request.newBuilder().setSubstitute(wanted));
  }

  Optional<String> chooseAdvantage(boolean playOn) throws IOException {
    return ask(TeamWire.Request.newBuilder().setAdvantage(playOn ? 1 : 0));
  }

  Optional<String> ping() throws IOException {
    return ask(TeamWire.Request.newBuilder().setPing(true));
  }

  private Optional<String> ask(TeamWire.Request.Builder request) throws IOException {
    return ask(request.build(), signature -> request.setSignature(signature).build());
  }

  private Optional<String> ask(
      MessageLite unsigned, Function<TeamWire.Signature, MessageLite> withSignature)
      throws IOException {
    MessageLite message = unsigned;
    if (team.key().isPresent()) {
      TeamWire.Signature.Builder signature =
          TeamWire.Signature.newBuilder().setToken(token).setRsa(ByteString.EMPTY);
      try {
        byte[] rsa = team.key().get().sign(withSignature.apply(signature.build()).toByteArray());
        message = withSignature.apply(signature.setRsa(ByteString.copyFrom(rsa)).build());
      } catch (GeneralSecurityException e) {
        throw new IOException("cannot sign: " + e.getMessage(), e);
      }
    }
    message.writeDelimitedTo(socket.getOutputStream());
    return awaitReply();
  }

  private Optional<String> awaitReply() throws IOException {
    InputStream in = socket.getInputStream();
    int first = in.read();
    if (first < 0) {
      throw new EOFException("it hung up");
    }
    int length = CodedInputStream.readRawVarint32(first, in);
    if (length < 0 || length > LONGEST_REPLY) {
      throw new IOException("it does not answer like a game controller");
    }
    TeamWire.Reply reply = TeamWire.Answer.parseFrom(in.readNBytes(length)).getReply();
    token = reply.getNextToken();
    return reply.getStatus() == SUCCESS ? Optional.empty() : Optional.of(reply.getReason());
  }
}
