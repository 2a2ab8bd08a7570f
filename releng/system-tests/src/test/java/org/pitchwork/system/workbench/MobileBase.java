package org.pitchwork.system.workbench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.pitchwork.base.protocol.TextSocket;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.geometry.Pose;
import org.pitchwork.lab.LabSetup;
import org.pitchwork.lab.Room;
import org.pitchwork.lab.ScenarioFile;
import org.pitchwork.tree.xml.document.AtomicSave;

/** A simulated base on loopback, in an empty room. */
final class MobileBase implements AutoCloseable {
  /** The side of its floor in metres. */
  static final double FLOOR = 4;

  private static final InetSocketAddress ANY_PORT = new InetSocketAddress("127.0.0.1", 0);
  private static final int MILLIS = 100;

  private final Room room =
      new Room(ScenarioFile.read(TextFile.of("room", "start = [0, 0, 0]")), 1);
  private final TextSocket socket = TextSocket.listen(ANY_PORT);
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
  private final InetSocketAddress inbox;

  /** Starts it, and replaces a setup file with one that drives it. */
  MobileBase(Path setup) {
    try (TextSocket free = TextSocket.listen(ANY_PORT)) {
      inbox = new InetSocketAddress("127.0.0.1", free.port());
    }
    String text =
        LabSetup.guided()
            .replace(
                "[vision]",
                "[vision]\naddress = '127.0.0.1:"
                    + inbox.getPort()
                    + "'\nlength = "
                    + FLOOR
                    + "\nwidth = "
                    + FLOOR)
            .replace("[radio]", "[radio]\naddress = '127.0.0.1:" + socket.port() + "'");
    AtomicSave.save(setup, TextFile.of("base", text));
    clock.scheduleWithFixedDelay(this::step, 0, MILLIS, TimeUnit.MILLISECONDS);
  }

  synchronized Pose pose() {
    return room.pose();
  }

  @Override
  public synchronized void close() {
    clock.shutdownNow();
    socket.close();
  }

  private synchronized void step() {
    try {
      socket.send(room.report(), inbox);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    socket.drain().forEach(letter -> room.obey(letter.text()));
    room.advance(MILLIS / 1000.0);
  }
}
