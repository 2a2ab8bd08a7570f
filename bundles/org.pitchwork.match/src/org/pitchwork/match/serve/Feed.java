package org.pitchwork.match.serve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.Source;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.match.Bulletins;
import org.pitchwork.match.net.Switchboard;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.referee.Bulletin;
import org.pitchwork.ssl.codec.VisionCodec;

/** Sends out what a simulator's cameras and referee have to say. */
final class Feed implements AutoCloseable {
  private final Switchboard board;
  private final Endpoints endpoints;
  private final Bulletins bulletins = Bulletins.live();
  private final VisionSource vision;
  private final Source<Bulletin> referee;
  private final Map<Integer, CameraFrame> newest = new TreeMap<>();
  private List<byte[]> lastPictures = List.of();
  private List<byte[]> lastWord = List.of();

  Feed(Simulator simulator, Switchboard board, Endpoints endpoints) {
    this.board = board;
    this.endpoints = endpoints;
    vision = simulator.openVision();
    referee = simulator.openBulletins();
  }

  /**
   * Sends what is new, and tells whether there were pictures. The referee goes first, so that a
   * team that acts on the pictures has heard it.
   */
  boolean publish() {
    for (Received<Bulletin> got : referee.poll()) {
      lastWord = List.of(bulletins.encode(got.message()));
      board.send(lastWord.get(0), endpoints.referee());
    }
    var pictures = new ArrayList<byte[]>();
    for (Received<VisionPacket> got : vision.poll()) {
      got.message().frame().ifPresent(frame -> newest.put(frame.camera(), frame));
      pictures.add(VisionCodec.encode(got.message()));
    }
    pictures.forEach(packet -> board.send(packet, endpoints.vision()));
    lastPictures = pictures.isEmpty() ? lastPictures : pictures;
    return !pictures.isEmpty();
  }

  /** Sends the last instant again, for a team that has just started or has lost a packet. */
  void repeat() {
    lastWord.forEach(packet -> board.send(packet, endpoints.referee()));
    lastPictures.forEach(packet -> board.send(packet, endpoints.vision()));
  }

  /** Returns each camera's newest frame that has gone out. */
  Collection<CameraFrame> newest() {
    return newest.values();
  }

  @Override
  public void close() {
    vision.close();
    referee.close();
  }
}
