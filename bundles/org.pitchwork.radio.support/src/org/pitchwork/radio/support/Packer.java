package org.pitchwork.radio.support;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.api.radio.RobotCodec;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.core.input.InputException;

/** Fits one cycle's commands into as few messages as the medium allows. */
record Packer(Medium medium, RobotCodec codec) {
  List<Message> pack(List<RobotCommand> commands, long sequence) {
    var messages = new ArrayList<Message>();
    var shared = new ArrayList<RobotCommand>();
    for (RobotCommand command : commands) {
      if (medium.hasAddress(command.id())) {
        fill(command.id(), List.of(command), sequence, messages);
      } else {
        shared.add(command);
      }
    }
    fill(Message.EVERYONE, shared, sequence, messages);
    return messages;
  }

  private void fill(int receiver, List<RobotCommand> commands, long sequence, List<Message> out) {
    int most = medium.mostBytes(receiver);
    int from = 0;
    int to = commands.size();
    while (from < to) {
      byte[] bytes = codec.encode(commands.subList(from, to), sequence);
      if (bytes.length <= most) {
        out.add(new Message(receiver, bytes));
        from = to;
        to = commands.size();
      } else if (to - from > 1) {
        to--;
      } else {
        throw new InputException(
            "the codec '"
                + codec.id()
                + "' needs "
                + bytes.length
                + " bytes for one robot, but this radio carries "
                + most);
      }
    }
  }
}
