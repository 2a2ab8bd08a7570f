package org.pitchwork.radio.support;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** A wire that a test can hold up, jam and unplug. */
final class FakeMedium implements Medium {
  final BlockingQueue<List<Message>> writes = new LinkedBlockingQueue<>();
  final BlockingQueue<Arrival> arriving = new LinkedBlockingQueue<>();
  final AtomicInteger reads = new AtomicInteger();
  volatile boolean ready = true;
  volatile boolean plugged = true;
  volatile boolean jammed;
  volatile boolean open;
  int mostBytes = 100;
  double baud = 115_200;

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
    return message.bytes().length * 10 / baud;
  }

  @Override
  public void open() throws IOException {
    read();
    open = true;
  }

  @Override
  public boolean ready() {
    return ready;
  }

  @Override
  public synchronized void write(List<Message> messages) throws IOException {
    try {
      while (jammed && open) {
        wait();
      }
    } catch (InterruptedException e) {
      throw new IOException(e);
    }
    if (!open) {
      throw new IOException("closed");
    }
    writes.add(messages);
  }

  @Override
  public List<Arrival> read() throws IOException {
    if (!plugged) {
      throw new IOException("unplugged");
    }
    var arrivals = new ArrayList<Arrival>();
    arriving.drainTo(arrivals);
    reads.incrementAndGet();
    return arrivals;
  }

  @Override
  public synchronized void close() {
    open = false;
    jammed = false;
    notifyAll();
  }
}
