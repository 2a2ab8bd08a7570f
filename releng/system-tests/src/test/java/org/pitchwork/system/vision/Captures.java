package org.pitchwork.system.vision;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.ssl.codec.VisionCodec;
import org.pitchwork.ssl.log.LogReader;
import org.pitchwork.ssl.log.LogRecord;
import org.pitchwork.system.Product;

/**
 * Eighteen seconds of grSim, six a side under four cameras. The noisy copy has had noise, camera
 * offsets, losses and false balls added; the truth is that of both.
 */
final class Captures {
  private static final Path FOLDER =
      Product.ROOT.resolve("releng/system-tests/src/test/resources/org/pitchwork/system/vision");

  static final Path CLEAN = FOLDER.resolve("grsim-divb-clean.log.gz");
  static final Path NOISY = FOLDER.resolve("grsim-divb-noisy.log.gz");
  static final Path TRUTH = FOLDER.resolve("grsim-divb-noisy.truth.csv.gz");

  private Captures() {}

  static List<VisionPacket> packets(Path file) {
    var packets = new ArrayList<VisionPacket>();
    try (LogReader log = LogReader.open(file)) {
      for (Optional<LogRecord> next = log.next(); next.isPresent(); next = log.next()) {
        packets.add(VisionCodec.decode(next.get().payload()).orElseThrow());
      }
    }
    return packets;
  }
}
