package org.pitchwork.radio.serial;

import java.io.IOException;
import java.util.List;
import org.pitchwork.radio.support.Arrival;
import org.pitchwork.radio.support.Medium;
import org.pitchwork.radio.support.Message;
import org.pitchwork.serial.support.Line;

/** Sends every message to one base station, which knows how to reach the robots. */
public final class SerialMedium implements Medium {
  private final Line line;
  private final boolean framed;
  private final int mostBytes;
  private final Cobs reader = new Cobs();

  public SerialMedium(Line line, boolean framed, int mostBytes) {
    this.line = line;
    this.framed = framed;
    this.mostBytes = mostBytes;
  }

  @Override
  public boolean hasAddress(int robot) {
    return false;
  }

  @Override
  public int mostBytes(int receiver) {
    return mostBytes;
  }

  @Override
  public double seconds(Message message) {
    return line.seconds(onWire(message).length);
  }

  @Override
  public void open() throws IOException {
    line.open();
  }

  @Override
  public boolean ready() throws IOException {
    return line.idle();
  }

  @Override
  public void write(List<Message> messages) throws IOException {
    for (Message message : messages) {
      line.write(onWire(message));
    }
  }

  @Override
  public List<Arrival> read() throws IOException {
    byte[] bytes = line.read();
    if (bytes.length == 0) {
      return List.of();
    }
    return (framed ? reader.accept(bytes) : List.of(bytes)).stream().map(Arrival::new).toList();
  }

  @Override
  public void close() {
    line.close();
  }

  private byte[] onWire(Message message) {
    return framed ? Cobs.frame(message.bytes()) : message.bytes();
  }
}
